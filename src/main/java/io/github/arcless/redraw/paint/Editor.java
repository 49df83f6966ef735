package io.github.arcless.redraw.paint;

import io.github.arcless.convert.parse.Length;
import io.github.arcless.geometry.Affine;
import io.github.arcless.syntax.xml.Document;
import io.github.arcless.syntax.xml.Element;
import io.github.arcless.text.Characters;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An editor that does not put 96 units to the inch, as browsers do. */
public enum Editor {
  OLD_INKSCAPE("Inkscape before 0.92", 90),
  ILLUSTRATOR("Illustrator", 72);

  /** Inkscape has had 96 units to the inch since this version 0.x. */
  private static final int INKSCAPE_WITH_96 = 92;

  private final String title;
  private final int unitsPerInch;

  Editor(String title, int unitsPerInch) {
    this.title = title;
    this.unitsPerInch = unitsPerInch;
  }

  /** The editor whose units give a picture its size; null if the picture or its reader does. */
  public static @Nullable Editor of(Document document, Element root) {
    if (root.attribute("viewBox") != null
        && (isPhysical(root, "width") || isPhysical(root, "height"))) {
      return null;
    }
    // Inkscape keeps the comment of Illustrator, which keeps nothing of Inkscape's.
    String version = LayerMarkup.inkscape(root, "version");
    if (version != null) {
      Matcher early = Pattern.compile("\\s*0\\.(\\d{1,2})(?!\\d)").matcher(version);
      return early.lookingAt() && Integer.parseInt(early.group(1)) < INKSCAPE_WITH_96
          ? OLD_INKSCAPE
          : null;
    }
    String comments = textAroundChildren(document, root);
    boolean isIllustrator =
        Pattern.compile("<!--\\s*Generator: Adobe Illustrator").matcher(comments).find()
            || String.valueOf(root.attribute("xmlns:i"))
                .startsWith("http://ns.adobe.com/AdobeIllustrator/");
    return isIllustrator && !comments.contains("Created with Inkscape") ? ILLUSTRATOR : null;
  }

  private static boolean isPhysical(Element root, String side) {
    Length length = Length.parse(Objects.requireNonNullElse(root.attribute(side), ""));
    return length != null && length.isPhysical();
  }

  /** What stands before the root, and between its children. A comment deeper down was pasted in. */
  private static String textAroundChildren(Document document, Element root) {
    byte[] text = document.source().text();
    StringBuilder around = new StringBuilder(Characters.string(text, 0, root.start()));
    int from = root.tagEnd();
    for (Element child = root.firstChild(); child != null; child = child.next()) {
      around.append(Characters.string(text, from, Math.max(from, child.start())));
      from = child.end();
    }
    return around.append(Characters.string(text, from, Math.max(from, root.end()))).toString();
  }

  /** How many of its units make an inch. */
  int unitsPerInch() {
    return unitsPerInch;
  }

  /** From the units of an editor, if there is one, to px. */
  public static Affine toPx(@Nullable Editor editor) {
    double scale = editor == null ? 1 : (double) Length.PX_PER_INCH / editor.unitsPerInch;
    return Affine.scaling(scale, scale);
  }

  /** Tells the user which size was assumed. */
  void remarkOn(Element root, Omissions omissions) {
    omissions.remark(
        root,
        "is from "
            + title
            + ", so "
            + unitsPerInch
            + " of its units are taken as an inch; to state the size yourself, give it a viewBox, and a width and a height in mm");
  }
}
