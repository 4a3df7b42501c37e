package org.madinlp.morph.train;

import java.util.List;
import org.madinlp.morph.lattice.Lemma;
import org.madinlp.morph.lexicon.MorphemeKeys;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Tag;

/**
 * What a teacher's analysis is trusted for: the lemma, what else the word holds, and how it closes.
 * Whether a compound verb or a run of endings is divided is a convention, which only the treebanks
 * may teach.
 */
final class LooseAnalysis {

  private LooseAnalysis() {}

  /** A key that two analyses share if they differ in conventions alone. */
  static int of(List<Morpheme> morphemes, Lemma lemma) {
    int key = MorphemeKeys.extend(lemma.key(), lemma.hasName() ? '*' : ' ');
    char previous = 0;
    for (int i = 0; i < morphemes.size(); i++) {
      Morpheme morpheme = morphemes.get(i);
      if (i >= lemma.first() && i < lemma.end()) {
        if (i > lemma.first() && isFreeNoun(morphemes.get(i - 1)) && isFreeNoun(morpheme)) {
          key = MorphemeKeys.extend(key, (char) (morpheme.begin() - morphemes.get(0).begin()));
        }
        continue;
      }
      char kind = morpheme.tag().name().charAt(0);
      if (kind != previous || !morpheme.tag().isFunctional()) {
        key = MorphemeKeys.extend(key, kind);
      }
      previous = kind;
    }
    Tag last = morphemes.get(morphemes.size() - 1).tag();
    return last.isFunctional() ? MorphemeKeys.extend(key, (char) last.id()) : key;
  }

  /** One syllable may be called an affix as well as a noun. */
  private static boolean isFreeNoun(Morpheme morpheme) {
    return morpheme.tag().isNominal() && morpheme.form().length() > 1;
  }
}
