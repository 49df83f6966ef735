/** Reads and writes files so that no failure loses one. */
@NullMarked
package io.github.arcless.io;

import org.jspecify.annotations.NullMarked;
