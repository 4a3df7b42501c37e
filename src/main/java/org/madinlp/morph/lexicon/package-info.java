/**
 * What the analyser knows before it sees a word: the dictionaries, the rules of conjugation and
 * adjacency, and counts from text. Read {@code SystemDictionary} first.
 */
@Internal
@NullMarked
package org.madinlp.morph.lexicon;

import org.jspecify.annotations.NullMarked;
import org.madinlp.text.Internal;
