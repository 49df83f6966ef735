package io.github.arcless;

import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What the name of a file says of its format. */
final class Suffixes {
  private static final String COMPONENTS = " jsx tsx astro vue svelte ";

  private static final String TEMPLATES =
      " html htm shtml"
          + COMPONENTS
          + "marko riot webc php phtml twig latte tpl jinja jinja2 j2 djhtml njk nunjucks"
          + " liquid erb ejs eex heex leex hbs handlebars mustache tmpl gohtml tera edge cshtml razor aspx ascx jsp gsp ftl ftlh vm ";

  private static final String WITH_LINE_COMMENTS = " scss sass less styl ";
  private static final String SHEETS = " css pcss" + WITH_LINE_COMMENTS;

  private Suffixes() {}

  static Format format(@Nullable Path file) {
    String last = suffix(file, 0);
    if (last.equals(" svg ") || last.equals(" svgz ")) {
      return Format.SVG;
    }
    if (TEMPLATES.contains(last)) {
      // A template may be one of a sheet, as in a.css.erb.
      return SHEETS.contains(suffix(file, 1)) && !last.startsWith(" htm")
          ? Format.CSS
          : Format.HTML;
    }
    return SHEETS.contains(last) ? Format.CSS : Format.AUTO;
  }

  /** Whether a template is in a language that names its components with capitals. */
  static boolean hasComponents(@Nullable Path file) {
    return COMPONENTS.contains(suffix(file, 0));
  }

  /** Whether a sheet is in a language that has comments from two slashes on. */
  static boolean hasLineComments(@Nullable Path file) {
    return WITH_LINE_COMMENTS.contains(suffix(file, 0))
        || WITH_LINE_COMMENTS.contains(suffix(file, 1));
  }

  /** The suffix that so many follow, in lower case and between spaces. */
  private static String suffix(@Nullable Path file, int skipped) {
    String name = file == null ? "" : String.valueOf(file.getFileName());
    int end = skipped == 0 ? name.length() : name.lastIndexOf('.');
    int dot = name.lastIndexOf('.', end - 1);
    return " "
        + (dot < 0 ? "" : name.substring(dot + 1, end).replace(' ', '_').toLowerCase(Locale.ROOT))
        + " ";
  }
}
