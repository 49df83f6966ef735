package io.github.arcless.edit;

import io.github.arcless.convert.Settings;
import io.github.arcless.syntax.Excerpt;
import io.github.arcless.syntax.Templates;
import io.github.arcless.syntax.Warnings;
import io.github.arcless.syntax.xml.Document;
import io.github.arcless.syntax.xml.Element;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Tells which values must not be edited, because of a comment, template syntax or a hash in a
 * page's policy.
 */
final class EditableText {
  private final Settings settings;
  private final BitSet ignored;
  private final boolean mayBeTemplate;
  private final boolean isPage;
  private final @Nullable ContentPolicy policy;
  private final Leftovers leftovers;
  private final Warnings warnings;

  EditableText(
      Document document,
      Settings settings,
      BitSet ignored,
      boolean mayBeTemplate,
      Leftovers leftovers,
      Warnings warnings) {
    Element root = document.elements().get(0);
    this.settings = settings;
    this.ignored = ignored;
    this.mayBeTemplate = mayBeTemplate;
    this.isPage = root.ignoresCase();
    this.policy = root.isSvg() ? null : new ContentPolicy(document);
    this.leftovers = leftovers;
    this.warnings = warnings;
  }

  boolean isTemplate(PathPlace place) {
    return mayBeTemplate && Templates.isInPath(place.data());
  }

  /** Whether a place stays for any of those reasons. */
  boolean excludes(PathPlace place) {
    return isIgnored(place.data()) || isTemplate(place) || isHashed(place.data());
  }

  /** Notes that some path data is seen to, and tells whether it may change. */
  boolean claim(Excerpt data) {
    leftovers.settle(data);
    if (isHashed(data)) {
      keepHashed(data, settings.rewritesAll() || SegmentScan.hasArc(data));
      return false;
    }
    return !isIgnored(data);
  }

  /** Whether a {@code data:} URI may change. */
  boolean allowsUri(Excerpt uri) {
    if (isHashed(uri)) {
      keepHashed(uri, ArcSpotter.isIn(uri));
      return false;
    }
    return !isIgnored(uri) && !(isPage && Templates.isIn(uri));
  }

  private boolean isIgnored(Excerpt value) {
    return ignored.get(value.sourceOffset(value.from()));
  }

  private boolean isHashed(Excerpt value) {
    return policy != null && policy.covers(value);
  }

  private void keepHashed(Excerpt value, boolean wouldChange) {
    leftovers.settle(value);
    if (wouldChange) {
      warnings.addLeftover(value.sourceOffset(value.from()), ContentPolicy.COVERED);
    }
  }
}
