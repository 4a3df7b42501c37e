package org.madinlp.morph.lattice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.madinlp.morph.MorphModel;
import org.madinlp.morph.Shipped;
import org.madinlp.morph.lattice.Conjugator.Kind;
import org.madinlp.morph.lexicon.TagSets;
import org.madinlp.morph.user.UserDictionary;
import org.madinlp.sentence.Tag;

class LatticeTest {
  private static final Map<Kind, String> STEMS =
      new TreeMap<>(
          Map.of(
              Kind.REGULAR, "먹 잡 믿 씻 놓 가 서 보내 세 켜 보 배우 마시 되 쉬 쓰 모으 따르 하 살 만들",
              Kind.DIGEUT, "걷 듣 깨닫 싣",
              Kind.SIOT, "짓 낫 붓",
              Kind.BIEUP, "돕 눕 가깝 아름답",
              Kind.HIEUT, "파랗 누렇 하얗 뿌옇",
              Kind.REU, "부르 고르 빠르",
              Kind.REO, "이르 푸르",
              Kind.U, "푸"));
  private static final List<String> ENDINGS =
      List.of(
          "어", "어서", "어도", "어요", "었다", "었는데", "은", "을", "음", "을까", "은지", "으면", "으니", "으며", "으시고",
          "으셨다", "으세요", "습니다", "는", "네요", "고", "지만", "겠다", "기");

  @Test
  void theTestsOwnConjugatorSpellsKorean() {
    assertThat(
            List.of(
                Conjugator.conjugate("돕", Kind.BIEUP, "었다"),
                Conjugator.conjugate("살", Kind.REGULAR, "으세요"),
                Conjugator.conjugate("모으", Kind.REGULAR, "어서"),
                Conjugator.conjugate("파랗", Kind.HIEUT, "은"),
                Conjugator.conjugate("빠르", Kind.REU, "어요")))
        .containsExactly("도왔다", "사세요", "모아서", "파란", "빨라요");
  }

  @Test
  void everyStemWithEveryEndingIsInTheLattice() {
    LatticeBuilder builder = builder(UserDictionary.EMPTY);
    List<String> missing = new ArrayList<>();
    STEMS.forEach(
        (kind, stems) -> {
          for (String stem : stems.split(" ", -1)) {
            findMissing(stem, kind, builder, missing);
          }
        });
    assertThat(missing).isEmpty();
  }

  @Test
  void soIsEveryStemThatAUserInvents() {
    Random random = new Random(3);
    List<String> missing = new ArrayList<>();
    STEMS.forEach(
        (kind, stems) -> {
          for (String model : stems.split(" ", -1)) {
            String stem = (char) ('가' + random.nextInt(11172)) + "뿌" + model;
            findMissing(stem, kind, builder(Shipped.dictionary(stem + "\tVA")), missing);
          }
        });
    assertThat(missing).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "뽑아, 뽑, VV, true",
    "뽀와, 뽑, VV, false",
    "더워, 덥, VA, true",
    "덥어, 덥, VA, false",
    "깨달아, 깨닫, VV, true",
    "깨닫아, 깨닫, VV, false",
    "나라, 낫, VA, false",
    "높다, 높, VV, false",
    "세탁하다, 하, XSV, true",
    "세탁하다, 하, XSA, false",
    "성실하다, 하, XSV, false",
    "바다로, 로, JKB, true",
    "공항로, 로, JKB, false",
    "책가, 가, JKS, false"
  })
  void onlyWhatTheDictionaryAndTheSoundsAllowIsProposed(
      String word, String form, Tag tag, boolean isProposed) {
    boolean isThere = false;
    for (LatticeNode state : builder(UserDictionary.EMPTY).buildWide(word).states) {
      for (Edge edge = state.edges; edge != null; edge = edge.sibling) {
        isThere |=
            edge.tag == tag.id()
                && edge.form(word).equals(form)
                && edge.lexeme().origin != Lexeme.UNKNOWN;
      }
    }

    assertThat(isThere).isEqualTo(isProposed);
  }

  @Test
  void theShortCutToANounsLemmaGivesWhatItsMorphemesGive() {
    List<String> stems = List.of("학교", "서울", "비정규직", "있다", "들", "것", "김민수", "제3자", "지난해", "뿌깡");
    List<String> tails =
        List.of("", "들", "들이", "들끼리", "의", "님께서는", "적인", "이었음을", "다", "인것", "하다", "의2", "라고해");
    int plain = 0;
    for (UserDictionary user : List.of(UserDictionary.EMPTY, Shipped.dictionary("뿌깡\tNNP"))) {
      CandidateFinder finder = new CandidateFinder(builder(user), SearchWidth.TRAINING);
      for (String stem : stems) {
        for (String tail : tails) {
          for (String word : List.of(stem + tail, WordLattice.ATTACHED + stem + tail)) {
            for (WordCandidate candidate : finder.find(word, Shipped.TYPOS)) {
              String text = candidate.spelling.text();
              assertThat(candidate.lemma)
                  .as("%s", candidate.morphemes())
                  .isEqualTo(Lemma.of(candidate.morphemes(), text, 0));
              plain += Lemma.ofPlainNoun(candidate.edges, text) == null ? 0 : 1;
            }
          }
        }
      }
    }
    assertThat(plain).isGreaterThan(stems.size() * tails.size());
  }

  private static void findMissing(
      String stem, Kind kind, LatticeBuilder builder, List<String> missing) {
    for (String ending : ENDINGS) {
      String word = Conjugator.conjugate(stem, kind, ending);
      WordLattice lattice = builder.buildNarrow(word, Float.NEGATIVE_INFINITY);
      boolean isThere = false;
      for (Edge edge = lattice.boundary(0).edges; edge != null; edge = edge.sibling) {
        boolean isStem = edge.tag == Tag.VV.id() || edge.tag == Tag.VA.id();
        isThere |=
            isStem
                && edge.form(word).equals(stem)
                && !lattice.isEnd(edge.to)
                && endingsReachTheEnd(lattice, edge.to);
      }
      if (!isThere) {
        missing.add(word + " = " + stem + " + " + ending);
      }
    }
  }

  private static boolean endingsReachTheEnd(WordLattice lattice, LatticeNode state) {
    boolean reaches = lattice.isEnd(state);
    for (Edge edge = state.edges; edge != null; edge = edge.sibling) {
      reaches |= TagSets.has(TagSets.ENDINGS, edge.tag) && endingsReachTheEnd(lattice, edge.to);
    }
    return reaches;
  }

  private static LatticeBuilder builder(UserDictionary user) {
    MorphModel model = Shipped.MODEL;
    return new LatticeBuilder(
        new ScoredTrie(
            model.lexicons,
            model.lexicons.treebank().counts,
            model.weights,
            new PrefixCache(1 << 10)),
        user);
  }
}
