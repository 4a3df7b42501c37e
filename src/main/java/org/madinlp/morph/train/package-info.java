/** Training of the morphological model. Read {@code MorphTrainer} first. */
@Internal
@NullMarked
package org.madinlp.morph.train;

import org.jspecify.annotations.NullMarked;
import org.madinlp.text.Internal;
