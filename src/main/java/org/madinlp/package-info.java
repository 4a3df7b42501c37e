/**
 * Madi for plain Java programs. Start at {@link org.madinlp.Madi}, or at {@link
 * org.madinlp.PairParser} for Korean with English.
 */
@NullMarked
package org.madinlp;

import org.jspecify.annotations.NullMarked;
