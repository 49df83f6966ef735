package io.github.arcless.redraw.paint;

import io.github.arcless.convert.Settings;
import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.Bounds;
import io.github.arcless.model.style.Property;
import io.github.arcless.model.tree.Analysis;
import io.github.arcless.model.tree.Node;
import io.github.arcless.model.tree.Stacks;
import io.github.arcless.model.tree.Units;
import io.github.arcless.model.tree.Viewport;
import io.github.arcless.model.value.Keywords;
import io.github.arcless.model.value.Numbers;
import io.github.arcless.model.value.Unknown;
import io.github.arcless.model.value.Value;
import io.github.arcless.model.value.ViewBox;
import io.github.arcless.plane.Rectangles;
import io.github.arcless.redraw.list.Area;
import io.github.arcless.redraw.list.BitmapFile;
import io.github.arcless.redraw.list.Item;
import io.github.arcless.redraw.list.Paint;
import io.github.arcless.syntax.Refusal;
import io.github.arcless.syntax.Source;
import io.github.arcless.syntax.xml.Document;
import io.github.arcless.syntax.xml.Element;
import io.github.arcless.text.DataAddress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Paints an {@code image} whose data is in the document: an SVG as its paths, and a bitmap as it
 * is.
 */
final class ImagePainter {
  /** The most images in images. */
  private static final int DEEPEST = 8;

  private final Painter painter;
  private final Omissions omissions;
  private final Analysis analysis;

  /** What each element holds, for its further copies. */
  private final Map<Element, BitmapFile> bitmaps = new HashMap<>();

  private final Map<Element, Analysis> pictures = new HashMap<>();

  ImagePainter(Painter painter, Analysis analysis) {
    this.painter = painter;
    this.omissions = painter.omissions;
    this.analysis = analysis;
  }

  void add(Node node, Scope scope, List<Item> out) {
    Element element = node.element();
    String address = Objects.requireNonNullElse(analysis.references().href(element), "");
    omissions.doubt(
        element,
        analysis.smil().animated(element).contains("href") ? "its href is animated" : null);
    boolean isVisible = omissions.atRest(node, Property.VISIBILITY) == Keywords.Visibility.VISIBLE;
    if (address.isBlank() || !isVisible || !Rectangles.hasArea(node.rectangle(1, 1).atRest())) {
      return;
    }
    try {
      Unknown.when(!DataAddress.isOne(address), "it is in another file, which is never opened");
      if (DataAddress.mediaType(address).equals("image/svg+xml")) {
        addPicture(node, picture(element, address), scope, out);
      } else {
        Unknown.when(scope.isAlphaOnly(), "it is in an alpha mask");
        addBitmap(node, bitmap(element, address), scope, out);
      }
    } catch (Unknown e) {
      omissions.report(
          element,
          "is left out, because "
              + e.reason()
              + "; embed it as a plain PNG, JPEG or SVG in your editor");
    }
  }

  private static byte[] content(String address) throws Unknown {
    byte[] bytes = DataAddress.content(address);
    if (bytes == null) {
      throw new Unknown("its data: URI is malformed");
    }
    return bytes;
  }

  private BitmapFile bitmap(Element element, String address) throws Unknown {
    if (!bitmaps.containsKey(element)) {
      bitmaps.put(element, BitmapFile.of(content(address)));
    }
    return Objects.requireNonNull(bitmaps.get(element));
  }

  private Analysis picture(Element element, String address) throws Unknown {
    if (!pictures.containsKey(element)) {
      byte[] bytes = content(address);
      try {
        Document document = Document.parse(Source.decode(bytes, Document.charset(bytes)), true);
        Unknown.when(!document.elements().get(0).is("svg"), "its data is no SVG");
        Surroundings alone = new Surroundings(null, painter.texts.typesetter().fonts());
        pictures.put(
            element,
            Painting.analyse(
                document, alone, null, painter.settings.with(Settings.Switch.STANDALONE, true)));
      } catch (Refusal e) {
        throw new Unknown("its SVG cannot be read: " + e.reason());
      }
    }
    return Objects.requireNonNull(pictures.get(element));
  }

