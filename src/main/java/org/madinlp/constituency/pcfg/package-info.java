/**
 * Treebank grammars, and the symbols, binarisation and chart that all grammars share. Start at
 * {@link org.madinlp.constituency.pcfg.GrammarParser}.
 */
@Internal
@NullMarked
package org.madinlp.constituency.pcfg;

import org.jspecify.annotations.NullMarked;
import org.madinlp.text.Internal;
