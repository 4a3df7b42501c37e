/** Phrase-structure parsing: what the methods share, and the one that converts dependencies. */
@NullMarked
package org.madinlp.constituency;

import org.jspecify.annotations.NullMarked;
