/**
 * Morphological analysis after Smith and Smith (2004, section 3.2).
 *
 * <p>For each eojeol, {@code LatticeBuilder} proposes morphemes from the lexicons, the conjugation
 * rules and the unknown-word model, and {@code WordSearch} keeps the best few paths. These form the
 * "sausage" of {@code SentenceLattice}, through which Viterbi finds the best path. An eojeol's
 * paths do not depend on its neighbours, so they are cached.
 */
@NullMarked
package org.madinlp.morph;

import org.jspecify.annotations.NullMarked;
