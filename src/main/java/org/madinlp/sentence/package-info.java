/** The immutable values that every stage reads and writes. */
@NullMarked
package org.madinlp.sentence;

import org.jspecify.annotations.NullMarked;
