/** What callers meet around path data: its errors, the kinds of curve, and ready-made sinks. */
@NullMarked
package io.github.arcless.path;

import org.jspecify.annotations.NullMarked;
