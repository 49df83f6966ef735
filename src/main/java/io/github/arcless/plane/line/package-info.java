/**
 * Operations on lines without width: cutting them to a region, removing the parts that they share,
 * and joining their ends. It knows nothing of SVG.
 */
@NullMarked
package io.github.arcless.plane.line;

import org.jspecify.annotations.NullMarked;
