package org.madinlp.granularity;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.madinlp.sentence.Granularity;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Token;

/**
 * Merges the morphemes of each token to a level of granularity, by the rules of merges.tsv. The
 * fine morphemes stay beside the refined ones. Thread-safe.
 */
public final class Refiner {
  private static final Map<Granularity, MergeTable> TABLES = tables();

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
    MergeTable table = Objects.requireNonNull(TABLES.get(level));
    Token[] refined = new Token[tokens.size()];
    for (int i = 0; i < refined.length; i++) {
      Token token = tokens.get(i);
      refined[i] = token.withRefined(table.merge(token.morphemes()), level);
    }
    return sentence.withTokens(List.of(refined));
  }

  /** The morphemes of one token at a level. If nothing merges, nothing is allocated. */
  public static List<Morpheme> refine(List<Morpheme> morphemes, Granularity level) {
    return Objects.requireNonNull(TABLES.get(level)).merge(morphemes);
  }

  private static Map<Granularity, MergeTable> tables() {
    List<MergeRule> rules = MergeRule.shipped();
    Map<Granularity, MergeTable> tables = new EnumMap<>(Granularity.class);
    for (Granularity level : Granularity.values()) {
      tables.put(level, new MergeTable(rules, level));
    }
    return tables;
  }
}
