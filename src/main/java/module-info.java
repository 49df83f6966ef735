/**
 * Replaces the elliptical arcs of SVG with cubic Béziers. Start at {@link
 * io.github.arcless.Arcless}.
 *
 * <p>No argument or result is null unless it is marked so. Only {@link
 * io.github.arcless.Java2DPainter} and {@link io.github.arcless.path.Path2DSink} need {@code
 * java.desktop}, which their callers must require.
 */
module io.github.arcless {
  requires com.ctc.wstx;
  requires dec;
  requires java.xml;
  requires org.apache.xmlgraphics.batik.parser;
  requires org.apache.xmlgraphics.batik.util;
  requires org.codehaus.stax2;
  requires org.jsoup;
  requires static com.fasterxml.jackson.core;
  requires static java.desktop;
  requires static org.eclipse.jgit;
  requires static org.apache.commons.cli;
  requires static org.jspecify;

  exports io.github.arcless;
  exports io.github.arcless.geometry;
  exports io.github.arcless.path;
}
