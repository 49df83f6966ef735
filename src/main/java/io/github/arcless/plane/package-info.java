/** Boxes and maps of the plane, beyond what the exported types say of them. */
@NullMarked
package io.github.arcless.plane;

import org.jspecify.annotations.NullMarked;
