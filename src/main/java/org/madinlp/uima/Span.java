package org.madinlp.uima;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.apache.uima.cas.text.AnnotationFS;

/** A stretch of the document text, with its end exclusive. */
record Span(int begin, int end) {
  /** The part of an annotation that lies inside a text of this length. */
  static Span of(AnnotationFS annotation, int length) {
    int begin = Math.min(Math.max(annotation.getBegin(), 0), length);
    return new Span(begin, Math.min(Math.max(annotation.getEnd(), begin), length));
  }

  boolean isEmpty() {
    return begin == end;
  }

  String in(String text) {
    return text.substring(begin, end);
  }

  /** The longest parts of this span in which no character is taken. */
  List<Span> without(BitSet taken) {
    List<Span> parts = new ArrayList<>(1);
    // Not nextSetBit, whose search would run on far past a short span.
    int start = begin;
    for (int i = begin; i <= end; i++) {
      if (i == end || taken.get(i)) {
        if (start < i) {
          parts.add(new Span(start, i));
        }
        start = i + 1;
      }
    }
    return parts;
  }
}
