/** What the trainers share: optimisers, layers, vocabularies and the model file. */
@NullMarked
package org.madinlp.learn;

import org.jspecify.annotations.NullMarked;
