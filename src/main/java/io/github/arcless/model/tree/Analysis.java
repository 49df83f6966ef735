package io.github.arcless.model.tree;

import io.github.arcless.convert.Settings;
import io.github.arcless.convert.Settings.Switch;
import io.github.arcless.model.style.Cascade;
import io.github.arcless.model.style.DocumentSheets;
import io.github.arcless.model.style.Viewer;
import io.github.arcless.model.value.PathData;
import io.github.arcless.model.value.Value;
import io.github.arcless.syntax.dom.References;
import io.github.arcless.syntax.dom.Smil;
import io.github.arcless.syntax.xml.Document;
import io.github.arcless.syntax.xml.Element;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What is known of one document. Each part is worked out when first needed, so most never are. */
public final class Analysis {
  final Map<Element, Value<PathData>> polygons = new HashMap<>();

  private final Document document;
  private final Settings settings;
  private final Viewer viewer;
  private @Nullable Lettering lettering;
  private @Nullable References references;
  private @Nullable Smil smil;
  private @Nullable DocumentSheets sheets;
  private @Nullable Cascade cascade;
  private @Nullable RenderTree tree;
  private @Nullable Instances instances;
  private @Nullable PictureScales pictureScales;

  /** For a document that may be animated and used, as one that is edited must stay. */
  public Analysis(Document document, Settings settings) {
    this(document, settings, new Viewer(settings.has(Switch.STANDALONE), false, null));
  }

  /** For any viewer. */
  public Analysis(Document document, Settings settings, Viewer viewer) {
    this.document = document;
    this.settings = settings;
    this.viewer = viewer;
  }

  /** Its document. */
  public Document document() {
    return document;
  }

  /** The options that it is converted with. */
  public Settings settings() {
    return settings;
  }

  /** Who reads it. */
  public Viewer viewer() {
    return viewer;
  }

  /**
   * Says how its text is laid out, before the tree is built. Otherwise the boxes of text are not
   * known.
   */
  public void use(Lettering layout) {
    lettering = layout;
  }

  /** How its text is laid out; null if it has none, or that is left as text. */
  public @Nullable Lettering lettering() {
    return lettering;
  }

  /** Its references. */
  public References references() {
    if (references == null) {
      references = new References(document);
    }
    return references;
  }

  /** Its animation elements. */
  public Smil smil() {
    if (smil == null) {
      smil = new Smil(document, references());
    }
    return smil;
  }

  /** Its style sheets. */
  public DocumentSheets sheets() {
    if (sheets == null) {
      sheets = DocumentSheets.of(document, viewer);
    }
    return sheets;
  }

  /** Its cascade. */
  public Cascade cascade() {
    if (cascade == null) {
      cascade = new Cascade(document, sheets(), references(), smil(), viewer);
    }
    return cascade;
  }

  /** Its render tree. */
  public RenderTree tree() {
    if (tree == null) {
      tree = TreeBuilder.build(this, new CopyLimit(document, settings));
    }
    return tree;
  }

  /** Where each element is drawn. */
  public Instances instances() {
    if (instances == null) {
      instances = Instances.of(this, Instances.PLACES);
    }
    return instances;
  }

  /**
   * A bound on the levels of a walk that follows references. A small tree needs no analysis for it.
   */
  public int depth() {
    int nodes = tree().nodes().size();
    return nodes <= Stacks.SHALLOW ? nodes : instances().depth();
  }

  /** How large its pictures are, in the units of each element. */
  public PictureScales pictureScales() {
    if (pictureScales == null) {
      pictureScales = new PictureScales(this);
    }
    return pictureScales;
  }
}
