package org.madinlp.uima.cas;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.apache.uima.cas.text.AnnotationFS;

/** A stretch of the document text, with its end exclusive. */
public record TextSpan(int begin, int end) {
  /** The part of an annotation that lies inside a text of this length. */
  static TextSpan of(AnnotationFS annotation, int length) {
    int begin = Math.min(Math.max(annotation.getBegin(), 0), length);
    return new TextSpan(begin, Math.min(Math.max(annotation.getEnd(), begin), length));
  }

  boolean isEmpty() {
    return begin == end;
  }

  public String in(String text) {
    return text.substring(begin, end);
  }

  /** The longest parts of this span in which no character is taken. */
  List<TextSpan> without(BitSet taken) {
    List<TextSpan> parts = new ArrayList<>(1);
    // Not nextSetBit, whose search would run on far past a short span.
    int start = begin;
    for (int i = begin; i <= end; i++) {
      if (i == end || taken.get(i)) {
        if (start < i) {
          parts.add(new TextSpan(start, i));
        }
        start = i + 1;
      }
    }
    return parts;
  }
}
