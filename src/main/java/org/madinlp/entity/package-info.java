/**
 * Finds names, dates and amounts with their values, and noun phrases. Start at {@link
 * org.madinlp.entity.EntityRecognizer}.
 */
@Internal
@NullMarked
package org.madinlp.entity;

import org.jspecify.annotations.NullMarked;
import org.madinlp.text.Internal;
