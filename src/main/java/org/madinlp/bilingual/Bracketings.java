package org.madinlp.bilingual;

import java.util.List;

/** All binary bracketings of some words that cross none of the given spans. All score alike. */
record Bracketings(int size, List<Span> respected) implements Chart {
  @Override
  public long root() {
    return item(0, size);
  }

  @Override
  public Span span(long item) {
    return new Span((int) (item >> 32), (int) item);
  }

  @Override
  public void edges(long item, Edges edges) {
    Span span = span(item);
    for (int split = span.begin() + 1; split < span.end(); split++) {
      if (isAllowed(new Span(span.begin(), split)) && isAllowed(new Span(split, span.end()))) {
        edges.add(item(span.begin(), split), item(split, span.end()), 0);
      }
    }
  }

  private boolean isAllowed(Span span) {
    return respected.stream().noneMatch(span::crosses);
  }

  private static long item(long begin, int end) {
    return begin << 32 | end;
  }
}
