/**
 * Reads a dependency treebank as sentences, with a text, offsets and Sejong morphemes. Start at
 * {@link org.madinlp.treebank.TreebankReader}.
 */
@Internal
@NullMarked
package org.madinlp.treebank;

import org.jspecify.annotations.NullMarked;
import org.madinlp.text.Internal;
