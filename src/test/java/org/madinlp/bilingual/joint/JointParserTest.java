package org.madinlp.bilingual.joint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.madinlp.bilingual.EnglishTree;
import org.madinlp.bilingual.EnglishWord;
import org.madinlp.bilingual.Link;
import org.madinlp.bilingual.LinkSet;
import org.madinlp.bilingual.ParsedPair;
import org.madinlp.bilingual.ParsedPair.Search;
import org.madinlp.bilingual.Toys;
import org.madinlp.bilingual.alignment.TranslationModel;
import org.madinlp.bilingual.english.EnglishModel;
import org.madinlp.sentence.PhraseTree;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.Source;

class JointParserTest {
  private static final TranslationModel TRANSLATION = Toys.translation(List.of(4, 4, 2, 2));
  private static final Sentence KOREAN = Toys.korean("개/NNG+가/JKS 물/NNG+을/JKO 찾/VV+다/EF");
  private static final List<EnglishWord> ENGLISH =
      Toys.english("the/DET dog/NOUN finds/VERB the/DET water/NOUN");

  private final JointParser parser =
      new JointParser(Toys.englishModel(), Toys.grammar(), TRANSLATION, LinkSet.INTERSECTION);

  @Test
  void givesTreesLinksAndPhrases() {
    ParsedPair pair = parser.parse(KOREAN, ENGLISH).withAllPhrases();
    assertThat(pair.koreanTree().toString())
        .isEqualTo("(S (NP_SBJ (NNG 개) (JKS 가)) (VP (NP_OBJ (NNG 물) (JKO 을)) (VP (VV 찾) (EF 다))))");
    assertThat(pair.links())
        .containsExactly(
            new Link("개가", 0, "dog", 4),
            new Link("물을", 3, "water", 18),
            new Link("찾다", 6, "finds", 8));
    assertThat(pair.phrases())
        .extracting(Link::english)
        .containsExactly("the dog finds the water", "the dog", "the water");
    assertThat(pair.search()).isEqualTo(Search.EXACT);
  }

  @Test
  void theHeadSpanFilterDropsAVerbWithOnlySomeOfItsDependents() {
    assertThat(shape(parser.parse(KOREAN, ENGLISH).withHeadSpans().koreanTree()))
        .isEqualTo("[개 물 찾]");
  }

  @Test
  void binarisationLeavesNoTrace() {
    List<PhraseTree> flat =
        Toys.trees("(S (NP (NNG 개) (JKS 가)) (NP (NNG 물) (JKO 을)) (VP (VV 찾) (EF 다)))\n".repeat(9));
    JointParser other =
        new JointParser(Toys.englishModel(), KoreanGrammar.train(flat), TRANSLATION, LinkSet.UNION);
    assertThat(other.parse(KOREAN, ENGLISH).withAllPhrases().koreanTree()).isEqualTo(flat.get(0));
  }

  @Test
  void tagsAndWordsThatNoModelKnowsStillGetTrees() {
    ParsedPair pair =
        parser.parse(Toys.korean("아/IC 참/MAG 음/IC"), Toys.english("oh/what")).withAllPhrases();
    assertThat(pair.koreanTree().leaves().toString()).isEqualTo("[(IC 아), (MAG 참), (IC 음)]");
    assertThat(pair.links()).isEmpty();
  }

  @Test
  void pastTheLimitEachSideIsParsedAlone() {
    List<EnglishWord> english = Toys.english("dog/NOUN" + " ,/PUNCT".repeat(JointParser.MAX_WORDS));
    ParsedPair pair = parser.parse(Toys.korean("개/NNG+가/JKS"), english).withHeadSpans();
    assertThat(pair.search()).isEqualTo(Search.SEPARATE);
    assertThat(pair.links()).containsExactly(new Link("개가", 0, "dog", 0));
    assertThat(
            parser
                .parse(KOREAN, english.subList(0, JointParser.MAX_WORDS))
                .withHeadSpans()
                .search())
        .isNotEqualTo(Search.SEPARATE);
  }

  @Test
  void misplacedEnglishIsRefused() {
    assertThatThrownBy(() -> parser.parse(KOREAN, List.of(ENGLISH.get(1), ENGLISH.get(0))))
        .hasMessageContaining("misplaced");
    assertThatThrownBy(() -> parser.parse(KOREAN, List.of())).hasMessageContaining("needs a word");
  }

  @Test
  void baselinesBranchAndInvert() {
    assertThat(shape(Baselines.leftBranching(KOREAN))).isEqualTo("[[개 물] 찾]");
    assertThat(shape(Baselines.rightBranching(KOREAN))).isEqualTo("[개 [물 찾]]");
    EnglishTree english = EnglishTree.of(ENGLISH, new int[] {1, 2, -1, 4, 2});
    assertThat(shape(Baselines.sitg(KOREAN, english, false, TRANSLATION).flat()))
        .isEqualTo("[개 [물 찾]]");
  }

  @Test
  void englishBracketsDecideWhatAStraightAlignmentLeavesOpen() {
    EnglishTree english =
        EnglishTree.of(Toys.english("dog/NOUN water/NOUN finds/VERB"), new int[] {1, 2, -1});
    Baselines.Sitg free = Baselines.sitg(KOREAN, english, false, TRANSLATION);
    assertThat(shape(free.binary())).isEqualTo("[개 [물 찾]]");
    assertThat(shape(free.flat())).isEqualTo("[개 물 찾]");
    assertThat(shape(Baselines.sitg(KOREAN, english, true, TRANSLATION).binary()))
        .isEqualTo("[[개 물] 찾]");
  }

  @Test
  void modelsOfFormatOneStillOpen() {
    JointParser stored =
        new JointParser(
            EnglishModel.load(Source.shipped("bilingual/english/english-1.madi")),
            KoreanGrammar.load(Source.shipped("bilingual/joint/grammar-1.madi")),
            TranslationModel.load(Source.shipped("bilingual/alignment/translation-1.madi")),
            LinkSet.INTERSECTION);
    ParsedPair pair = stored.parse(KOREAN, ENGLISH).withAllPhrases();
    assertThat(shape(pair.koreanTree())).isEqualTo("[개 [물 찾]]");
    assertThat(pair.phrases()).contains(new Link("물을", 3, "the water", 14));
  }

  private static String shape(PhraseTree node) {
    return node.isWord()
        ? node.children().get(0).form()
        : node.children().stream().map(JointParserTest::shape).toList().toString().replace(",", "");
  }
}
