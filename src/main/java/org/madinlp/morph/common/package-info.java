/**
 * The analyses of the commonest words, worked out in advance. Start at {@link
 * org.madinlp.morph.common.CommonWords}.
 */
@Internal
@NullMarked
package org.madinlp.morph.common;

import org.jspecify.annotations.NullMarked;
import org.madinlp.text.Internal;
