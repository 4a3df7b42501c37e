package org.madinlp.dependency.neural;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.madinlp.dependency.SentenceChunks;
import org.madinlp.learn.Matrices;
import org.madinlp.sentence.Sentence;
import org.madinlp.treebank.ModelLabelledTrees.Arc;

/**
 * Text as a teacher parses it, doubts included, for a student to imitate. Sentences of one word or
 * of very many are left out.
 */
public final class Lesson {
  /** A second teacher's part in the probabilities of heads. */
  private static final float SECOND_SHARE = 0.4f;

  /** Sentences with a teacher's trees, too many to keep in memory as they are. */
  @FunctionalInterface
  public interface LabelledText {
    void forEach(BiConsumer<Sentence, List<Arc>> action);
  }

  /** A sentence, its words in the scheme, and the teacher's parse of those. */
  record Example(Sentence sentence, List<ParserWord> words, Decoder.Parse parse) {}

  final String scheme;

  /** How often an epoch goes through the text. */
  final double weight;

  private final Consumer<Consumer<Example>> examples;

  private Lesson(String scheme, double weight, Consumer<Consumer<Example>> examples) {
    this.scheme = scheme;
    this.weight = weight;
    this.examples = examples;
  }

  /** The text as one of Madi's own networks parses it. */
  public static Lesson parsedBy(NeuralParser teacher, RawText text, double weight) {
    SchemeModel scheme = teacher.decoder().scheme();
    return new Lesson(
        scheme.name(),
        weight,
        action ->
            text.forEach(
                sentence -> {
                  List<ParserWord> words = ParserWord.of(sentence, scheme.name());
                  if (teaches(words)) {
                    action.accept(new Example(sentence, words, teacher.decoder().decode(words)));
                  }
                }));
  }

  /**
   * Text that another model has labelled.
   *
   * @param second a parser whose probabilities of heads are mixed in. Two teachers of unlike design
   *     seldom make the same error.
   */
  public static Lesson labelled(
      String scheme,
      LabelledText text,
      UnaryOperator<Sentence> analyzer,
      @Nullable NeuralParser second,
      double weight) {
    return new Lesson(
        scheme,
        weight,
        action ->
            text.forEach(
                (sentence, arcs) -> {
                  Sentence analyzed = analyzer.apply(sentence);
                  List<ParserWord> words = ParserWord.of(analyzed, scheme);
                  Decoder.Parse parse = teaches(words) ? parse(sentence, arcs, scheme) : null;
                  if (parse != null) {
                    if (second != null) {
                      mix(second.decoder().decode(words), parse);
                    }
                    action.accept(new Example(analyzed, words, parse));
                  }
                }));
  }

  void forEach(Consumer<Example> action) {
    examples.accept(action);
  }

  private static boolean teaches(List<ParserWord> words) {
    return words.size() > 1 && words.size() <= SentenceChunks.LONGEST;
  }

  /** Null if the scheme cannot have the tree. */
  private static Decoder.@Nullable Parse parse(Sentence sentence, List<Arc> arcs, String scheme) {
    SchemeTree tree = SchemeTree.of(sentence, scheme);
    if (!tree.fitsScheme()) {
      return null;
    }
    int[] wordOf = wordsOfTokens(sentence, SchemeModel.isHeadFinal(scheme));
    int size = tree.arcs().size();
    float[][] probabilities = Matrices.zeros(size, size);
    for (Arc arc : arcs) {
      int word = wordOf[arc.dependent()];
      // An arc inside an eojeol is no choice of the parser's.
      if (arc.head() == 0 || wordOf[arc.head()] != word) {
        probabilities[word][arc.head() == 0 ? word : wordOf[arc.head()]] += arc.probability();
      }
    }
    return new Decoder.Parse(tree.arcs(), tree.tags(), probabilities);
  }

  /** For each token, from 1, its word, from 0. */
  private static int[] wordsOfTokens(Sentence sentence, boolean areEojeols) {
    int[] words = new int[sentence.tokens().size() + 1];
    for (int token = 2; token < words.length; token++) {
      boolean touches =
          sentence.tokens().get(token - 2).end() == sentence.tokens().get(token - 1).begin();
      words[token] = words[token - 1] + (areEojeols && touches ? 0 : 1);
    }
    return words;
  }

  private static void mix(Decoder.Parse second, Decoder.Parse into) {
    for (int word = 0; word < into.headProbabilities.length; word++) {
      Matrices.scale(1 - SECOND_SHARE, into.headProbabilities[word]);
      Matrices.addScaled(
          SECOND_SHARE, second.headProbabilities[word], into.headProbabilities[word]);
    }
  }
}
