/**
 * Word translation and alignment by IBM models 1 to 4 (Brown et al. 1993). Start at {@link
 * org.madinlp.bilingual.alignment.TranslationModel}.
 */
@Internal
@NullMarked
package org.madinlp.bilingual.alignment;

import org.jspecify.annotations.NullMarked;
import org.madinlp.text.Internal;
