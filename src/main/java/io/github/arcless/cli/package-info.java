/** The command line: options, files and reporting. Streams go in, and a status comes out. */
@NullMarked
package io.github.arcless.cli;

import org.jspecify.annotations.NullMarked;
