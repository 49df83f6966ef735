package io.github.arcless.model.text;

import io.github.arcless.convert.Settings;
import io.github.arcless.model.font.Face;
import io.github.arcless.model.font.FontException;
import io.github.arcless.model.font.FontLibrary;
import io.github.arcless.model.font.FontTraits;
import io.github.arcless.model.style.DocumentSheets;
import io.github.arcless.model.text.TextStyle.Family;
import io.github.arcless.syntax.css.Rule;
import io.github.arcless.syntax.css.StyleSheet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds fonts: in the document's {@code @font-face} rules, then among the given ones, then among
 * the installed.
 */
final class FontChooser {
  final Settings settings;
  final FontLibrary given;
  private final Set<Face> counted = new HashSet<>();
  private long unpackedBytes;
  private final Map<String, List<WebFont>> webFonts = new HashMap<>();
  private final IdentityHashMap<TextStyle, FontStack> byStyle = new IdentityHashMap<>();
  private final Map<List<Object>, FontStack> stacks = new HashMap<>();

  FontChooser(DocumentSheets sheets, FontLibrary given, Settings settings) {
    this.settings = settings;
    this.given = given;
    for (StyleSheet sheet : sheets.all().values()) {
      for (Rule rule : sheet.fontFaces()) {
        WebFont font = new WebFont(rule, this);
        webFonts.computeIfAbsent(font.family, key -> new ArrayList<>()).add(font);
      }
    }
  }

  /** The fonts of a style whose family and traits are set. */
  FontStack of(TextStyle style) {
    return byStyle.computeIfAbsent(
        style,
        key ->
            stacks.computeIfAbsent(
                keyOf(key), same -> new FontStack(key.families, key.traits, this)));
  }

  /** Strings and numbers, since the JDK takes tens of milliseconds to generate a record's hash. */
  private static List<Object> keyOf(TextStyle style) {
    List<Object> key =
        new ArrayList<>(
            List.of(style.traits.weight(), style.traits.width(), style.traits.isItalic()));
    style.families.forEach(family -> key.addAll(List.of(family.name(), family.isGeneric())));
    return key;
  }

  /**
   * The document's rules for a family that suit some traits best, the last one first. They may be
   * subsets.
   */
  List<WebFont> webFonts(Family family, FontTraits wanted) {
    List<WebFont> all =
        family.isGeneric()
            ? List.of()
            : webFonts.getOrDefault(family.name().toLowerCase(Locale.ROOT), List.of());
    double least =
        all.stream().mapToDouble(font -> wanted.distanceTo(font.traitsFor(wanted))).min().orElse(0);
    List<WebFont> best = new ArrayList<>(all);
    best.removeIf(font -> wanted.distanceTo(font.traitsFor(wanted)) > least);
    Collections.reverse(best);
    return best;
  }

  /** The best font of the first of some families that is there; null if none is. */
  @Nullable Font first(List<String> families, FontTraits wanted) {
    for (String family : families) {
      List<Face> faces =
          given.family(family).isEmpty()
              ? FontLibrary.installed().family(family)
              : given.family(family);
      if (!faces.isEmpty()) {
        Face best =
            Collections.min(
                faces,
                Comparator.comparingDouble(
                    face -> wanted.distanceToInstalled(face.header().traits())));
        return Font.of(counted(best), best.header().traits(), wanted);
      }
    }
    return null;
  }

  /** Counts a face toward the size limit, unless it is counted already. */
  Face counted(Face face) {
    unpackedBytes += counted.add(face) ? face.size() : 0;
    if (unpackedBytes > settings.maxSize()) {
      throw FontException.tooLarge(settings);
    }
    return face;
  }

  /** All faces outside of the document, of which those come first that suit some traits best. */
  List<Face> all(FontTraits wanted) {
    return faces()
        .sorted(
            Comparator.comparingDouble(face -> wanted.distanceToInstalled(face.header().traits())))
        .toList();
  }

  private Stream<Face> faces() {
    return Stream.concat(given.faces().stream(), FontLibrary.installed().faces().stream());
  }

  /** The face with a full name or a PostScript name; null if there is none. */
  @Nullable Face faceNamed(String name) {
    return faces()
        .filter(face -> face.header().fullNames().contains(name))
        .findFirst()
        .orElse(null);
  }
}
