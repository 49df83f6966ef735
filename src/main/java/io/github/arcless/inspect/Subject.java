package io.github.arcless.inspect;

import io.github.arcless.convert.Settings;
import io.github.arcless.convert.Settings.Switch;
import io.github.arcless.edit.RoundShapes;
import io.github.arcless.geometry.Affine;
import io.github.arcless.model.tree.Analysis;
import io.github.arcless.model.tree.Ctm;
import io.github.arcless.model.tree.Instances;
import io.github.arcless.model.value.Value;
import io.github.arcless.syntax.Excerpt;
import io.github.arcless.syntax.dom.Role;
import io.github.arcless.syntax.xml.Document;
import io.github.arcless.syntax.xml.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An outline that the picture shows.
 *
 * @param settings how it is converted, with the tolerance in its own units
 * @param transforms from its units to the picture's, for each place where it is drawn
 * @param id its element's id, or nothing
 * @param offset where its element is in the document, if its data was not written there; or −1
 * @param converted whether a conversion replaces its arcs
 */
record Subject(
    Excerpt data,
    Settings settings,
    List<Affine> transforms,
    String id,
    int offset,
    boolean converted) {
  /** The most places of use that are followed for one element. */
  private static final int PLACES = 256;

  /** The paths and shapes that a document draws; for a sheet of unused symbols, those. */
  static List<Subject> in(Document document, Settings settings) {
    Analysis analysis = new Analysis(document, settings);
    Instances instances = Instances.of(analysis, PLACES);
    RoundShapes shapes =
        settings.has(Switch.SHAPES) || settings.has(Switch.FLATTEN)
            ? new RoundShapes(analysis, settings)
            : null;
    List<Subject> drawn = new ArrayList<>();
    List<Subject> unused = new ArrayList<>();
    for (Element element : document.elements()) {
      Ctm ctm = instances.ctm(element);
      Excerpt data = outline(analysis, element, settings);
      if (data != null) {
        boolean converted =
            element.is("path") || (shapes != null && shapes.outline(element) != null);
        (ctm.drawn() ? drawn : unused)
            .add(
                new Subject(
                    data,
                    converted
                        ? ctm.localize(settings).inPicture(analysis.pictureScales().sideIn(element))
                        : Settings.DEFAULT,
                    ctm.transforms(),
                    Objects.requireNonNullElse(element.attribute("id"), ""),
                    element.is("path") ? -1 : element.start(),
                    converted));
      }
    }
    return drawn.isEmpty() ? unused : drawn;
  }

  /** A path is shown as it was written, and a shape only if its geometry is known. */
  private static @Nullable Excerpt outline(Analysis analysis, Element element, Settings settings) {
    if (element.is("path")) {
      return element.indexOf("d") < 0 ? null : element.value(element.indexOf("d"));
    }
    Value<String> outline =
        Role.of(element) == Role.SHAPE ? RoundShapes.outline(analysis, element, settings) : null;
    return outline == null || outline.doubt() != null ? null : Excerpt.of(outline.atRest());
  }
}
