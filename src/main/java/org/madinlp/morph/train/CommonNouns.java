package org.madinlp.morph.train;

import java.util.ArrayList;
import java.util.List;
import org.madinlp.morph.lexicon.SystemDictionary;
import org.madinlp.morph.lexicon.TagSets;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Tag;
import org.madinlp.sentence.Token;

/** Corrects a teacher that takes loanwords for names: 매크로 is a common noun. */
final class CommonNouns {
  private CommonNouns() {}

  /** The sentence with no name that the dictionary has as a common noun alone. */
  static Sentence restored(Sentence sentence) {
    return sentence.withTokens(sentence.tokens().stream().map(CommonNouns::restored).toList());
  }

  private static Token restored(Token token) {
    List<Morpheme> morphemes = null;
    for (int i = 0; i < token.morphemes().size(); i++) {
      Morpheme morpheme = token.morphemes().get(i);
      if (morpheme.tag() == Tag.NNP && isOnlyCommon(morpheme.form())) {
        morphemes = morphemes == null ? new ArrayList<>(token.morphemes()) : morphemes;
        morphemes.set(i, new Morpheme(morpheme.form(), Tag.NNG, morpheme.begin(), morpheme.end()));
      }
    }
    return morphemes == null ? token : token.withMorphemes(morphemes);
  }

  /** One syllable is too often a surname. */
  private static boolean isOnlyCommon(String form) {
    long tags = SystemDictionary.shipped().entry(form).costedTags();
    return form.length() > 1 && TagSets.has(tags, Tag.NNG) && !TagSets.has(tags, Tag.NNP);
  }
}
