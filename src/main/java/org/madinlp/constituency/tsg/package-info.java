/** Tree substitution grammars, spinal or sampled (Chung et al. 2010, section 6). */
@NullMarked
package org.madinlp.constituency.tsg;

import org.jspecify.annotations.NullMarked;
