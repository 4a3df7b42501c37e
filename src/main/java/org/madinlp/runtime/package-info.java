/**
 * What speed on the JVM takes, apart from any language: caches that need no lock, loads ahead of
 * need, and limits on inlining. Start at {@link org.madinlp.runtime.AssociativeCache}.
 */
@Internal
@NullMarked
package org.madinlp.runtime;

import org.jspecify.annotations.NullMarked;
import org.madinlp.text.Internal;
