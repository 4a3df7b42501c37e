package org.madinlp.dependency.neural;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.madinlp.Madi;
import org.madinlp.dependency.Trees;
import org.madinlp.segment.Outline;
import org.madinlp.sentence.DependencyTree;
import org.madinlp.sentence.Eojeol;
import org.madinlp.sentence.EojeolArcs;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Token;

/** The shipped parsers keep to the structure that a sentence's marks show. */
class TextStructureTest {
  private static final Madi SEJONG = Madi.builder().build();
  private static final Madi UD = Madi.builder().scheme("ud").build();
  private static final Madi GSD = Madi.builder().scheme("ud-gsd").build();

  private static final List<String> WORDS =
      List.of("학생이", "책을", "읽는", "학교에서", "그리고", "만나고", "도시", "빨리", "갔다");

  @Test
  void aParenthesisIsJoinedAsKlueDoes() {
    assertThat(eojeolArcs("새로 온 직원(수습을 포함한다)은 교육을 받는다."))
        .contains("온>직원(수습을", "직원(수습을>포함한다)은", "포함한다)은>받는다.");
    Sentence sentence = SEJONG.analyzeSentence("손님은 맛(52.3%)을 제일 먼저 들었다.").orElseThrow();
    assertThat(arc(sentence, "맛")).isEqualTo("들었다 NP_OBJ");
  }

  @Test
  void aParenthesisIsAnAppositionAndTheParticleStaysWithItsNoun() {
    for (Madi madi : List.of(UD, GSD)) {
      Sentence sentence = madi.analyzeSentence("회사는 수당(식비를 포함한다)을 매달 준다.").orElseThrow();
      assertThat(arc(sentence, "수당")).isEqualTo("준다 obj");
      assertThat(arc(sentence, "을")).isEqualTo("수당 case");
      assertThat(arc(sentence, "포함한다")).isEqualTo("수당 appos");
      assertThat(arc(sentence, "(")).isEqualTo(arc(sentence, ")")).isEqualTo("포함한다 punct");
    }
  }

  @Test
  void aHeadingAndAFormOfAddressGoToTheRoot() {
    assertThat(eojeolArcs("제2조(적용 범위) 이 규칙은 모든 직원에게 적용한다.")).contains("제2조(적용>범위)", "범위)>적용한다.");
    String call = "회원님, 빌리신 책이 내일 도착합니다.";
    assertThat(eojeolArcs(call)).contains("회원님,>도착합니다.");
    assertThat(arc(UD.analyzeSentence(call).orElseThrow(), "회원님")).isEqualTo("도착합니다 vocative");
  }

  @Test
  void conjunctsAreAlike() {
    assertThat(eojeolArcs("이 약관은 「전자상거래에 관한 법률」과 「민법」을 따른다.")).contains("법률」과>「민법」을");
    assertThat(eojeolArcs("교육감 또는 각급 학교의 장에게 알린다.")).contains("교육감>장에게");
    assertThat(eojeolArcs("초등학교 또는 중학교의 장에게 알린다.")).contains("초등학교>중학교의");
  }

  @Test
  void anAmountThatMeasuresIsNoSubject() {
    assertThat(arc(SEJONG.analyzeSentence("물가가 2.7% 뛰었다.").orElseThrow(), "2.7"))
        .isEqualTo("뛰었다 NP_AJT");
    assertThat(arc(SEJONG.analyzeSentence("임대료가 세 배 올랐다.").orElseThrow(), "배"))
        .isEqualTo("올랐다 NP_AJT");
    assertThat(arc(SEJONG.analyzeSentence("두 명 왔어요.").orElseThrow(), "명")).isEqualTo("왔어요 NP_SBJ");
  }

  @Test
  void aCopulaAfterAMarkIsAnAuxiliary() {
    for (Madi madi : List.of(UD, GSD)) {
      Sentence sentence = madi.analyzeSentence("올해 구호는 \"안전\"입니다.").orElseThrow();
      assertThat(arc(sentence, "입니다")).isEqualTo("안전 cop");
      assertThat(sentence.tokens().get(5).upos()).isEqualTo("AUX");
    }
  }

  @Test
  void whatAnyPairEnclosesIsOneSubtree() {
    Random random = new Random(1);
    for (int trial = 0; trial < 60; trial++) {
      String text = phrase(random, 2) + " 갔다.";
      Sentence headFinal = SEJONG.analyzeSentence(text).orElseThrow();
      DependencyTree folded = EojeolArcs.fold(headFinal);
      Trees.assertHeadFinalAndProjective(
          IntStream.rangeClosed(1, folded.size()).map(folded::head).toArray());
      assertOneExitFromEachPair(headFinal);
      assertOneExitFromEachPair(UD.analyzeSentence(text).orElseThrow());
    }
  }

  @Test
  void marksInAnyOrderGiveATree() {
    List<String> pieces =
        List.of(
            "(", ")", "(", ")", "[", "]", "\"", "「", "」", " ", " ", "책", "을", "이다", "①", ":", ",",
            "님", "간다");
    Random random = new Random(2);
    for (int trial = 0; trial < 400; trial++) {
      String text =
          random
              .ints(1 + random.nextInt(14), 0, pieces.size())
              .mapToObj(pieces::get)
              .collect(Collectors.joining());
      for (Madi madi : List.of(SEJONG, UD)) {
        assertThat(madi.analyze(text)).allMatch(sentence -> sentence.dependencies().isPresent());
      }
    }
  }

  private static String phrase(Random random, int depth) {
    StringBuilder text = new StringBuilder(WORDS.get(random.nextInt(WORDS.size())));
    for (int more = 1 + random.nextInt(3); more > 0; more--) {
      String marks = List.of("「」", "‘’", "()", "<>").get(random.nextInt(4));
      text.append(' ')
          .append(
              depth > 0 && random.nextInt(3) == 0
                  ? marks.charAt(0) + phrase(random, depth - 1) + marks.charAt(1)
                  : WORDS.get(random.nextInt(WORDS.size())));
    }
    return text.toString();
  }

  private static void assertOneExitFromEachPair(Sentence sentence) {
    Outline outline = Outline.of(sentence.tokens());
    DependencyTree tree = sentence.dependencies().orElseThrow();
    for (int token = 0; token < tree.size(); token++) {
      int first = token + 2;
      int last = outline.partner(token);
      if (last > token) {
        assertThat(IntStream.rangeClosed(first, last).map(tree::head))
            .as(sentence.text())
            .filteredOn(head -> head < first || head > last)
            .hasSize(1);
      }
    }
  }

  private static List<String> eojeolArcs(String text) {
    Sentence sentence = SEJONG.analyzeSentence(text).orElseThrow();
    List<String> words = sentence.eojeols().stream().map(Eojeol::text).toList();
    DependencyTree tree = EojeolArcs.fold(sentence);
    return IntStream.range(1, tree.size())
        .mapToObj(word -> words.get(word - 1) + ">" + words.get(tree.head(word) - 1))
        .toList();
  }

  /** The head and the relation of the token with this text. */
  private static String arc(Sentence sentence, String token) {
    List<String> words = sentence.tokens().stream().map(Token::text).toList();
    DependencyTree tree = sentence.dependencies().orElseThrow();
    int word = words.indexOf(token) + 1;
    return words.get(tree.head(word) - 1) + " " + tree.relation(word);
  }
}
