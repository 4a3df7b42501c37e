/** Runs the peers that are Java libraries for {@code bench/accuracy}. */
@NullMarked
package org.madinlp.bench.accuracy;

import org.jspecify.annotations.NullMarked;
