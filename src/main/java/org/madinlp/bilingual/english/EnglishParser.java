package org.madinlp.bilingual.english;

import java.util.List;
import org.madinlp.bilingual.EnglishTree;
import org.madinlp.bilingual.EnglishWord;
import org.madinlp.bilingual.chart.ForestBuilder;

/** Parses English alone, in cubic time. Thread-safe. */
public final class EnglishParser {
  /** A longer sentence is parsed in pieces, whose roots attach to the first piece's. */
  static final int MAX_WORDS = 150;

  private final EnglishModel model;

  public EnglishParser(EnglishModel model) {
    this.model = model;
  }

  /** The best projective tree over one or more words. */
  public EnglishTree parse(List<EnglishWord> words) {
    int[] heads = new int[words.size()];
    int root = -1;
    for (int from = 0; from < words.size(); from += MAX_WORDS) {
      EnglishChart chart = chart(words.subList(from, Math.min(from + MAX_WORDS, words.size())));
      int[] piece = chart.heads(new ForestBuilder(chart).forest().best());
      for (int i = 0; i < piece.length; i++) {
        heads[from + i] = piece[i] < 0 ? root : from + piece[i];
        root = heads[from + i] < 0 ? from + i : root;
      }
    }
    return EnglishTree.of(words, heads);
  }

  /** The percentage of words, punctuation included, that get the head that they have here. */
  public double attachmentScore(List<EnglishTree> gold) {
    long correct = 0;
    long total = 0;
    for (EnglishTree expected : gold) {
      EnglishTree found = parse(expected.words());
      for (int word = 0; word < expected.words().size(); word++, total++) {
        correct += found.head(word) == expected.head(word) ? 1 : 0;
      }
    }
    return 100.0 * correct / Math.max(total, 1);
  }

  public EnglishChart chart(List<EnglishWord> words) {
    EnglishTemplates sentence = model.templates(words);
    return new EnglishChart(sentence, model.scores(model.rows(sentence)));
  }
}
