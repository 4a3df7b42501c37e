/** Madi for plain Java programs. */
@NullMarked
package org.madinlp;

import org.jspecify.annotations.NullMarked;
