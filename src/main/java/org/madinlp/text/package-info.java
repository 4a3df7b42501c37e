/**
 * Files and characters: decoding, Hangul, normalising with an offset map, and writing files safely.
 * Start at {@link org.madinlp.text.Source} and {@link org.madinlp.text.TextReader}.
 */
@NullMarked
package org.madinlp.text;

import org.jspecify.annotations.NullMarked;
