/**
 * The {@code madi} command: options in, one call, exit status out. Start at {@link
 * org.madinlp.cli.Main}.
 */
@Internal
@NullMarked
package org.madinlp.cli;

import org.jspecify.annotations.NullMarked;
import org.madinlp.text.Internal;
