package io.github.arcless;

import io.github.arcless.convert.Settings;
import io.github.arcless.convert.Settings.Switch;
import io.github.arcless.convert.parse.Length;
import io.github.arcless.convert.parse.TransformReader;
import io.github.arcless.geometry.Affine;
import io.github.arcless.geometry.PathSink;
import io.github.arcless.path.AccuracyException;
import io.github.arcless.path.Curves;
import io.github.arcless.path.PathSyntaxException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/**
 * Replaces the elliptical arcs of SVG with cubic Béziers. Start with {@link #defaults}.
 *
 * <p>An instance is immutable and thread-safe; each {@code with…} method returns a copy, and throws
 * {@link IllegalArgumentException} for a value outside of what it documents. By default, cubics end
 * exactly where their arc did, and stay within 3e-4 × its larger radius × min(1, sweep in radians),
 * and within 5e-4 × the picture's larger side. The locale does not matter. Variants throw alike.
 */
public final class Arcless {
  private static final Arcless DEFAULTS = new Arcless(Configuration.DEFAULT);

  private final Configuration configuration;
  private final Settings settings;

  private Arcless(Configuration configuration) {
    this.configuration = configuration;
    this.settings = configuration.settings();
  }

  private Arcless with(Settings changed) {
    return new Arcless(configuration.withSettings(changed));
  }

  /** {@return the converter with the default bound, and no other option set} */
  public static Arcless defaults() {
    return DEFAULTS;
  }

  /**
   * {@return a copy that keeps within a distance, instead of the default bound} A conversion that
   * cannot keep it, because the precision is too coarse or doubles are, is refused.
   *
   * @param distance finite and above 0: in user units for path data, and in px of the rendered
   *     picture for documents, or in dp for Android
   */
  public Arcless withTolerance(double distance) {
    return with(settings.withAccuracy(settings.accuracy().withTolerance(distance)));
  }

  /**
   * {@return what {@link #withTolerance(double)} gives, for a distance with a unit}
   *
   * @param distance a number above 0, bare or with px, mm, cm, Q, in, pt or pc, such as {@code
   *     0.01mm}; an inch is 96 px, and in bare path data a px is a user unit
   */
  public Arcless withTolerance(String distance) {
    return withTolerance(Length.tolerance(distance));
  }

  /**
   * {@return a copy in which, besides the error bound, no piece of an arc exceeds an angle}
   *
   * @param degrees from 1 to 180 degrees, measured as the ellipse's parameter
   */
  public Arcless withMaxAngle(double degrees) {
    return with(settings.withAccuracy(settings.accuracy().withMaxAngle(degrees)));
  }

  /**
   * {@return a copy that writes curves as cubics, quadratics or lines} The last two normalise, and
   * convert Bézier curves as well, whose default bound is 3e-4 × the largest distance between two
   * of their control points. Output that would pass {@link #withMaxSize} is then refused.
   *
   * @param curves the kind of segment that the reader takes
   */
  public Arcless withCurves(Curves curves) {
    return with(settings.withCurves(Objects.requireNonNull(curves, "curves")));
  }

  /**
   * {@return a copy that cuts every arc into the same number of pieces, even one that is a line}
   * Paths then keep matching commands, and all frames of an animation are converted. Under {@link
   * #withCurves}, the count holds for all curves that are cut, and the report gives their bound. A
   * count that is too low for a tolerance or a largest angle is refused.
   *
   * @param count from 4 to 360
   */
  public Arcless withPieces(int count) {
    return with(settings.withAccuracy(settings.accuracy().withPieces(count)));
  }

  /**
   * {@return a copy that rounds computed numbers to fixed decimals} Rounding never adds up along a
   * path. It moves a curve by up to 0.71 of the last decimal, which comes on top of the default
   * bound, but must fit inside a tolerance. Without this, digits follow each arc's size.
   *
   * @param decimals from 0 to 20; trailing zeros are not written
   */
  public Arcless withPrecision(int decimals) {
    return with(settings.withAccuracy(settings.accuracy().withPrecision(decimals)));
  }

  /**
   * {@return a copy that rewrites all path data as {@link #normalizePath} does, or only arcs}
   *
   * @param normalize whether paths, lines and documents are normalised
   */
  public Arcless withNormalize(boolean normalize) {
    return with(settings.with(Switch.NORMALIZE, normalize));
  }

  /**
   * {@return a copy that maps path data before it fits the cubics} The error bound then holds in
   * the mapped space. The output is normalised, and mapped points have 15 significant digits. Such
   * a copy throws {@link IllegalStateException} for a document, unless it only draws that.
   *
   * @param transform replaces any earlier one; within float range; it may be singular
   */
  public Arcless withTransform(Affine transform) {
    return new Arcless(configuration.withTransform(transform));
  }

  /**
   * {@return what {@link #withTransform(Affine)} gives, for an SVG transform list}
   *
   * @param list such as {@code rotate(30) scale(-2 1)}, with angles in degrees
   * @throws PathSyntaxException if the list is malformed
   */
  public Arcless withTransform(String list) {
    return withTransform(TransformReader.read(list));
  }

