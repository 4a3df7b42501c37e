/**
 * Morphological analysis after Smith and Smith (2004, section 3.2). Read {@code MorphAnalyzer}
 * first.
 *
 * <p>{@code WordAnalyzer} gives each word its few best analyses, which do not depend on its
 * neighbours and so are cached. These form the "sausage" of {@code SentenceLattice}, through which
 * Viterbi finds the best path.
 */
@Internal
@NullMarked
package org.madinlp.morph;

import org.jspecify.annotations.NullMarked;
import org.madinlp.text.Internal;
