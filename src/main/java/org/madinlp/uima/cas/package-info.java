/**
 * Moves sentences into and out of a CAS, with a reader or a writer for each layer. Start at {@link
 * org.madinlp.uima.cas.CasSentence}.
 */
@Internal
@NullMarked
package org.madinlp.uima.cas;

import org.jspecify.annotations.NullMarked;
import org.madinlp.text.Internal;
