package org.madinlp.bilingual.alignment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.madinlp.bilingual.EnglishWord;
import org.madinlp.learn.ModelFormat;
import org.madinlp.learn.Vocabulary;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.Source;

/** Word translation between Korean head morphemes and English, both ways. Thread-safe. */
public final class TranslationModel {
  /** The shipped model. */
  public static final Source DEFAULT = Source.shipped("models/translation.madi");

  /** Pairs with more words on a side get no links. */
  static final int MAX_WORDS = 200;

  private static final ModelFormat FORMAT = new ModelFormat("translation", 1);

  private final Vocabulary korean;
  private final Vocabulary english;
  private final IbmModel toEnglish;
  private final IbmModel toKorean;

  /**
   * Two tokens, counted from 0, that the model has reason to link.
   *
   * @param votes how many of the two directions' best alignments link them
   * @param probability the geometric mean of the two directions' translation probabilities
   */
  public record Candidate(int korean, int english, int votes, double probability) {}

  TranslationModel(Vocabulary korean, Vocabulary english, IbmModel toEnglish, IbmModel toKorean) {
    this.korean = korean;
    this.english = english;
    this.toEnglish = toEnglish;
    this.toKorean = toKorean;
  }

  public static TranslationModel load(Source source) {
    return FORMAT.read(
        source,
        in -> {
          Vocabulary korean = Vocabulary.read(in);
          Vocabulary english = Vocabulary.read(in);
          return new TranslationModel(
              korean,
              english,
              IbmModel.read(in, korean.size() + 1),
              IbmModel.read(in, english.size() + 1));
        });
  }

  public void save(Path file) {
    FORMAT.write(
        file,
        out -> {
          korean.write(out);
          english.write(out);
          toEnglish.write(out);
          toKorean.write(out);
        });
  }

  /**
   * The pairs of tokens that either table knows, in Korean order. An alignment must put every word
   * somewhere, so its links between words that never met are mere guesses, and are left out.
   */
  public List<Candidate> candidates(Sentence koreanSentence, List<EnglishWord> englishWords) {
    Bitext pair =
        new Bitext(
            TranslationWords.korean(koreanSentence, korean::idOf),
            TranslationWords.english(englishWords, english::idOf));
    List<Candidate> candidates = new ArrayList<>();
    if (Math.min(pair.sources(), pair.targets()) == 0
        || Math.max(pair.sources(), pair.targets()) > MAX_WORDS) {
      return candidates;
    }
    float[][] forward = toEnglish.translations(pair, toEnglish.cells(pair));
    float[][] backward = toKorean.translations(pair.reversed(), toKorean.cells(pair.reversed()));
    int[] koreanOf = toEnglish.align(pair, forward);
    int[] englishOf = toKorean.align(pair.reversed(), backward);
    for (int k = 0; k < pair.sources(); k++) {
      for (int e = 0; e < pair.targets(); e++) {
        if (Math.max(forward[e][k + 1], backward[k][e + 1]) > TranslationTable.FLOOR) {
          candidates.add(
              new Candidate(
                  pair.source().get(k).token(),
                  pair.target().get(e).token(),
                  (koreanOf[e] == k + 1 ? 1 : 0) + (englishOf[k] == e + 1 ? 1 : 0),
                  Math.sqrt((double) forward[e][k + 1] * backward[k][e + 1])));
        }
      }
    }
    return candidates;
  }
}
