/**
 * Measures the speed, start-up time and size of Madi and its peers. {@code bench/run} starts it.
 */
@NullMarked
package org.madinlp.bench.speed;

import org.jspecify.annotations.NullMarked;
