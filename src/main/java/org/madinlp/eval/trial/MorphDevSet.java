package org.madinlp.eval.trial;

import java.util.List;
import org.madinlp.eval.AnnotatedFile;
import org.madinlp.eval.MorphologyScores;
import org.madinlp.eval.Score;
import org.madinlp.morph.MorphAnalyzer;
import org.madinlp.morph.MorphModel;
import org.madinlp.morph.lexicon.TypoTable;
import org.madinlp.morph.user.UserDictionary;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.Source;
import org.madinlp.treebank.format.KlueWriter;

/** Held-out morphemes, scored as {@code madi evaluate} does, on their own tokens. */
public final class MorphDevSet {
  private final List<Sentence> gold;

  /** Leaves out each sentence with a word that has no morphemes, which would count as an error. */
  public MorphDevSet(List<Sentence> sentences) {
    gold =
        sentences.stream()
            .filter(sentence -> sentence.tokens().stream().noneMatch(t -> t.morphemes().isEmpty()))
            .toList();
  }

  public String scores(MorphModel model) {
    MorphAnalyzer analyzer =
        new MorphAnalyzer(model, UserDictionary.EMPTY, TypoTable.load(TypoTable.DEFAULT));
    List<Sentence> system = gold.stream().map(analyzer::analyzeKeepingTokens).toList();
    return Score.line(MorphologyScores.of(asFile(gold), asFile(system)));
  }

  private static AnnotatedFile asFile(List<Sentence> sentences) {
    StringBuilder text = new StringBuilder();
    sentences.forEach(sentence -> KlueWriter.append(text, sentence, "dev", false));
    return AnnotatedFile.read(Source.ofText("dev", text.toString()), null);
  }
}
