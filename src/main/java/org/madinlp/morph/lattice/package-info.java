/**
 * The analyses of one word. Read {@code LatticeBuilder} first: it proposes morphemes from the
 * lexicons, the conjugation rules and the unknown-word model. {@code WordSearch} finds the best
 * paths, and {@code CandidateFinder} ranks them as whole words.
 */
@Internal
@NullMarked
package org.madinlp.morph.lattice;

import org.jspecify.annotations.NullMarked;
import org.madinlp.text.Internal;
