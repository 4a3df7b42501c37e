/**
 * The generative, fully lexicalised parser of Park et al. 2013, section 3, which scores arguments
 * by case frames. Start at {@link org.madinlp.dependency.generative.CaseFrameParser}.
 */
@Internal
@NullMarked
package org.madinlp.dependency.generative;

import org.jspecify.annotations.NullMarked;
import org.madinlp.text.Internal;
