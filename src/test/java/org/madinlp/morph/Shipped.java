package org.madinlp.morph;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.madinlp.segment.Segmenter;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.Source;

/** The shipped models, loaded once for the tests of this package. */
final class Shipped {
  static final Segmenter SEGMENTER = Segmenter.load(Segmenter.DEFAULT_MODEL);
  static final MorphModel MODEL = MorphModel.load(MorphModel.DEFAULT);
  static final MorphAnalyzer ANALYZER = new MorphAnalyzer(MODEL, UserDictionary.EMPTY);

  private Shipped() {}

  static UserDictionary dictionary(String... lines) {
    return UserDictionary.load(Source.ofText("user.dic", String.join("\n", lines)), null);
  }

  static Sentence analyze(String text, String... entries) {
    MorphAnalyzer analyzer =
        entries.length == 0 ? ANALYZER : new MorphAnalyzer(MODEL, dictionary(entries));
    return analyzer.analyze(SEGMENTER.tokenize(text, 0));
  }

  static List<Morpheme> morphemes(Sentence sentence) {
    return sentence.tokens().stream().flatMap(token -> token.morphemes().stream()).toList();
  }

  static String notation(Sentence sentence) {
    return morphemes(sentence).stream().map(Morpheme::toString).collect(joining(" "));
  }

  static String morphemesOf(String text, String... entries) {
    return notation(analyze(text, entries));
  }
}
