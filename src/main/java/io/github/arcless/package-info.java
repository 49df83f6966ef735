/**
 * Removes elliptical arcs from SVG path data and documents.
 *
 * <pre>{@code
 * Result<String> result = Arcless.defaults().withRedraw(Redraw.FILLS).convertDocument(svg);
 * Files.writeString(Path.of("out.svg"), result.output());
 * result.report().diagnostics().forEach(System.err::println);
 * }</pre>
 *
 * <p>Start at {@link io.github.arcless.Arcless}, which has every option and every conversion. Each
 * conversion gives a {@link io.github.arcless.Report} with its warnings. To show a document, get
 * its {@link io.github.arcless.Drawing} and give that to {@link io.github.arcless.Java2DPainter}.
 */
@NullMarked
package io.github.arcless;

import org.jspecify.annotations.NullMarked;
