/**
 * Experiments that run a system on gold data and score it: evaluations, dev sets and learning
 * curves. Start at {@link org.madinlp.eval.trial.Evaluation}.
 */
@Internal
@NullMarked
package org.madinlp.eval.trial;

import org.jspecify.annotations.NullMarked;
import org.madinlp.text.Internal;
