/**
 * Dependency parsing: what the methods share, and a sub-package for each. Start at {@link
 * org.madinlp.dependency.DependencyParser}.
 */
@Internal
@NullMarked
package org.madinlp.dependency;

import org.jspecify.annotations.NullMarked;
import org.madinlp.text.Internal;
