package io.github.arcless.redraw.paint;

import io.github.arcless.model.font.FontLibrary;
import io.github.arcless.model.value.Color;
import org.jspecify.annotations.Nullable;

/**
 * What a picture takes from the page and the machine around it.
 *
 * @param color what its root inherits as its {@code color}; null for the default
 * @param fonts those that come before the installed ones
 */
public record Surroundings(@Nullable Color color, FontLibrary fonts) {}
