/** KLUE-DP and CoNLL-U files, and conversion between the conventions of Korean treebanks. */
@NullMarked
package org.madinlp.treebank;

import org.jspecify.annotations.NullMarked;
