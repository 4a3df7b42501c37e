package org.madinlp.bilingual.chart;

import java.util.List;
import org.madinlp.bilingual.WordSpan;

/** A tree of a {@link Chart}'s items. A word has no children, and any other item one or two. */
public record Derivation(long item, WordSpan span, List<Derivation> children) {}
