/** Madi for plain Java programs: start at {@link org.madinlp.Madi}. */
@NullMarked
package org.madinlp;

import org.jspecify.annotations.NullMarked;
