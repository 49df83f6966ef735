/** What callers meet around path data: its syntax error, and ready-made sinks. */
@NullMarked
package io.github.arcless.path;

import org.jspecify.annotations.NullMarked;
