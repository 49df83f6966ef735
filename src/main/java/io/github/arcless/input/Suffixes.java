package io.github.arcless.input;

import io.github.arcless.syntax.dom.ElementKinds;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the name of a file says of its language. */
final class Suffixes {
  private static final Set<String> SVG = Set.of("svg", "svgz");
  private static final Set<String> PAGES = Set.of("html", "htm");
  private static final Set<String> COMPONENTS = Set.of("jsx", "tsx", "astro", "vue", "svelte");
  private static final Set<String> TEMPLATES =
      ElementKinds.names(
          """
      shtml marko riot webc php phtml twig latte tpl jinja jinja2 j2 djhtml njk nunjucks liquid erb ejs eex
      heex leex hbs handlebars mustache tmpl gohtml tera edge cshtml razor aspx ascx jsp gsp ftl ftlh vm""");
  private static final Set<String> PLAIN_SHEETS = Set.of("css", "pcss");
  private static final Set<String> SHEETS_WITH_LINE_COMMENTS =
      Set.of("scss", "sass", "less", "styl");

  /** The last suffix and the one before it, in lower case; empty if there is none. */
  private final String last;

  private final String previous;

  Suffixes(@Nullable Path file) {
    String[] parts =
        (file == null ? "" : String.valueOf(file.getFileName()))
            .toLowerCase(Locale.ROOT)
            .split("\\.", -1);
    last = parts.length > 1 ? parts[parts.length - 1] : "";
    previous = parts.length > 2 ? parts[parts.length - 2] : "";
  }

  Language language() {
    if (SVG.contains(last)) {
      return Language.SVG;
    }
    if (PAGES.contains(last)) {
      return Language.HTML;
    }
    if (hasComponents() || TEMPLATES.contains(last)) {
      // A template may be one of a sheet, as in a.css.erb.
      return isSheet(previous) ? Language.CSS : Language.HTML;
    }
    return isSheet(last) ? Language.CSS : Language.XML;
  }

  private static boolean isSheet(String suffix) {
    return PLAIN_SHEETS.contains(suffix) || SHEETS_WITH_LINE_COMMENTS.contains(suffix);
  }

  /** Whether a template is in a language that names its components with capitals. */
  boolean hasComponents() {
    return COMPONENTS.contains(last);
  }

  /** Whether a sheet is in a language that has comments from two slashes on. */
  boolean hasLineComments() {
    return SHEETS_WITH_LINE_COMMENTS.contains(last) || SHEETS_WITH_LINE_COMMENTS.contains(previous);
  }
}
