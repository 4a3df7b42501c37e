/**
 * Converts trees between the conventions of Korean treebanks, and between dependencies and phrases.
 * Start at {@link org.madinlp.treebank.convert.Conversion}.
 */
@Internal
@NullMarked
package org.madinlp.treebank.convert;

import org.jspecify.annotations.NullMarked;
import org.madinlp.text.Internal;
