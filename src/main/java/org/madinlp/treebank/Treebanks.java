package org.madinlp.treebank;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Token;
import org.madinlp.text.Source;

/** Whole treebanks, for training. {@link TreebankReader} streams them. */
public final class Treebanks {
  private Treebanks() {}

  /** All sentences of a KLUE-DP or CoNLL-U file, as {@link TreebankReader} gives them. */
  public static List<Sentence> read(
      Source source, @Nullable Charset charset, Consumer<String> warnings) {
    List<Sentence> sentences = new ArrayList<>();
    forEach(source, charset, warnings, sentences::add);
    return sentences;
  }

  /** The same sentences, one by one. */
  public static void forEach(
      Source source,
      @Nullable Charset charset,
      Consumer<String> warnings,
      Consumer<Sentence> action) {
    try (TreebankReader reader = TreebankReader.open(source, charset, warnings)) {
      for (Sentence sentence; (sentence = reader.read()) != null; ) {
        action.accept(sentence);
      }
    }
  }

  /**
   * The sentence with its morphemes as KLUE would write them (하 + 였 for 하 + 았, MMD for MM). Reading
   * keeps Sejong-tagged morphemes as they are given, so trainers that mix treebanks call this.
   */
  public static Sentence withKlueMorphemes(Sentence sentence) {
    return sentence.withTokens(sentence.tokens().stream().map(Treebanks::respell).toList());
  }

  private static Token respell(Token token) {
    if (token.morphemes().isEmpty()) {
      return token;
    }
    return token
        .withMorphemes(
            MorphemeSpans.place(
                KlueSpelling.apply(token.morphemes(), token.text()), token.text(), token.begin()))
        .withUpos(token.upos());
  }
}
