/**
 * Reads tables as offices save them: CSV, TSV and JSON Lines. Only the command line has the
 * libraries that this needs. Start at {@link org.madinlp.text.table.TableReader}.
 */
@Internal
@NullMarked
package org.madinlp.text.table;

import org.jspecify.annotations.NullMarked;
import org.madinlp.text.Internal;
