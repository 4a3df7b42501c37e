/**
 * The user's own words: the files that list them, and the trie in which the lattice finds them.
 * Read {@code UserDictionary} first.
 */
@Internal
@NullMarked
package org.madinlp.morph.user;

import org.jspecify.annotations.NullMarked;
import org.madinlp.text.Internal;
