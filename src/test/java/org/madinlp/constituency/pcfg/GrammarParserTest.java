package org.madinlp.constituency.pcfg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.madinlp.constituency.Phrases.CLAUSE;
import static org.madinlp.constituency.Phrases.HIGH;
import static org.madinlp.constituency.Phrases.LOW;
import static org.madinlp.constituency.Phrases.reparse;
import static org.madinlp.constituency.Phrases.tree;
import static org.madinlp.constituency.Phrases.trees;
import static org.madinlp.constituency.pcfg.GrammarOptions.WHOLE_RULES;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.madinlp.constituency.NullElements;
import org.madinlp.constituency.Phrases;
import org.madinlp.sentence.PhraseTree;

class GrammarParserTest {
  private static final String DROPPED =
      "(S (NP-SBJ (-NONE- *pro*)) (VP (NP-OBJ (-NONE- *T*)) (VV 가) (EFN 다)) (SFN .))";

  private final GrammarParser parser =
      new GrammarParser(PcfgTrainer.train(Phrases.treebank(), GrammarOptions.DEFAULT));

  @Test
  void theRulesOfEachSymbolSumToOne() {
    Pcfg grammar = PcfgTrainer.train(Phrases.treebank(), GrammarOptions.DEFAULT);
    double[] sums = new double[grammar.alphabet().size() + 1];
    for (int id = 0; id < grammar.size(); id++) {
      sums[grammar.rule(id).parent() + 1] += Math.exp(grammar.logProbability(id));
    }
    for (double sum : sums) {
      assertThat(sum).isCloseTo(1, within(1e-5));
    }
  }

  @Test
  void parsesUnknownFormsByTheirTags() {
    String unseen = CLAUSE.replace("아이", "고양이").replace("먹", "훔치");
    assertThat(reparse(parser, unseen)).isEqualTo(unseen);
  }

  @Test
  void keepsATagThatTheGrammarLacks() {
    String unseen = CLAUSE.replace("NNG 밥", "SH 飯");
    assertThat(reparse(parser, unseen)).isEqualTo(unseen);
  }

  @Test
  void parentAnnotationLearnsWhichWayATreebankBranches() {
    for (String only : List.of(LOW, HIGH)) {
      GrammarOptions options =
          new GrammarOptions(true, true, WHOLE_RULES, 1, false, NullElements.STRIP);
      assertThat(reparse(train(only, options), only)).isEqualTo(only);
    }
  }

  @Test
  void stripsFunctionsAndChoosesTagsOnRequest() {
    GrammarOptions options = new GrammarOptions(false, false, 1, 1, true, NullElements.STRIP);
    assertThat(reparse(train(CLAUSE, options), CLAUSE.replace("JKS", "JKO")))
        .isEqualTo(CLAUSE.replaceAll("_...", ""));
  }

  @Test
  void aWordOfAnUnseenShapeIsParsedByItsEnd() {
    String quoted = CLAUSE.replace("(NNG 밥)", "(SS ') (XPN 맨) (NNG 밥) (SS ')");
    assertThat(reparse(parser, quoted)).isEqualTo(quoted);
  }

  @Test
  void fragmentsThatDoNotCombineStandSideBySide() {
    String subjects = "(S (NP_SBJ (NNG 비) (JKS 가)) (NP_SBJ (NNG 눈) (JKS 이)))";
    assertThat(reparse(parser, subjects)).isEqualTo(subjects);
  }

  @Test
  void aLongSentenceOrWordIsParsedInPieces() {
    List<List<PhraseTree>> words = Phrases.repeated(CLAUSE, 500);
    words.add(700, Phrases.repeated(CLAUSE, 100).stream().flatMap(List::stream).toList());
    assertThat(parser.parse(words).words()).isEqualTo(words);
  }

  @Test
  void nullElementsAreStrippedKeptOrRecovered() {
    assertThat(reparse(withNulls(Set.of(), Set.of()), DROPPED))
        .isEqualTo("(S (VP (VV 가) (EFN 다)) (SFN .))");
    assertThat(reparse(withNulls(Set.of("trace"), Set.of()), DROPPED))
        .contains("*T*")
        .doesNotContain("*pro*");
    assertThat(reparse(withNulls(Set.of(), Set.of("pro", "trace")), "(X (VV 오) (EFN 다) (SFN .))"))
        .isEqualTo(DROPPED.replace("가", "오"));
  }

  @Test
  void aFormOfTheTextIsNeverTaggedAsNull() {
    NullElements nulls = new NullElements(Set.of("pro"), Set.of());
    GrammarParser tagger = train(DROPPED, new GrammarOptions(true, false, 0, 1, true, nulls));
    assertThat(tagger.parse(tree("(X (SW *pro*) (VV 가) (EFN 다) (SFN .))").words()).size())
        .isEqualTo(4);
  }

  @Test
  void aChainOfPhrasesComesBackWhole() {
    String chain = "(FRAG (PP (NP (N 雨))))";
    assertThat(train(chain, GrammarOptions.DEFAULT).parse(tree(chain).words())).hasToString(chain);
  }

  private static GrammarParser withNulls(Set<String> kept, Set<String> marked) {
    return train(
        DROPPED,
        new GrammarOptions(true, false, WHOLE_RULES, 1, false, new NullElements(kept, marked)));
  }

  private static GrammarParser train(String brackets, GrammarOptions options) {
    return new GrammarParser(PcfgTrainer.train(trees(brackets), options));
  }
}
