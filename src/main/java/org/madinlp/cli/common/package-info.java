/**
 * What the commands share: the standard streams, common options and the usage error. Start at
 * {@link org.madinlp.cli.common.Console}.
 */
@Internal
@NullMarked
package org.madinlp.cli.common;

import org.jspecify.annotations.NullMarked;
import org.madinlp.text.Internal;
