package io.github.arcless.edit.android;

import io.github.arcless.geometry.Affine;
import io.github.arcless.syntax.Excerpt;
import io.github.arcless.syntax.xml.Document;
import io.github.arcless.syntax.xml.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Finds the path data in a resource file. */
public final class ResourceFinder {
  /** What a message calls such a file. */
  public static final String KIND = "an Android resource";

  private static final String ANDROID = "http://schemas.android.com/apk/res/android";

  /** AndroidX's transitions have their attributes here. */
  private static final String APP = "http://schemas.android.com/apk/res-auto";

  /**
   * One piece of path data, as written.
   *
   * @param morphs whether it may be one end of a morph
   * @param mayBeProse whether it is a string, which is path data only if it reads as such
   * @param picture the larger side of its vector, in the units that the scale leads to; or 0
   * @param doubt why its scale, in dp for each unit, is not known
   */
  record Place(
      Excerpt data,
      boolean morphs,
      boolean mayBeProse,
      double scale,
      double picture,
      @Nullable String doubt) {}

  /** What an element hands down: the prefixes of Android's attributes, and its transform to dp. */
  private record Scope(
      List<String> prefixes, Affine transform, double picture, @Nullable String doubt) {}

  private final List<Place> places = new ArrayList<>();
  private boolean animatesScale;

  private ResourceFinder() {}

  /** Whether a document is a file of values, or declares Android's namespace. */
  public static boolean isOne(Document document) {
    String root = document.elements().get(0).localName();
    return root.equals("resources")
        || root.equals("vector")
        || document.elements().stream()
            .anyMatch(element -> !prefixes(element, List.of()).isEmpty());
  }

  /** The places of a document, in order. */
  static List<Place> places(Document document) {
    ResourceFinder found = new ResourceFinder();
    List<Scope> scopes = new ArrayList<>();
    // A part that was cut from a file has the usual prefix without its declaration.
    Scope outside =
        new Scope(List.of("android:"), Affine.IDENTITY, 0, "it is not inside a vector element");
    for (Element element : document.elements()) {
      Element parent = element.parent();
      Scope scope = enter(element, parent == null ? outside : scopes.get(parent.index()));
      scopes.add(scope);
      found.find(element, scope);
    }
    return !found.animatesScale
        ? found.places
        : found.places.stream()
            .map(
                place ->
                    new Place(
                        place.data(),
                        place.morphs(),
                        place.mayBeProse(),
                        place.scale(),
                        place.picture(),
                        "a scale is animated"))
            .toList();
  }

  private static List<String> prefixes(Element element, List<String> outer) {
    List<String> prefixes = outer;
    for (int index = 0; index < element.attributeCount(); index++) {
      String name = element.attributeName(index);
      if (name.startsWith("xmlns:")) {
        String prefix = name.substring("xmlns:".length()) + ":";
        prefixes = new ArrayList<>(prefixes);
        prefixes.remove(prefix);
        if (List.of(ANDROID, APP).contains(element.value(index).toString())) {
          prefixes.add(prefix);
        }
      }
    }
    return prefixes;
  }

  private static String attribute(
      Element element, List<String> prefixes, String name, String absent) {
    return prefixes.stream()
        .map(prefix -> element.attribute(prefix + name))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(absent);
  }

  private static Scope enter(Element element, Scope outer) {
    List<String> prefixes = prefixes(element, outer.prefixes());
    ToDoubleFunction<String> size =
        name ->
            Dimensions.dp(attribute(element, prefixes, name, name.startsWith("scale") ? "1" : "0"));
    boolean vector = element.localName().equals("vector");
    if (!vector && !element.localName().equals("group")) {
      return new Scope(prefixes, outer.transform(), outer.picture(), outer.doubt());
    }
    Affine around = vector ? Affine.IDENTITY : outer.transform();
    double x =
        vector
            ? size.applyAsDouble("width") / size.applyAsDouble("viewportWidth")
            : size.applyAsDouble("scaleX");
    double y =
        vector
            ? size.applyAsDouble("height") / size.applyAsDouble("viewportHeight")
            : size.applyAsDouble("scaleY");
    double turn = vector ? 0 : Math.toRadians(size.applyAsDouble("rotation"));
    if (!((Math.abs(x) + Math.abs(y)) * around.largestScale() + Math.abs(turn) < Float.MAX_VALUE)
        || (vector && x * y <= 0)) {
      // Without its size in dp, a vector is measured in the units of its viewport.
      double picture =
          vector
              ? Math.max(size.applyAsDouble("viewportWidth"), size.applyAsDouble("viewportHeight"))
              : outer.picture();
      return new Scope(
          prefixes,
          around,
          picture,
          "a size, scale or rotation around it is missing, or is not a plain number");
    }
    return new Scope(
        prefixes,
        Affine.scaling(x, y).then(Affine.rotation(turn)).then(around),
        vector
            ? Math.max(size.applyAsDouble("width"), size.applyAsDouble("height"))
            : outer.picture(),
        vector ? null : outer.doubt());
  }

  private void find(Element element, Scope scope) {
    switch (element.namespace().isEmpty() ? element.localName() : "") {
      case "path", "clip-path" ->
          add(
              element,
              scope,
              List.of("pathData"),
              !attribute(element, scope.prefixes(), "name", "").isEmpty());
      case "objectAnimator",
          "animator",
          "propertyValuesHolder",
          "pathInterpolator",
          "patternPathMotion" -> {
        String type = attribute(element, scope.prefixes(), "valueType", "");
        animatesScale |=
            attribute(element, scope.prefixes(), "propertyName", "").startsWith("scale");
        Scope unknown =
            new Scope(
                scope.prefixes(), Affine.IDENTITY, 0, "it is drawn in the units of its target");
        boolean morphs = type.equals("pathType") || type.equals("2");
        add(
            element,
            unknown,
            morphs
                ? List.of("valueFrom", "valueTo", "pathData")
                : List.of("pathData", "patternPathData"),
            morphs);
      }
      case "string", "item" -> findInString(element);
      default -> {}
    }
  }

  private void add(Element element, Scope scope, List<String> names, boolean morphs) {
    for (int index = 0; index < element.attributeCount(); index++) {
      String name = element.attributeName(index);
      int local = name.indexOf(':') + 1;
      if (names.contains(name.substring(local))
          && scope.prefixes().contains(name.substring(0, local))) {
        Excerpt data = element.value(index);
        String asWritten = data.toString().strip();
        if (!asWritten.startsWith("@") && !asWritten.startsWith("?")) {
          places.add(
              new Place(
                  Strings.read(data, false),
                  morphs,
                  false,
                  scope.transform().largestScale(),
                  scope.picture(),
                  scope.doubt()));
        }
      }
    }
  }

  /** Looks at a string, or at an item of an array or a style. */
  private void findInString(Element element) {
    String parent =
        element.parent() == null ? "" : Objects.requireNonNull(element.parent()).localName();
    boolean isString =
        parent.equals("resources")
            && (element.localName().equals("string") || "string".equals(element.attribute("type")));
    if (element.firstChild() != null
        || !(isString || List.of("string-array", "array", "style").contains(parent))) {
      return;
    }
    Excerpt data = Strings.read(element.content(), true);
    String asWritten = data.toString();
    if (!asWritten.startsWith("@") && !asWritten.startsWith("?")) {
      boolean isPath =
          parent.equals("style")
              && String.valueOf(element.attribute("name"))
                  .matches("(.*:)?(pathData|patternPathData)");
      places.add(
          new Place(
              data, true, !isPath, 1, 0, "it is a string resource, which any vector may draw"));
    }
  }
}
