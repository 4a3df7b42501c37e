/**
 * The options of a pipeline, which model serves which name, and the cache through which all
 * pipelines and engines share the models. Start at {@link org.madinlp.models.Models}.
 */
@Internal
@NullMarked
package org.madinlp.models;

import org.jspecify.annotations.NullMarked;
import org.madinlp.text.Internal;
