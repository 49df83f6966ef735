package io.github.arcless.edit;

import io.github.arcless.convert.PathJob;
import io.github.arcless.convert.Settings;
import io.github.arcless.syntax.Excerpt;
import io.github.arcless.syntax.css.Rule;
import io.github.arcless.syntax.xml.Element;
import io.github.arcless.text.Characters;
import org.jspecify.annotations.Nullable;

/**
 * One piece of path data in a document.
 *
 * @param attribute the attribute that it is written in; empty for a style sheet
 * @param property what it is a value of, such as "d"; empty if that is not known
 * @param rule the block of a style sheet that declares it, if any does
 */
record PathPlace(
    Element element,
    String attribute,
    Kind kind,
    String property,
    @Nullable Rule rule,
    Excerpt data) {
  /** Where path data can stand. */
  enum Kind {
    /** The element's own, such as the {@code d} of a path. */
    OWN,
    /** A value of an {@code animate} or a {@code set}. */
    FRAME,
    /** A {@code path()} in a style sheet or an attribute. */
    CSS
  }

  /** The document's offset for one in the data. */
  int offset(int inData) {
    return data.sourceOffset(data.from() + inData);
  }

  /** Whether a conversion may change it, by a quick look for the letter of an arc. */
  boolean mayChange(Settings settings) {
    return settings.rewritesAll()
        || Characters.find(data.text(), 'a', data.from(), data.to()) < data.to()
        || Characters.find(data.text(), 'A', data.from(), data.to()) < data.to();
  }

  PathJob job(Settings settings) {
    return new PathJob(data.text(), data.from(), data.to(), settings);
  }
}
