/**
 * The metrics: scores of sentence breaks, morphemes, trees and cases, and tests of their
 * differences. Start at {@link org.madinlp.eval.Score} and {@link org.madinlp.eval.AnnotatedFile}.
 */
@Internal
@NullMarked
package org.madinlp.eval;

import org.jspecify.annotations.NullMarked;
import org.madinlp.text.Internal;
