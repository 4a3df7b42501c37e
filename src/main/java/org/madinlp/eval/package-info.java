/** Scores of morphology, dependencies and sentence breaks, and a test of their differences. */
@NullMarked
package org.madinlp.eval;

import org.jspecify.annotations.NullMarked;
