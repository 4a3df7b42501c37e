package org.madinlp.treebank;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.madinlp.sentence.DependencyTree;
import org.madinlp.sentence.EojeolArcs;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Tag;
import org.madinlp.sentence.Token;
import org.madinlp.text.BadInputException;
import org.madinlp.treebank.convert.Conversion.Conventions;
import org.madinlp.treebank.convert.HeadFinal;
import org.madinlp.treebank.format.ConlluWriter;
import org.madinlp.treebank.format.KlueWriter;
import org.madinlp.treebank.format.TreebankFormat;

class TreebankPropertiesTest {
  private static final int TRIES = 300;
  private static final List<String> WORDS =
      List.of(
          "집/NNG 에/JKB",
          "먹/VV 고/EC",
          "있/VX 다/EF",
          "수/NNB",
          "C++/SL",
          "1/SN",
          "😀/NNG",
          "#/NNG",
          "_/NNG");
  private static final List<String> MARKS = List.of("\"/SS", "(/SS", ")/SS", "+/SW", "·/SP");
  private static final List<String> RELATIONS =
      List.of("conj", "flat", "aux", "fixed", "punct", "nsubj", "case", "acl:relcl");

  private final Random random = new Random(7);

  @Test
  void conlluReadsBackAsWritten() {
    for (int i = 0; i < TRIES; i++) {
      Sentence sentence = sentence();
      sentence = i % 5 == 0 ? sentence : sentence.withDependencies(tree(sentence.tokens().size()));
      StringBuilder out = new StringBuilder();
      ConlluWriter.append(out, sentence, "unused", false);
      assertThat(TreebankSamples.read(out.toString())).as("%s", out).containsExactly(sentence);
    }
  }

  @Test
  void klueReadsBackAsWritten() {
    for (int i = 0; i < TRIES; i++) {
      Sentence words = sentence();
      DependencyTree tree = tree(words.eojeols().size());
      Sentence sentence = words.withDependencies(EojeolArcs.spread(words.eojeols(), tree));
      assertThat(EojeolArcs.fold(sentence)).isEqualTo(tree);
      StringBuilder out = new StringBuilder();
      KlueWriter.append(out, sentence, "unused", false);
      assertThat(TreebankSamples.read(out.toString())).as("%s", out).containsExactly(sentence);
    }
  }

  @Test
  void anyTreeBecomesHeadFinalAndProjective() {
    for (int i = 0; i < TRIES; i++) {
      Sentence words = sentence();
      Sentence sentence = words.withDependencies(tree(words.tokens().size()));
      DependencyTree tree = EojeolArcs.fold(HeadFinal.convert(sentence));
      for (int word = 1; word < tree.size(); word++) {
        assertThat(tree.head(word)).isGreaterThan(word);
        for (int inner = word + 1; inner < tree.head(word); inner++) {
          assertThat(tree.head(inner)).isLessThanOrEqualTo(tree.head(word));
        }
      }
    }
  }

  @Test
  void anyTreeIsStillATreeAfterTheKaistUpdate() {
    for (int i = 0; i < TRIES; i++) {
      Sentence words = sentence();
      StringBuilder out = new StringBuilder();
      ConlluWriter.append(out, words.withDependencies(tree(words.tokens().size())), "", false);
      String updated = TreebankSamples.convert(out.toString(), null, Conventions.CURRENT_KAIST);
      assertThat(TreebankSamples.read(updated).get(0).dependencies()).isPresent();
    }
  }

  @Test
  void aDamagedFileIsReadOrRefusedByLine() {
    String kaist =
        TreebankSamples.conllu("간다고 가+ㄴ다+고 VERB pvg+ef+jcr 2 conj\n했다 하+었+다 AUX px+ep+ef 0 root");
    List<String> samples = List.of(TreebankSamples.KLUE, TreebankSamples.CONLLU, kaist);
    List<String> debris =
        List.of("", "\t", "\n", "+", " ", "_", "0", "9", "-", ".", "#", "ㅆ", "99999999999");
    int refused = 0;
    for (int i = 0; i < 10 * TRIES; i++) {
      StringBuilder text = new StringBuilder(pick(samples));
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(3), pick(debris));
      }
      try {
        TreebankSamples.convert(
            text.toString(),
            pick(List.of(TreebankFormat.values())),
            pick(List.of(Conventions.values())));
        TreebankSamples.read(text.toString())
            .forEach(TreebankPropertiesTest::assertMorphemesInsideTokens);
      } catch (BadInputException e) {
        assertThat(e.getMessage()).matches("bank:\\d+: .+");
        refused++;
      }
    }
    assertThat(refused).isBetween(TRIES, 9 * TRIES);
  }

  private static void assertMorphemesInsideTokens(Sentence sentence) {
    for (Token token : sentence.tokens()) {
      assertThat(token.morphemes())
          .allMatch(
              m -> token.begin() <= m.begin() && m.begin() < m.end() && m.end() <= token.end());
    }
  }

  private Sentence sentence() {
    StringBuilder text = new StringBuilder();
    List<Token> tokens = new ArrayList<>();
    for (int eojeols = 1 + random.nextInt(9); eojeols > 0; eojeols--) {
      tokens.add(token(pick(WORDS), text));
      while (random.nextInt(4) == 0) {
        tokens.add(token(pick(MARKS), text));
        if (random.nextBoolean()) {
          tokens.add(token(pick(WORDS), text));
        }
      }
      text.append(eojeols > 1 ? " " : "");
    }
    return Sentence.of(text.toString(), 0, tokens).withId("s " + random.nextInt(99));
  }

  private static Token token(String analysis, StringBuilder text) {
    int begin = text.length();
    List<Morpheme> morphemes = new ArrayList<>();
    for (String morpheme : analysis.split(" ", -1)) {
      String[] parts = morpheme.split("/", -1);
      int start = text.length();
      morphemes.add(
          new Morpheme(parts[0], Tag.valueOf(parts[1]), start, text.append(parts[0]).length()));
    }
    return Token.of(text.substring(begin), begin).withMorphemes(morphemes);
  }

  /** Any tree, projective or not. */
  private DependencyTree tree(int size) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(order, random);
    int[] heads = new int[size];
    for (int i = 1; i < size; i++) {
      heads[order.get(i)] = order.get(random.nextInt(i)) + 1;
    }
    return DependencyTree.of(
        heads, IntStream.of(heads).mapToObj(head -> head == 0 ? "root" : pick(RELATIONS)).toList());
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
