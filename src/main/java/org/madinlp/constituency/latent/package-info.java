/**
 * Grammars with latent annotations, learned by splitting, merging and smoothing (Petrov et al.
 * 2006).
 */
@NullMarked
package org.madinlp.constituency.latent;

import org.jspecify.annotations.NullMarked;