  private void addBitmap(Node node, BitmapFile file, Scope scope, List<Item> out) {
    Bounds pixels = new Bounds(0, 0, file.width(), file.height());
    Bounds viewport = viewport(node, pixels);
    Bounds place = Rectangles.under(fit(node, pixels, viewport), pixels);
    Paint image =
        new Paint.Image(
            file, Rectangles.units(place).then(scope.transform()), 1, isPixelated(node));
    List<Item> items =
        List.of(
            Item.Graphic.filled(
                Area.of(omissions.origin(node.element()), place, scope.transform()), image));
    addWithin(node, items, place, viewport, scope, out);
  }

  private void addPicture(Node node, Analysis inner, Scope scope, List<Item> out) {
    Element element = node.element();
    if (omissions.depth() == DEEPEST) {
      throw new Refusal(
          element.start(), "its images are nested deeper than the limit of " + DEEPEST + " levels");
    }
    try {
      Viewport root = (Viewport) inner.tree().root();
      Bounds own = root.area().atRest();
      Bounds viewport = viewport(node, own);
      // A picture without a size takes that of its image.
      Affine fit =
          root.isSized()
              ? fit(node, own, viewport)
              : Affine.translation(viewport.minX(), viewport.minY());
      Bounds shown =
          root.isSized() ? Rectangles.overlap(viewport, Rectangles.under(fit, own)) : viewport;
      Affine transform = fit.then(scope.transform());
      if (shown != null && Omissions.showsAnything(transform)) {
        List<Item> items =
            Stacks.run(
                inner.depth(),
                () -> painter.paintInner(inner, element, transform, scope.isAlphaOnly()));
        Bounds drawn = Item.bounds(items);
        addWithin(
            node,
            items,
            drawn == null
                ? shown
                : Rectangles.under(scope.transform().inverse().orElse(Affine.IDENTITY), drawn),
            shown,
            scope,
            out);
      }
    } catch (Refusal e) {
      throw new Refusal(element.start(), "in the SVG of this image, " + e.reason(), e.getCause());
    }
  }

  /** Adds some items, with a clip if their box leaves the viewport. */
  private void addWithin(
      Node node, List<Item> items, Bounds box, Bounds viewport, Scope scope, List<Item> out) {
    if (Rectangles.holds(Rectangles.grown(viewport, 1e-9 * Rectangles.size(viewport)), box)) {
      out.addAll(items);
    } else {
      painter.clipped(node, items, viewport, scope.transform()).addTo(out);
    }
  }

  /** What an image covers. A side that it does not give follows from its content. */
  private Bounds viewport(Node node, Bounds content) {
    Bounds given = node.rectangle(0, 0).atRest();
    double scale = Math.max(given.width() / content.width(), given.height() / content.height());
    scale = scale > 0 && Double.isFinite(scale) ? scale : 1;
    return omissions.atRest(
        node, node.rectangle(scale * content.width(), scale * content.height()));
  }

  private Affine fit(Node node, Bounds content, Bounds viewport) {
    Units units = node.units();
    String size = "0 0 " + Numbers.text(content.width()) + " " + Numbers.text(content.height());
    Value<Optional<ViewBox>> box = ViewBox.of(size, units.text("preserveAspectRatio"));
    omissions.doubt(node.element(), units.result(box).doubt());
    return omissions
        .atRest(node, box)
        .map(own -> own.into(viewport.width(), viewport.height()))
        .orElse(Affine.IDENTITY)
        .then(Affine.translation(viewport.minX(), viewport.minY()));
  }

  private boolean isPixelated(Node node) {
    return painter.inherited(node, "image-rendering").matches("pixelated|crisp-edges");
  }
}
