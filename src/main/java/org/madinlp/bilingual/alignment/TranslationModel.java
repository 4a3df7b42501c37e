package org.madinlp.bilingual.alignment;

import java.nio.file.Path;
import java.util.List;
import org.madinlp.bilingual.EnglishWord;
import org.madinlp.learn.ModelFormat;
import org.madinlp.learn.Vocabulary;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.Source;

/** Word translation between Korean morphemes and English words, both ways. Thread-safe. */
public final class TranslationModel {
  /** The shipped model. */
  public static final Source DEFAULT = Source.shipped("models/translation.madi");

  /** Pairs with more words on a side get no links. */
  static final int MAX_WORDS = 200;

  /** The share of a translation's probability that the words' relatives get. */
  private static final float KIN = 0.3f;

  private static final ModelFormat FORMAT = format(TranslationWords.LEMMAS);

  private final TranslationWords words;
  private final Vocabulary korean;
  private final Vocabulary english;
  private final IbmModel toEnglish;
  private final IbmModel toKorean;
  private final Relatives relatives;

  /**
   * Two tokens, counted from 0, that the model has reason to link.
   *
   * @param votes how many of the two directions' best alignments link them, as {@link
   *     Symmetrization} corrects it. An English word has at most one link with two
   * @param probability the geometric mean of the two directions' translation probabilities
   * @param isGuess whether only their positions speak for the link
   */
  public record Candidate(
      int korean, int english, int votes, double probability, boolean isGuess) {}

  TranslationModel(
      TranslationWords words,
      Vocabulary korean,
      Vocabulary english,
      IbmModel toEnglish,
      IbmModel toKorean) {
    this.words = words;
    this.korean = korean;
    this.english = english;
    this.toEnglish = toEnglish;
    this.toKorean = toKorean;
    relatives = new Relatives(korean, english);
  }

  private static ModelFormat format(TranslationWords words) {
    return new ModelFormat("translation", words.version);
  }

  public static TranslationModel load(Source source) {
    return FORMAT.read(
        source,
        in -> {
          Vocabulary korean = Vocabulary.read(in);
          Vocabulary english = Vocabulary.read(in);
          return new TranslationModel(
              in.version() == 1 ? TranslationWords.HEADS : TranslationWords.LEMMAS,
              korean,
              english,
              IbmModel.read(in, korean.size() + 1),
              IbmModel.read(in, english.size() + 1));
        });
  }

  public void save(Path file) {
    format(words)
        .write(
            file,
            out -> {
              korean.write(out);
              english.write(out);
              toEnglish.write(out);
              toKorean.write(out);
            });
  }

  /**
   * The pairs of words that either table knows, or that are spelled or sound alike, and the guesses
   * on which both directions agree, in Korean order. A token has the candidates of all its
   * morphemes.
   */
  public List<Candidate> candidates(Sentence koreanSentence, List<EnglishWord> englishWords) {
    Bitext pair =
        new Bitext(
            words.korean(koreanSentence, korean::idOf), words.english(englishWords, english::idOf));
    if (Math.min(pair.sources(), pair.targets()) == 0
        || Math.max(pair.sources(), pair.targets()) > MAX_WORDS) {
      return List.of();
    }
    float[][] forward = toEnglish.translations(pair, toEnglish.cells(pair));
    float[][] backward = toKorean.translations(pair.reversed(), toKorean.cells(pair.reversed()));
    backOff(pair, forward, backward);
    return Symmetrization.of(
        pair,
        new Symmetrization.Direction(forward, toEnglish.align(pair, forward)),
        new Symmetrization.Direction(backward, toKorean.align(pair.reversed(), backward)));
  }

  /** Raises the probabilities of words that sound alike, or whose relatives the tables pair. */
  private void backOff(Bitext pair, float[][] forward, float[][] backward) {
    boolean[][] alike = SoundAlikes.of(pair.source(), pair.target());
    List<int[]> englishKin = pair.target().stream().map(relatives::ofEnglish).toList();
    for (int k = 0; k < pair.sources(); k++) {
      int[] koreanKin = relatives.ofKorean(pair.source().get(k));
      for (int e = 0; e < pair.targets(); e++) {
        float bySound = alike[k][e] ? IbmModel.COPY : 0;
        float there = KIN * toEnglish.table().best(koreanKin, englishKin.get(e));
        float back = KIN * toKorean.table().best(englishKin.get(e), koreanKin);
        forward[e][k + 1] = Math.max(forward[e][k + 1], Math.max(bySound, there));
        backward[k][e + 1] = Math.max(backward[k][e + 1], Math.max(bySound, back));
      }
    }
  }
}
