package org.madinlp.eval.trial;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.UnaryOperator;
import org.madinlp.dependency.DependencyParser;
import org.madinlp.dependency.neural.NeuralModel;
import org.madinlp.dependency.neural.NeuralParser;
import org.madinlp.eval.AnnotatedFile;
import org.madinlp.eval.DependencyScores;
import org.madinlp.eval.Score;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.Source;
import org.madinlp.treebank.convert.HeadFinal;
import org.madinlp.treebank.format.ConlluWriter;
import org.madinlp.treebank.format.KlueWriter;

/** Held-out trees of one scheme, scored as {@code madi evaluate} does, on their own tokens. */
public final class ParserDevSet {
  private final String scheme;
  private final List<Sentence> inputs;
  private final AnnotatedFile gold;

  public ParserDevSet(String scheme, List<Sentence> sentences, UnaryOperator<Sentence> analyzer) {
    this.scheme = scheme;
    this.inputs = sentences.stream().map(analyzer).toList();
    this.gold = analysis(sentences, isHeadFinal() ? HeadFinal::convert : UnaryOperator.identity());
  }

  /** As in {@code sejong uas=89.60 las=86.50}. */
  public String scores(NeuralModel model) {
    return scores(model.parser(scheme));
  }

  public String scores(DependencyParser parser) {
    return DependencyScores.of(gold, analysis(inputs, parser::parse)).stream()
        .filter(score -> !score.name().equals("tokens"))
        .map(Score::toString)
        .collect(joining(" ", scheme + " ", ""));
  }

  List<Score> measure(DependencyParser parser) {
    return DependencyScores.of(gold, analysis(inputs, parser::parse));
  }

  private boolean isHeadFinal() {
    return scheme.equals(NeuralParser.SEJONG);
  }

  private AnnotatedFile analysis(List<Sentence> sentences, UnaryOperator<Sentence> trees) {
    StringBuilder text = new StringBuilder();
    for (Sentence sentence : sentences) {
      if (isHeadFinal()) {
        KlueWriter.append(text, trees.apply(sentence), "dev", false);
      } else {
        ConlluWriter.append(text, trees.apply(sentence), "dev", false);
      }
    }
    return AnnotatedFile.read(Source.ofText("dev", text.toString()), null);
  }
}
