/**
 * Takes files and folders through a pipeline on several threads, to write the results or to mine
 * frames. Start at {@link org.madinlp.format.batch.BatchAnalyzer}.
 */
@Internal
@NullMarked
package org.madinlp.format.batch;

import org.jspecify.annotations.NullMarked;
import org.madinlp.text.Internal;
