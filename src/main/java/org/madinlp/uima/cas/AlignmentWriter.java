package org.madinlp.uima.cas;

import java.util.List;
import java.util.Locale;
import org.madinlp.bilingual.Link;
import org.madinlp.bilingual.ParsedPair;
import org.madinlp.uima.type.Alignment;

/**
 * Writes what is aligned in a pair of sentences, in both views. An annotation gives its counterpart
 * by offsets, because DKPro's validation refuses a reference into another view.
 */
public record AlignmentWriter(CasSentence korean, CasSentence english, ParsedPair pair) {
  public void write() {
    join(
        "sentence",
        new Alignment(korean.jcas(), korean.begin(), korean.end()),
        new Alignment(english.jcas(), english.begin(), english.end()));
    pair.phrases().forEach(link -> add("phrase", link));
    List<Link> oneToOne = pair.links();
    pair.allLinks().forEach(link -> add(oneToOne.contains(link) ? "word" : "part", link));
  }

  private void add(String level, Link link) {
    join(
        level,
        new Alignment(korean.jcas(), link.koreanBegin(), link.koreanEnd()),
        new Alignment(english.jcas(), link.englishBegin(), link.englishEnd()));
  }

  private void join(String level, Alignment one, Alignment other) {
    point(level, one, other);
    point(level, other, one);
  }

  private void point(String level, Alignment from, Alignment to) {
    from.setCounterpartText(to.getCoveredText());
    from.setCounterpartView(to.getView().getViewName());
    from.setCounterpartBegin(to.getBegin());
    from.setCounterpartEnd(to.getEnd());
    from.setLevel(level);
    from.setSearch(pair.search().name().toLowerCase(Locale.ROOT));
    from.addToIndexes();
  }
}
