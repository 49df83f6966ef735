package io.github.arcless.model.tree;

import io.github.arcless.convert.Settings;
import io.github.arcless.convert.parse.TransformReader;
import io.github.arcless.geometry.Affine;
import io.github.arcless.plane.Transforms;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The current transformation matrices of some content, from its units to the picture's px: one for
 * each place where it is drawn. Nested {@code use} can make exponentially many, so only the first
 * few are kept, and the others are folded into one bound on their scale.
 *
 * @param beyond a scale that none of the others exceeds
 * @param drawn whether anything draws it; if not, the rest describes it where it stands
 * @param doubt why its scale cannot be known, if so
 */
public record Ctm(List<Affine> transforms, double beyond, boolean drawn, @Nullable String doubt) {
  /** What surrounds the root. */
  public static final Ctm OUTSIDE = new Ctm(List.of(Affine.IDENTITY), 0, true, null);

  /** These transforms, after an inner one. */
  Ctm after(Affine inner) {
    if (Transforms.isIdentity(inner)) {
      return this;
    }
    double others = inner.largestScale() == 0 ? 0 : beyond * inner.largestScale();
    List<Affine> composed = new ArrayList<>(transforms.size());
    for (Affine outer : transforms) {
      Affine transform = inner.then(outer);
      if (TransformReader.fitsFloat(transform)) {
        composed.add(transform);
      } else {
        others = Math.max(others, transform.largestScale());
      }
    }
    return new Ctm(composed, others, drawn, doubt);
  }

  /** The places of both, of which up to a limit are kept. */
  public Ctm merge(Ctm other, int limit) {
    if (drawn != other.drawn) {
      return drawn ? this : other;
    }
    List<Affine> all = transforms.size() < limit ? new ArrayList<>(transforms) : transforms;
    double others = Math.max(beyond, other.beyond);
    for (Affine transform : other.transforms) {
      if (all.size() < limit) {
        all.add(transform);
      } else {
        others = Math.max(others, transform.largestScale());
      }
    }
    return new Ctm(all, others, drawn, doubt).withDoubt(other.doubt);
  }

  Ctm withDrawn(boolean isDrawn) {
    return new Ctm(transforms, beyond, isDrawn, doubt);
  }

  /** A copy with a doubt, unless it has one already. */
  public Ctm withDoubt(@Nullable String why) {
    return doubt != null || why == null ? this : new Ctm(transforms, beyond, drawn, why);
  }

  Ctm withDoubtIf(boolean condition, String why) {
    return condition ? withDoubt(why) : this;
  }

  /** The most that any of them stretches a distance. */
  public double largestScale() {
    double scale = beyond;
    for (Affine transform : transforms) {
      scale = Math.max(scale, transform.largestScale());
    }
    return scale;
  }

  /** The settings for path data in these units: the tolerance goes from px to them. */
  public Settings localize(Settings settings) {
    return settings.withAccuracy(settings.accuracy().atScale(largestScale(), doubt == null));
  }
}
