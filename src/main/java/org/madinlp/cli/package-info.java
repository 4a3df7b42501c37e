/** The {@code madi} command: thin adapters from options and files to the library. */
@NullMarked
package org.madinlp.cli;

import org.jspecify.annotations.NullMarked;
