package io.github.arcless.model.style;

import io.github.arcless.model.value.Dialect;
import org.jspecify.annotations.Nullable;

/**
 * An attribute or a declaration that applies to an element, with its variables replaced.
 *
 * @param doubt why it may not apply, or may have another value
 */
public record Applied(String name, String value, Dialect dialect, @Nullable String doubt) {}
