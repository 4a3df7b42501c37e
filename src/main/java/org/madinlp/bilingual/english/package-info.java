/**
 * Tags English, and parses it with split head automata (Smith and Smith 2004, section 3.1). Start
 * at {@link org.madinlp.bilingual.english.EnglishParser}.
 */
@Internal
@NullMarked
package org.madinlp.bilingual.english;

import org.jspecify.annotations.NullMarked;
import org.madinlp.text.Internal;
