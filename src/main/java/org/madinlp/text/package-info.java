/** Hangul, file decoding, and normalising with an offset map. */
@NullMarked
package org.madinlp.text;

import org.jspecify.annotations.NullMarked;
