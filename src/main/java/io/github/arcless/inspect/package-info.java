/** The picture that shows what a conversion does. */
@NullMarked
package io.github.arcless.inspect;

import org.jspecify.annotations.NullMarked;
