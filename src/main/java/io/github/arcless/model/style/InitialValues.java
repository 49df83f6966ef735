package io.github.arcless.model.style;

import io.github.arcless.model.value.Color;
import io.github.arcless.model.value.Value;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The values that the root of a document starts with. Styles that change none share these arrays.
 */
final class InitialValues {
  /** Those of the properties that inherit, and those of the others. */
  final Value<?>[] inherited;

  final Value<?>[] own;

  /** Whether a page gives the root its {@code color}. */
  final boolean inheritsColor;

  private InitialValues(Value<?>[] all, boolean inheritsColor) {
    this.inheritsColor = inheritsColor;
    this.inherited = Arrays.copyOf(all, Property.INHERITED);
    this.own = Arrays.copyOfRange(all, Property.INHERITED, all.length);
  }

  static InitialValues of(DocumentSheets sheets, Viewer viewer) {
    Value<?>[] all = new Value<?>[Property.all().size()];
    for (Property<?> property : Property.all()) {
      all[property.index] = property.initial.withDoubt(sheets.doubt());
    }
    all[Property.FONT_SIZE.index] =
        all[Property.FONT_SIZE.index].withDoubt(fontSizeDoubt(sheets, viewer));
    all[Property.COLOR.index] =
        new Value<>(Objects.requireNonNullElse(viewer.color(), Color.BLACK), sheets.doubt());
    return new InitialValues(all, viewer.color() != null);
  }

  /** Why the font size that the root inherits may not be 16 px, if it may not. */
  private static @Nullable String fontSizeDoubt(DocumentSheets sheets, Viewer viewer) {
    if (!viewer.standalone() && !viewer.atRest()) {
      return "a length depends on the font size of the page around it (use --standalone if there is no such page)";
    }
    return sheets.namesMonospace()
        ? "a length is relative to the default font size, which is smaller for monospace"
        : null;
  }

  /** What the keyword {@code initial} gives. */
  Value<?> of(Property<?> property) {
    // The colour that the root inherits may be another than the initial one.
    boolean isAsInherited = property.inherits() && property != Property.COLOR;
    return isAsInherited ? inherited[property.index] : property.initial;
  }
}
