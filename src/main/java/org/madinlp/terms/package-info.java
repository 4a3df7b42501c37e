/**
 * Finds the nouns of a user's documents that belong in a user dictionary. Start at {@link
 * org.madinlp.terms.NounCounter}.
 */
@Internal
@NullMarked
package org.madinlp.terms;

import org.jspecify.annotations.NullMarked;
import org.madinlp.text.Internal;
