package org.madinlp.bilingual.joint;

import java.util.List;
import org.madinlp.bilingual.WordSpan;
import org.madinlp.bilingual.chart.Chart;

/** All binary bracketings of some words that cross none of the given spans. All score alike. */
record Bracketings(int size, List<WordSpan> respected) implements Chart {
  @Override
  public long root() {
    return item(0, size);
  }

  @Override
  public WordSpan span(long item) {
    return new WordSpan((int) (item >> 32), (int) item);
  }

  @Override
  public void edges(long item, Edges edges) {
    WordSpan span = span(item);
    for (int split = span.begin() + 1; split < span.end(); split++) {
      if (isAllowed(new WordSpan(span.begin(), split))
          && isAllowed(new WordSpan(split, span.end()))) {
        edges.add(item(span.begin(), split), item(split, span.end()), 0);
      }
    }
  }

  private boolean isAllowed(WordSpan span) {
    return respected.stream().noneMatch(span::crosses);
  }

  private static long item(long begin, int end) {
    return begin << 32 | end;
  }
}
