/**
 * The treebank consistency checker of Hermjakob (2000, section 6). Each word and phrase is a label
 * over a sequence of symbols, which is held against the patterns that a file accepts for the label.
 * Start at {@link org.madinlp.treebank.check.Checker}.
 */
@Internal
@NullMarked
package org.madinlp.treebank.check;

import org.jspecify.annotations.NullMarked;
import org.madinlp.text.Internal;
