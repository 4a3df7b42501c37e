/** Dependency parsing: the interface here, and a sub-package for each method. */
@NullMarked
package org.madinlp.dependency;

import org.jspecify.annotations.NullMarked;
