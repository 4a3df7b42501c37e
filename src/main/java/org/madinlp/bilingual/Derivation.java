package org.madinlp.bilingual;

import java.util.List;

/** A tree of a {@link Chart}'s items. A word has no children, and any other item one or two. */
record Derivation(long item, Span span, List<Derivation> children) {}
