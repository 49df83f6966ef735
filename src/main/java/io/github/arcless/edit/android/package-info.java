/** Finds the path data of Android's resources, and reads it as Android does. */
@NullMarked
package io.github.arcless.edit.android;

import org.jspecify.annotations.NullMarked;
