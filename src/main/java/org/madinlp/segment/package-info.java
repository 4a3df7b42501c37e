/** Finds the sentences and tokens of raw text. */
@NullMarked
package org.madinlp.segment;

import org.jspecify.annotations.NullMarked;
