/**
 * Case frames (Park et al. 2013, section 5): mined from raw text, clustered, and used to tell who
 * did what.
 */
@NullMarked
package org.madinlp.caseframe;

import org.jspecify.annotations.NullMarked;
