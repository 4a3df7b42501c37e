/**
 * Reads and writes the notations of treebanks: KLUE-DP, CoNLL-U, brackets and KNP. Start at {@link
 * org.madinlp.treebank.format.RawSentenceReader} for columns, and at {@link
 * org.madinlp.treebank.format.BracketReader} for brackets.
 */
@Internal
@NullMarked
package org.madinlp.treebank.format;

import org.jspecify.annotations.NullMarked;
import org.madinlp.text.Internal;
