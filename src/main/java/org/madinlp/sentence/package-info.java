/**
 * The immutable values that every stage reads and writes. Start at {@link
 * org.madinlp.sentence.Sentence}.
 */
@NullMarked
package org.madinlp.sentence;

import org.jspecify.annotations.NullMarked;
