package org.madinlp.bilingual.joint;

import java.util.List;
import org.madinlp.bilingual.chart.ForestBuilder;
import org.madinlp.constituency.LeafParser;
import org.madinlp.sentence.PhraseTree;

/** Parses Korean with the bilingual parser's grammar alone. Thread-safe. */
public final class KoreanParser extends LeafParser {
  private final KoreanGrammar grammar;

  public KoreanParser(KoreanGrammar grammar) {
    this.grammar = grammar;
  }

  @Override
  protected PhraseTree parsePiece(List<List<PhraseTree>> words) {
    KoreanChart chart = new KoreanChart(grammar, words);
    return chart.tree(new ForestBuilder(chart).forest().best(), span -> true);
  }
}
