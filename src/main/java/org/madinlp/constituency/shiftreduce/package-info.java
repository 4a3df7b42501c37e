/**
 * The deterministic shift-reduce parser of Hermjakob (2000). An oracle turns each tree into parse
 * actions, a declarative feature set describes the state before each, and decision trees learn to
 * predict the action from the description. Start at {@link
 * org.madinlp.constituency.shiftreduce.ShiftReduceParser}.
 */
@Internal
@NullMarked
package org.madinlp.constituency.shiftreduce;

import org.jspecify.annotations.NullMarked;
import org.madinlp.text.Internal;
