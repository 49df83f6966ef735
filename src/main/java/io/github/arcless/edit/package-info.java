/**
 * The product that edits the user's own document. It takes a parsed document, and gives edits of
 * its text, with warnings about their side effects. {@code flatten} adds the edits that resolve
 * transforms, {@code use} and CSS, and {@code android} handles Android's resources.
 *
 * <p>Read {@code DocumentRewriter} first.
 */
@NullMarked
package io.github.arcless.edit;

import org.jspecify.annotations.NullMarked;
