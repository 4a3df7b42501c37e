package org.madinlp.dependency.neural;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.madinlp.granularity.Refiner;
import org.madinlp.sentence.DependencyTree;
import org.madinlp.sentence.Granularity;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Tag;
import org.madinlp.sentence.Token;
import org.madinlp.text.Source;
import org.madinlp.treebank.convert.HeadFinal;

class NeuralParserTest {
  /** Trained on {@link ToyTreebank}. It also pins the keys of the features. */
  private static final NeuralModel TINY =
      NeuralModel.load(Source.at("classpath:/org/madinlp/dependency/neural/format-1.madi"));

  private static final List<Sentence> SENTENCES = ToyTreebank.read(ToyTreebank.conllu(20, 2));

  @Test
  void readsAModelOfFormatOne() {
    for (Sentence gold : SENTENCES) {
      assertThat(TINY.parser("ud").parse(gold)).isEqualTo(gold);
      assertThat(TINY.parser("sejong").parse(gold).dependencies())
          .isEqualTo(HeadFinal.convert(gold).dependencies());
      for (ParserWord word : ParserWord.ofEojeols(gold.eojeols())) {
        long[] keys = EmbeddingFeatures.of(word);
        assertThat(TINY.networks().get(0).encoder().features().idsOf(keys)).hasSameSizeAs(keys);
      }
    }
  }

  @Test
  void neitherNeedsNorChangesTheGranularityOfItsInput() {
    NeuralParser parser = TINY.parser("sejong");
    Sentence sentence = randomSentence(new Random(1), 30);
    DependencyTree expected = parser.parse(sentence).dependencies().orElseThrow();
    for (Granularity level : Granularity.values()) {
      Sentence refined = Refiner.refine(sentence, level);
      Sentence parsed = parser.parse(refined);
      assertThat(parsed.tokens()).isEqualTo(refined.tokens());
      assertThat(probabilities(parsed.dependencies().orElseThrow()))
          .isEqualTo(probabilities(expected));
    }
  }

  @Test
  void givesAnySentenceOneTreeWithProbabilities() {
    Random random = new Random(1);
    for (int size : new int[] {1, 1, 2, 3, 5, 8, 20, 127, 128, 129, 1000}) {
      for (String scheme : TINY.schemes()) {
        Sentence parsed = TINY.parser(scheme).parse(randomSentence(random, size));
        assertThat(probabilities(parsed.dependencies().orElseThrow()))
            .hasSize(size)
            .allMatch(probability -> probability >= 0 && probability <= 1);
      }
    }
  }

  @Test
  void aBatchGivesTheTreesAndProbabilitiesOfSingleSentences() {
    Random random = new Random(3);
    List<Sentence> sentences =
        IntStream.of(5, 1, 30, 7, 300, 2, 128, 100, 90, 11)
            .mapToObj(size -> randomSentence(random, size))
            .toList();
    for (String scheme : TINY.schemes()) {
      NeuralParser parser = TINY.parser(scheme);
      List<Sentence> alone = sentences.stream().map(parser::parse).toList();
      List<Sentence> together = parser.parseAll(sentences);
      assertThat(together).isEqualTo(alone);
      for (int i = 0; i < alone.size(); i++) {
        assertThat(probabilities(together.get(i).dependencies().orElseThrow()))
            .isEqualTo(probabilities(alone.get(i).dependencies().orElseThrow()));
      }
    }
  }

  @Test
  void keepsToTheCombinationsOfItsTreebank() {
    Sentence parsed = TINY.parser("ud").parse(randomSentence(new Random(2), 400));
    DependencyTree tree = parsed.dependencies().orElseThrow();
    for (int word = 1; word <= tree.size(); word++) {
      String relation = tree.relation(word);
      assertThat(relation.equals("root")).isEqualTo(tree.head(word) == 0);
      assertThat(relation.equals("punct"))
          .isEqualTo(parsed.tokens().get(word - 1).upos().equals("PUNCT"));
      assertThat(!relation.equals("conj") || tree.head(word) < word).isTrue();
    }
  }

  private static List<Double> probabilities(DependencyTree tree) {
    return IntStream.rangeClosed(1, tree.size())
        .mapToObj(word -> tree.probability(word).orElseThrow())
        .toList();
  }

  /** Tokens that touch or not, with any tags or with no morphemes. */
  private static Sentence randomSentence(Random random, int size) {
    List<String> forms = List.of("학생", "이", "(", ".", "7", "A", "😀");
    List<Tag> tags = List.of(Tag.values());
    StringBuilder text = new StringBuilder();
    List<Token> tokens = new ArrayList<>();
    while (tokens.size() < size) {
      Token token = Token.of(forms.get(random.nextInt(forms.size())), text.length());
      List<Morpheme> morphemes = new ArrayList<>();
      for (int count = random.nextInt(6); count > 0; count--) {
        Tag tag = tags.get(random.nextInt(tags.size()));
        morphemes.add(new Morpheme(token.text(), tag, token.begin(), token.end()));
      }
      tokens.add(token.withMorphemes(morphemes));
      text.append(token.text()).append(random.nextInt(4) == 0 ? "" : " ");
    }
    return Sentence.of(text.toString(), 0, tokens);
  }
}
