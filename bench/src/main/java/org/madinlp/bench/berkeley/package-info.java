/** Madi's latent grammar beside the Berkeley parser's. */
@NullMarked
package org.madinlp.bench.berkeley;

import org.jspecify.annotations.NullMarked;
