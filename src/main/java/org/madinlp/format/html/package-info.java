/**
 * Draws sentences and pairs on a page that needs no other file. Start at {@link
 * org.madinlp.format.html.HtmlPage}.
 */
@Internal
@NullMarked
package org.madinlp.format.html;

import org.jspecify.annotations.NullMarked;
import org.madinlp.text.Internal;
