/** Treebank grammars, and the symbols, binarisation and chart that all grammars share. */
@NullMarked
package org.madinlp.constituency.pcfg;

import org.jspecify.annotations.NullMarked;
