package io.github.arcless.redraw.outline;

import io.github.arcless.convert.Settings;
import io.github.arcless.convert.Tally;
import io.github.arcless.model.value.Unknown;
import io.github.arcless.plane.curve.Chords;
import io.github.arcless.plane.region.WorkLimit;
import io.github.arcless.redraw.list.Area;
import io.github.arcless.redraw.list.Origin;
import io.github.arcless.redraw.paint.Omissions;
import io.github.arcless.redraw.paint.Painting;
import io.github.arcless.syntax.Refusal;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The work of outlining one picture, counted against its limits.
 *
 * <p>A thorough attempt also draws out patterns, refines the grid for the smallest contours, and
 * finds where faint figures show. If those pass a limit, a second attempt does without them, and
 * warns.
 */
final class Attempt {
  /** The limits grow by as much again for each 2 MiB of the document. */
  private static final int SIZE_BITS = 21;

  final Settings settings;
  final Omissions omissions;
  final WorkLimit workLimit;
  final Tally tally = new Tally();

  private final Painting painting;

  /** In a second attempt, the message of the limit that the first one passed; otherwise null. */
  private final @Nullable String passedLimit;

  private boolean tookExtraWork;
  private double copiedBytes;
  private long outlineBytes;

  Attempt(Painting painting, Settings settings, @Nullable String passedLimit) {
    this.painting = painting;
    this.settings = settings;
    this.passedLimit = passedLimit;
    this.omissions = painting.omissions();
    this.workLimit =
        new WorkLimit(
            Math.max(1, (double) settings.maxSize() / Settings.DEFAULT.maxSize())
                + (painting.root().element().end() >> SIZE_BITS));
  }

  /** One for a check beside the outline, which has limits and counts of its own. */
  Attempt aside() {
    return new Attempt(painting, settings, passedLimit);
  }

  /** Whether work may be done that a second attempt would leave out. Asking counts as doing it. */
  boolean allowsExtraWork() {
    tookExtraWork |= passedLimit == null;
    return passedLimit == null;
  }

  /** Why no extra work is allowed. */
  String passedLimit() {
    return String.valueOf(passedLimit);
  }

  /** Whether a second attempt would have less to do. */
  boolean tookExtraWork() {
    return tookExtraWork;
  }

  /**
   * Counts copies of a pattern's tile.
   *
   * @throws Unknown if they would pass the document's limit on copies
   */
  void addCopies(double bytes, Origin user) throws Unknown {
    if (!(copiedBytes + bytes <= painting.limit().most())) {
      throw new Unknown(painting.tooManyCopies(user).reason());
    }
    copiedBytes += bytes;
  }

  /**
   * Counts an outline's path data. As polylines, copies can be far larger than they were counted.
   *
   * @throws Refusal if the copies make the picture too large
   */
  void countOutline(Area outline) {
    outlineBytes += outline.path().size();
    if (copiedBytes > 0 && outlineBytes > painting.limit().most()) {
      throw painting.tooManyCopies(outline.origin());
    }
  }

  /** Does some work for an element, and refuses if that passes a limit. */
  static <T> T within(Origin origin, Supplier<T> work) {
    try {
      return work.get();
    } catch (WorkLimit.Exceeded e) {
      throw new Refusal(
          origin.start(),
          "outlining this "
              + origin.localName()
              + " would give the picture "
              + e.getMessage()
              + "; simplify it, or raise --max-size, which raises this limit too");
    } catch (Chords.NoTolerance e) {
      throw new Refusal(
          origin.start(),
          "this "
              + origin.localName()
              + " reaches so far beyond the picture that its outline cannot be computed; correct its coordinates");
    }
  }
}
