/** The generative, fully lexicalised parser of Park et al. 2013, section 3. */
@NullMarked
package org.madinlp.dependency.caseframe;

import org.jspecify.annotations.NullMarked;
