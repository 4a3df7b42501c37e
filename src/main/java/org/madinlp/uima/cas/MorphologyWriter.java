package org.madinlp.uima.cas;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.List;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Sentence;
import org.madinlp.uima.type.KoreanMorpheme;
import org.madinlp.uima.type.RefinedMorpheme;

/** Writes the morphemes and lemmas of an analysed sentence. */
public final class MorphologyWriter {
  private MorphologyWriter() {}

  public static void addMorphemes(CasSentence view, Sentence analysed) {
    for (var word : analysed.tokens()) {
      List<Morpheme> morphemes = word.morphemes();
      for (int order = 0; order < morphemes.size(); order++) {
        Morpheme morpheme = morphemes.get(order);
        var annotation = new KoreanMorpheme(view.jcas(), morpheme.begin(), morpheme.end());
        annotation.setForm(morpheme.form());
        annotation.setMorphTag(morpheme.tag().name());
        annotation.setOrder(order);
        annotation.addToIndexes();
      }
    }
  }

  public static void addRefined(CasSentence view, Sentence refined) {
    for (var word : refined.tokens()) {
      List<Morpheme> morphemes = word.refined();
      for (int order = 0; order < morphemes.size(); order++) {
        Morpheme morpheme = morphemes.get(order);
        var annotation = new RefinedMorpheme(view.jcas(), morpheme.begin(), morpheme.end());
        annotation.setForm(morpheme.form());
        annotation.setMorphTag(morpheme.tag().name());
        annotation.setOrder(order);
        annotation.setGranularity(word.granularity().name());
        annotation.addToIndexes();
      }
    }
  }

  public static void addLemmas(CasSentence view, Sentence analysed, LemmaStyle style) {
    for (int i = 0; i < view.tokens().size(); i++) {
      Token token = view.tokens().get(i);
      Lemma lemma = new Lemma(view.jcas(), token.getBegin(), token.getEnd());
      lemma.setValue(style.of(analysed.tokens().get(i)));
      lemma.addToIndexes();
      token.setLemma(lemma);
    }
  }
}
