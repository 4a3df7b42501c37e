/**
 * The derivations of one sentence in either language, and their pruning for the joint search. Start
 * at {@link org.madinlp.bilingual.chart.Chart}.
 */
@Internal
@NullMarked
package org.madinlp.bilingual.chart;

import org.jspecify.annotations.NullMarked;
import org.madinlp.text.Internal;
