/**
 * Merges morphemes into the coarser units that parse better (Park et al. 2013, section 4). Start at
 * {@link org.madinlp.granularity.Refiner}.
 */
@Internal
@NullMarked
package org.madinlp.granularity;

import org.jspecify.annotations.NullMarked;
import org.madinlp.text.Internal;
