/**
 * How well a lemma fits the rest of its sentence, which decides between homographs. Read {@code
 * ContextModel} first.
 */
@Internal
@NullMarked
package org.madinlp.morph.context;

import org.jspecify.annotations.NullMarked;
import org.madinlp.text.Internal;
