/**
 * Phrase-structure parsing: what the methods share, and the one that converts dependencies. Start
 * at {@link org.madinlp.constituency.ConstituencyParser}.
 */
@Internal
@NullMarked
package org.madinlp.constituency;

import org.jspecify.annotations.NullMarked;
import org.madinlp.text.Internal;
