/**
 * Tells what kind of document a text file is, and takes the prose out of pages. Start at {@link
 * org.madinlp.format.input.DocumentKind}.
 */
@Internal
@NullMarked
package org.madinlp.format.input;

import org.jspecify.annotations.NullMarked;
import org.madinlp.text.Internal;
