/**
 * Finds the layout inside plain text: chats, quoted mail, subtitles, Markdown and hard-wrapped
 * lines. Start at {@link org.madinlp.segment.layout.Layout}.
 */
@Internal
@NullMarked
package org.madinlp.segment.layout;

import org.jspecify.annotations.NullMarked;
import org.madinlp.text.Internal;
