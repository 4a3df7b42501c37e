/**
 * The command line's CAS files, in XMI and JSON. Start at {@link
 * org.madinlp.uima.file.CasFileWriter}.
 */
@Internal
@NullMarked
package org.madinlp.uima.file;

import org.jspecify.annotations.NullMarked;
import org.madinlp.text.Internal;
