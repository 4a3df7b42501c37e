package org.madinlp.uima.cas;

import java.util.stream.Collectors;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Token;

/** What a Lemma holds. */
public enum LemmaStyle {
  /** 먹다 for 먹었다. */
  DICTIONARY,
  /** 먹+었+다, as in the Korean UD treebanks. */
  UD;

  String of(Token token) {
    return this == DICTIONARY || token.morphemes().isEmpty()
        ? token.lemma()
        : token.morphemes().stream().map(Morpheme::form).collect(Collectors.joining("+"));
  }
}
