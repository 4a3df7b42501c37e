/**
 * Which model serves which name, and the cache through which all pipelines and engines share them.
 * Start at {@link org.madinlp.models.Models}.
 */
@Internal
@NullMarked
package org.madinlp.models;

import org.jspecify.annotations.NullMarked;
import org.madinlp.text.Internal;