  /**
   * {@return a copy that turns round shapes into paths, or does not} A path has the start point and
   * direction of SVG 2. A shape stays, with a warning, where a path might look or behave otherwise.
   *
   * @param shapes whether the shapes of documents are converted
   */
  public Arcless withShapes(boolean shapes) {
    return with(settings.with(Switch.SHAPES, shapes));
  }

  /**
   * {@return a copy that flattens documents, or does not} That implies shapes and normalising.
   * Transforms, {@code use} and static CSS are resolved. What cannot be stays, with a warning.
   *
   * @param flatten whether documents are flattened
   */
  public Arcless withFlatten(boolean flatten) {
    return with(settings.with(Switch.FLATTEN, flatten));
  }

  /**
   * {@return a copy that writes a new UTF-8 document of what a browser shows as a still image}
   * {@link #drawDocument} follows the level too. With {@link #withPieces}, the levels after {@link
   * Redraw#PATHS} throw {@link IllegalStateException} for any document.
   *
   * @param level how much of SVG the new document may use; by default {@link Redraw#NONE}
   */
  public Arcless withRedraw(Redraw level) {
    return new Arcless(configuration.withRedraw(level));
  }

  /**
   * {@return a copy that draws and redraws {@code currentColor} in a colour} The root inherits it,
   * so a document's own {@code color} comes first. Other conversions ignore it.
   *
   * @param color a CSS colour, such as {@code teal}, {@code #0b6e75} or {@code rgb(0 0 0 / 50%)}
   */
  public Arcless withColor(String color) {
    return new Arcless(configuration.withColor(color));
  }

  /**
   * {@return a copy that draws text with these fonts, before the installed ones}
   *
   * @param fonts TrueType, OpenType or WOFF files, or folders of them, instead of earlier ones
   */
  public Arcless withFonts(Path... fonts) {
    return new Arcless(configuration.withFonts(List.of(fonts)));
  }

  /**
   * {@return a copy that assumes that no script, linked file or other document matters, or does
   * not} That holds for an {@code img}. Flattening then also removes unused definitions.
   *
   * @param standalone whether documents stand alone
   */
  public Arcless withStandalone(boolean standalone) {
    return with(settings.with(Switch.STANDALONE, standalone));
  }

  /**
   * {@return a copy that reads documents in a format} Only SVG is flattened, drawn or inspected.
   *
   * @param format by default {@link Format#AUTO}
   */
  public Arcless withFormat(Format format) {
    return new Arcless(configuration.withFormat(format));
  }

  /**
   * {@return a copy that writes a result even if it looks different, or does not}
   *
   * @param allowLoss whether a change of the picture is a warning; otherwise an element that would
   *     change stays, and a drawing or a redrawing with a loss is refused
   */
  public Arcless withAllowLoss(boolean allowLoss) {
    return with(settings.with(Switch.ALLOW_LOSS, allowLoss));
  }

  /**
   * {@return a copy that refuses a document with any warning, or does not}
   *
   * @param strict whether a warning throws {@link SvgException}
   */
  public Arcless withStrict(boolean strict) {
    return with(settings.with(Switch.STRICT, strict));
  }

  /**
   * {@return a copy with another limit on a document after gunzip, and on a line of path data}
   *
   * @param bytes above 0; the default is 256 MiB, and Java's arrays end just below 2 GiB
   */
  public Arcless withMaxSize(long bytes) {
    return with(settings.withMaxSize(bytes));
  }

  /** {@return the limit of {@link #withMaxSize}, in bytes, as far as Java's arrays allow it} */
  public int maxSize() {
    return settings.maxSize();
  }

  /**
   * Turns each {@code A} into {@code C}, and each {@code a} into {@code c}. An arc with a zero
   * radius or equal ends becomes a line. Other commands keep their text, except that an {@code S}
   * or {@code T} just after an arc is written out as {@code C} or {@code Q}. New numbers drop a
   * leading zero, or the space before a minus, only if the data already does so somewhere.
   *
   * @param pathData SVG 1.1 or SVG 2 path data
   * @return the same outline without arcs; converting that again changes nothing
   * @throws PathSyntaxException if the data is malformed
   * @throws AccuracyException if the accuracy cannot be kept
   */
  public String convertPath(String pathData) {
    return convertPathWithReport(pathData).output();
  }

  /**
   * {@return what {@link #convertPath} gives, and a report with the counts and the error bound}
   *
   * @param pathData SVG 1.1 or SVG 2 path data
   */
  public Result<String> convertPathWithReport(String pathData) {
    return PathDataConverter.convert(pathData, settings);
  }

