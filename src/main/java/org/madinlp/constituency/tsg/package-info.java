/**
 * Tree substitution grammars, spinal or sampled (Chung et al. 2010, section 6). Start at {@link
 * org.madinlp.constituency.tsg.TsgTrainer}.
 */
@Internal
@NullMarked
package org.madinlp.constituency.tsg;

import org.jspecify.annotations.NullMarked;
import org.madinlp.text.Internal;
