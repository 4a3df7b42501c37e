/**
 * Tells who did what: the arguments of each predicate in a tree, and their cases. Start at {@link
 * org.madinlp.roles.CaseResolver}.
 */
@Internal
@NullMarked
package org.madinlp.roles;

import org.jspecify.annotations.NullMarked;
import org.madinlp.text.Internal;
