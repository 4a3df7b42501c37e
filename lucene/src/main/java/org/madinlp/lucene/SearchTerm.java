package org.madinlp.lucene;

import java.util.List;
import org.madinlp.sentence.Tag;

/**
 * A word or an affix as it is indexed.
 *
 * @param text its dictionary form
 * @param tag its part of speech
 * @param begin where what a highlighter should mark begins
 * @param end where that ends, exclusive
 * @param parts two or more if it is a compound, and else none
 */
record SearchTerm(String text, Tag tag, int begin, int end, List<SearchTerm> parts) {}
