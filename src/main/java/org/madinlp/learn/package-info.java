/**
 * What the trainers share: optimisers, layers, vocabularies and the model file. Start at {@link
 * org.madinlp.learn.ModelFormat} for the file, and at {@link org.madinlp.learn.Signal} for the
 * networks.
 */
@Internal
@NullMarked
package org.madinlp.learn;

import org.jspecify.annotations.NullMarked;
import org.madinlp.text.Internal;
