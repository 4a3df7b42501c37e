/**
 * The default parser: a BiLSTM over sums of feature embeddings, with a biaffine arc scorer (Dozat
 * and Manning 2017) for each annotation scheme. Start at {@link
 * org.madinlp.dependency.neural.NeuralParser}.
 */
@Internal
@NullMarked
package org.madinlp.dependency.neural;

import org.jspecify.annotations.NullMarked;
import org.madinlp.text.Internal;
