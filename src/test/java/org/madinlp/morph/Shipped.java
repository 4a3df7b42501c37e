package org.madinlp.morph;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.madinlp.morph.lexicon.TypoTable;
import org.madinlp.morph.user.UserDictionary;
import org.madinlp.segment.Segmenter;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.Source;

/** The shipped models, loaded once for the tests of the analyser. */
public final class Shipped {
  public static final Segmenter SEGMENTER = Segmenter.load(Segmenter.DEFAULT_MODEL);
  public static final MorphModel MODEL = MorphModel.load(MorphModel.DEFAULT);
  public static final TypoTable TYPOS = TypoTable.load(TypoTable.DEFAULT);
  public static final MorphAnalyzer ANALYZER =
      new MorphAnalyzer(MODEL, UserDictionary.EMPTY, TYPOS);

  private Shipped() {}

  public static UserDictionary dictionary(String... lines) {
    return UserDictionary.load(Source.ofText("user.dic", String.join("\n", lines)), null);
  }

  public static Sentence analyze(String text, String... entries) {
    MorphAnalyzer analyzer =
        entries.length == 0 ? ANALYZER : new MorphAnalyzer(MODEL, dictionary(entries), TYPOS);
    return analyzer.analyze(SEGMENTER.tokenize(text, 0));
  }

  public static List<Morpheme> morphemes(Sentence sentence) {
    return sentence.tokens().stream().flatMap(token -> token.morphemes().stream()).toList();
  }

  public static String notation(Sentence sentence) {
    return morphemes(sentence).stream().map(Morpheme::toString).collect(joining(" "));
  }

  public static String morphemesOf(String text, String... entries) {
    return notation(analyze(text, entries));
  }
}
