/**
 * The Korean grammar, and the search for two trees and their links together (Smith and Smith 2004,
 * section 2). Start at {@link org.madinlp.bilingual.joint.JointParser}.
 */
@Internal
@NullMarked
package org.madinlp.bilingual.joint;

import org.jspecify.annotations.NullMarked;
import org.madinlp.text.Internal;
