package io.github.arcless.input;

import io.github.arcless.syntax.css.SheetFile;
import io.github.arcless.syntax.html.HtmlReader;
import io.github.arcless.syntax.xml.Document;
import java.nio.charset.Charset;

/** What an input is written in, which decides how its encoding is found and how it is parsed. */
public enum Language {
  /** XML, of a kind that its content decides. */
  XML,
  SVG,
  ANDROID,
  HTML,
  CSS;

  Charset charset(byte[] bytes) {
    return switch (this) {
      case HTML -> HtmlReader.charset(bytes);
      case CSS -> SheetFile.charset(bytes);
      case XML, SVG, ANDROID -> Document.charset(bytes);
    };
  }
}
