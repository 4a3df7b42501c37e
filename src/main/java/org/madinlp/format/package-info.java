/**
 * Writes analysed sentences as CoNLL-U, JSON or HTML. Start at {@link
 * org.madinlp.format.SentenceFormat}.
 */
@NullMarked
package org.madinlp.format;

import org.jspecify.annotations.NullMarked;