  /**
   * Rewrites path data as absolute {@code M}, {@code L}, {@code C} and {@code Z}, each with its
   * letter, and with an {@code M} where drawing goes on after {@code Z}. Sums are exact.
   *
   * @param pathData SVG 1.1 or SVG 2 path data; {@code none} and blank data stay as they are
   * @return the same outline; normalising that again changes nothing
   * @throws PathSyntaxException if the data is malformed
   * @throws AccuracyException if the accuracy cannot be kept
   */
  public String normalizePath(String pathData) {
    return withNormalize(true).convertPath(pathData);
  }

  /**
   * Sends the segments of {@link #normalizePath} to a sink, with no text in between.
   *
   * @param pathData SVG 1.1 or SVG 2 path data
   * @param sink receives the nearest doubles to the normalised numbers
   * @throws PathSyntaxException if the data is malformed, after the segments before the error
   * @throws AccuracyException if the accuracy cannot be kept
   */
  public void drawPath(String pathData, PathSink sink) {
    PathDataConverter.draw(pathData, sink, settings);
  }

  /**
   * Converts path data with one path a line, in memory that follows the longest line. Blank lines,
   * line endings, the encoding and a byte-order mark are kept. A line that cannot be converted is
   * copied as it is, and reported as an error.
   *
   * @param in UTF-8, or UTF-16 in either order; read to its end and left open
   * @param out flushed before each wait for input, and left open
   * @return what was done
   * @throws IOException if a stream fails, or a line exceeds the size limit
   * @throws AccuracyException if the precision is too coarse for the tolerance
   */
  public Report convertLines(InputStream in, OutputStream out) throws IOException {
    return new LineConverter(settings).convert(in, out);
  }

  /**
   * {@return a document with every arc converted, and a report} Every other byte stays, as do the
   * encoding and the compression. The report counts {@linkplain Report#leftovers what stays}.
   *
   * @param document the bytes of a file, plain or gzip; nothing that it links to is loaded
   * @throws SvgException if the document is refused
   */
  public Result<byte[]> convertDocument(byte[] document) {
    return new DocumentConverter(configuration).convert(document, null);
  }

  /**
   * {@return what {@link #convertDocument(byte[])} gives, where a suffix may decide the format}
   *
   * @param document the bytes of a file
   * @param name that file's name; it is not opened
   */
  public Result<byte[]> convertDocument(byte[] document, Path name) {
    return new DocumentConverter(configuration).convert(document, name);
  }

  /**
   * {@return what {@link #convertDocument(byte[])} gives, for text}
   *
   * @param document the text of a file; a declared encoding is ignored
   */
  public Result<String> convertDocument(String document) {
    return new DocumentConverter(configuration).convert(document);
  }

  /**
   * {@return the figures that a document paints, for {@link Java2DPainter} or your own renderer}
   * Styles, transforms and {@code use} are resolved. The accuracy options, {@link #withCurves} and
   * {@link #withTransform} apply. Filters are {@linkplain #withAllowLoss losses}.
   *
   * @param document the bytes of an SVG file, plain or gzip
   * @throws SvgException if the document is refused
   */
  public Result<Drawing> drawDocument(byte[] document) {
    return new DocumentConverter(configuration).draw(document);
  }

  /**
   * {@return what {@link #drawDocument(byte[])} gives, for text}
   *
   * @param document the text of an SVG file; a declared encoding is ignored
   */
  public Result<Drawing> drawDocument(String document) {
    return new DocumentConverter(configuration).draw(document);
  }

  /**
   * Converts a file into another, or in place if both name one file. The target is replaced in one
   * step, through any symbolic link, and keeps its permissions; after a failure it is as it was. In
   * place, it is written only if it changes, and not if someone else has changed it meanwhile.
   *
   * @param source a file in any {@link Format}, plain or gzip
   * @param target its suffix {@code .svg} or {@code .svgz} decides the compression, and its folders
   *     are made; an open descriptor such as {@code /dev/stdout} is written as a stream
   * @return what was done
   * @throws IOException if a file cannot be read or written, is read-only, or changed meanwhile
   * @throws SvgException if the document is refused, or a redrawing would replace it
   */
  public Report convertFile(Path source, Path target) throws IOException {
    return new DocumentConverter(configuration).convertFile(source, target);
  }

  /**
   * {@return an SVG picture of each arc's ellipse, C, P, Q, cubics and error, and a report} The
   * picture is for people, and its layout may change between releases.
   *
   * @param pathData SVG 1.1 or SVG 2 path data
   * @throws PathSyntaxException if the data is malformed
   * @throws AccuracyException if the accuracy cannot be kept
   */
  public Result<String> inspectPath(String pathData) {
    return PathDataConverter.inspect(pathData, settings);
  }

  /**
   * {@return what {@link #inspectPath} gives, for the paths and shapes of a document}
   *
   * @param document the bytes of an SVG file, plain or gzip
   */
  public Result<String> inspectDocument(byte[] document) {
    return new DocumentConverter(configuration).inspect(document);
  }

  /** {@return the options that differ from the defaults, for people to read} */
  @Override
  public String toString() {
    return "Arcless[" + configuration + "]";
  }
}
