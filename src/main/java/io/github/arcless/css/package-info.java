/** As much of CSS as a conversion needs: where its paths are, and what its rules may affect. */
@NullMarked
package io.github.arcless.css;

import org.jspecify.annotations.NullMarked;
