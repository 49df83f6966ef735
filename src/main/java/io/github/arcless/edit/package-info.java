/** Finds the path data of a document, converts it in place, and warns of what else that changes. */
@NullMarked
package io.github.arcless.edit;

import org.jspecify.annotations.NullMarked;
