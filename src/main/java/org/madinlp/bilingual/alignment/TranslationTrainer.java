package org.madinlp.bilingual.alignment;

import java.util.ArrayList;
import java.util.List;
import org.madinlp.bilingual.EnglishWord;
import org.madinlp.learn.Progress;
import org.madinlp.learn.Vocabulary;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.BadInputException;

/** Trains IBM models 1 to 4 in both directions. It uses no random numbers. Not thread-safe. */
public final class TranslationTrainer {
  /** A pair with more words on a side is left out. */
  public static final int MAX_WORDS = 60;

  /** Less probable translations are not kept in the model. */
  private static final float LEAST_KEPT = 1e-3f;

  private static final TranslationWords WORDS = TranslationWords.LEMMAS;

  private final Vocabulary korean = new Vocabulary();
  private final Vocabulary english = new Vocabulary();

  /** With Korean as the source. */
  private final List<Bitext> corpus = new ArrayList<>();

  /** Adds an analysed pair, unless a side has no words or too many. Says whether it did. */
  public boolean add(Sentence koreanSentence, List<EnglishWord> englishWords) {
    int koreanSize = WORDS.korean(koreanSentence, korean::idOf).size();
    int englishSize = WORDS.english(englishWords, english::idOf).size();
    if (Math.min(koreanSize, englishSize) == 0 || Math.max(koreanSize, englishSize) > MAX_WORDS) {
      return false;
    }
    return corpus.add(
        new Bitext(
            WORDS.korean(koreanSentence, korean::add), WORDS.english(englishWords, english::add)));
  }

  /**
   * Trains each model in turn, from the one before.
   *
   * @param iterations those of model 1, model 2 and so on; the last model named is the one kept
   * @throws BadInputException if no pair was added
   */
  public TranslationModel train(List<Integer> iterations, Progress progress) {
    if (corpus.isEmpty()) {
      throw new BadInputException("no pair of 1 to " + MAX_WORDS + " words a side to train on");
    }
    progress.begin("translation", 2L * iterations.stream().mapToInt(Integer::intValue).sum());
    List<Bitext> reversed = corpus.stream().map(Bitext::reversed).toList();
    return new TranslationModel(
        WORDS,
        korean,
        english,
        train(corpus, korean.size() + 1, iterations, progress),
        train(reversed, english.size() + 1, iterations, progress));
  }

  private static IbmModel train(
      List<Bitext> corpus, int sourceWords, List<Integer> iterations, Progress progress) {
    IbmModel model = new IbmCounts(TranslationTable.uniform(corpus, sourceWords)).estimate(1);
    for (int number = 1; number <= iterations.size(); number++) {
      model = model.asModel(number);
      for (int iteration = 0; iteration < iterations.get(number - 1); iteration++) {
        IbmCounts counts = new IbmCounts(model.table());
        for (Bitext pair : corpus) {
          counts.add(model, pair);
        }
        model = counts.estimate(number);
        progress.advance(1);
      }
    }
    return model.withTable(model.table().pruned(LEAST_KEPT));
  }
}
