package org.madinlp.granularity;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.madinlp.sentence.Granularity;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Token;

/**
 * Merges the morphemes of each token to a level of granularity, by the rules of merges.tsv. The
 * fine morphemes stay beside the refined ones. Thread-safe.
 */
public final class Refiner {
  private static final List<MergeRule> RULES = MergeRule.shipped();

  /** Filled on demand, since most runs need one level and all would delay the first tree. */
  private static final Map<Granularity, MergeTable> TABLES = new ConcurrentHashMap<>();

  private Refiner() {}

  /** The sentence with each token refined from its fine morphemes; itself, if it is so already. */
  public static Sentence refine(Sentence sentence, Granularity level) {
    List<Token> tokens = sentence.tokens();
    int done = 0;
    while (done < tokens.size() && tokens.get(done).granularity() == level) {
      done++;
    }
    if (done == tokens.size()) {
      return sentence;
    }
    MergeTable table = table(level);
    Token[] refined = new Token[tokens.size()];
    for (int i = 0; i < refined.length; i++) {
      Token token = tokens.get(i);
      refined[i] = token.withRefined(table.merge(token.morphemes()), level);
    }
    return sentence.withTokens(List.of(refined));
  }

  /** The morphemes of one token at a level. If nothing merges, nothing is allocated. */
  public static List<Morpheme> refine(List<Morpheme> morphemes, Granularity level) {
    return table(level).merge(morphemes);
  }

  private static MergeTable table(Granularity level) {
    MergeTable table = TABLES.get(level);
    return table != null
        ? table
        : TABLES.computeIfAbsent(level, unused -> new MergeTable(RULES, level));
  }
}
