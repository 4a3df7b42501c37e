/**
 * Writes analysed sentences as text: CoNLL-U, KLUE-DP, JSON, brackets and trees for the terminal.
 * Start at {@link org.madinlp.format.writer.SentenceWriter}.
 */
@Internal
@NullMarked
package org.madinlp.format.writer;

import org.jspecify.annotations.NullMarked;
import org.madinlp.text.Internal;
