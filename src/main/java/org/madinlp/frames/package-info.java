/**
 * Case frames (Park et al. 2013, section 5): mined from raw text, clustered, and used to score a
 * predicate's arguments. Start at {@link org.madinlp.frames.CaseFrames}; {@link
 * org.madinlp.frames.CaseFrameTrainer} makes them.
 */
@Internal
@NullMarked
package org.madinlp.frames;

import org.jspecify.annotations.NullMarked;
import org.madinlp.text.Internal;
