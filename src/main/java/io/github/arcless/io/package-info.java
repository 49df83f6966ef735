/**
 * Files. It takes new content for a file, and puts that in its place in one step, unless the file
 * has changed meanwhile. It also reads and writes gzip.
 *
 * <p>Read {@code Replacement} first.
 */
@NullMarked
package io.github.arcless.io;

import org.jspecify.annotations.NullMarked;
