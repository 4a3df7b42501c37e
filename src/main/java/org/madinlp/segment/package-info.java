/** Finds the sentences and tokens of raw text. Start at {@link org.madinlp.segment.Segmenter}. */
@Internal
@NullMarked
package org.madinlp.segment;

import org.jspecify.annotations.NullMarked;
import org.madinlp.text.Internal;
