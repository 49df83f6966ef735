/**
 * The command. It takes arguments and streams, and gives converted files, messages and an exit
 * status. It uses the library as any caller can, except for {@code io}.
 *
 * <p>Read {@code Main} first.
 */
@NullMarked
package io.github.arcless.cli;

import org.jspecify.annotations.NullMarked;
