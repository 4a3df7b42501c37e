/**
 * Grammars with latent annotations, learned by splitting, merging and smoothing (Petrov et al.
 * 2006). Start at {@link org.madinlp.constituency.latent.LatentModel}.
 */
@Internal
@NullMarked
package org.madinlp.constituency.latent;

import org.jspecify.annotations.NullMarked;
import org.madinlp.text.Internal;
