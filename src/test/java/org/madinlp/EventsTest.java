package org.madinlp;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.text.Normalizer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.madinlp.sentence.Case;
import org.madinlp.sentence.Event;
import org.madinlp.sentence.Modality;
import org.madinlp.sentence.Participant;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Token;

/** Who did what, from raw text and with the shipped models. */
class EventsTest {
  private static final Madi MADI = Madi.builder().predications(true).build();

  private static List<Event> events(String text) {
    return MADI.analyzeSentence(text).orElseThrow().events().orElseThrow();
  }

  private static Event event(String text, String lemma) {
    List<Event> found = events(text).stream().filter(e -> e.lemma().equals(lemma)).toList();
    assertThat(found).as("%s in %s", lemma, events(text)).hasSize(1);
    return found.get(0);
  }

  /** The phrases in a case, with a star before each that is shared. */
  private static String phrases(String text, String lemma, Case role) {
    return event(text, lemma).participants().stream()
        .filter(participant -> participant.role() == role)
        .map(p -> (p.shared() ? "*" : "") + text.substring(p.begin(), p.end()))
        .collect(joining(" + "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          업체가 서류를 제출했다.                       | 제출하다 | false |
          업체가 서류를 안 냈다.                        | 내다     | true  |
          아직 물건을 못 받았어요.                      | 받다     | true  |
          위원회는 이의를 받아들이지 아니한다.          | 받아들이다 | true |
          비밀번호를 기억하지 못합니다.                 | 기억하다 | true  |
          그 말을 안 믿지는 않았다.                     | 믿다     | false |
          수급인은 하자를 보수하여야 한다.              | 보수하다 | false | OBLIGATION
          손해를 배상하지 않으면 안 된다.               | 배상하다 | false | OBLIGATION
          제안을 거절하지 않을 수 없었다.               | 거절하다 | false | OBLIGATION
          영수증을 보관할 필요가 없다.                  | 보관하다 | true  | OBLIGATION
          직원은 비밀을 누설하여서는 아니 된다.         | 누설하다 | false | PROHIBITION
          전원을 끄지 마세요.                           | 끄다     | false | PROHIBITION
          자료를 외부에 공개하지 않아야 한다.           | 공개하다 | false | PROHIBITION
          발주자는 계약을 해지할 수 있다.               | 해지하다 | false | POSSIBILITY
          개봉한 상품은 교환할 수 없습니다.             | 교환하다 | true  | POSSIBILITY
          여기에 짐을 맡겨도 됩니다.                    | 맡기다   | false | POSSIBILITY
          다음 달에 요금제를 바꾸려고 합니다.           | 바꾸다   | false | INTENTION
          두 회사는 공장을 함께 짓기로 했다.            | 짓다     | false | INTENTION
          예약을 취소하고 싶습니다.                     | 취소하다 | false | DESIRE
          오래 기다리고 싶지 않아요.                    | 기다리다 | true  | DESIRE
          견적서를 보내 주세요.                         | 보내다   | false | REQUEST
          첨부 파일을 확인하시기 바랍니다.              | 확인하다 | false | REQUEST
          누구든지 면허를 빌리거나 양도하여서는 아니 된다. | 빌리다 | false | PROHIBITION
          문을 꼭 잠그도록 하세요.                      | 잠그다   | false | REQUEST
          수영장이 있고 역에서 가까운 숙소를 찾아 주세요. | 있다   | false |
          술을 마시고 운전하면 안 된다.                 | 마시다   | false |
          """)
  void readsNegationAndModality(String text, String lemma, boolean negated, Modality modality) {
    Event event = event(text, lemma);
    assertThat(event.negated()).isEqualTo(negated);
    assertThat(event.modality().orElse(null)).isEqualTo(modality);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          형은 편지를 쓰고 우표를 붙였다.               | 쓰다     | 붙이다   | 형은
          정부는 의견을 모아 법안을 제출했다.           | 모으다   | 제출하다 | 정부는
          경찰이 현장을 조사한 뒤 결과를 발표했다.      | 조사하다 | 발표하다 | 경찰이
          시장은 신청을 받으면 결과를 통지하여야 한다.  | 받다     | 통지하다 | 시장은
          """)
  void twoClausesShareASubjectThatStandsInOne(
      String text, String first, String second, String subject) {
    assertThat(List.of(phrases(text, first, Case.NOM), phrases(text, second, Case.NOM)))
        .containsExactlyInAnyOrder(subject, "*" + subject);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          눈이 내려서 행사를 연기했다.                  | 연기하다
          길이 막혀서 지하철을 탔다.                    | 타다
          문제가 생기면 담당자를 부르세요.              | 부르다
          지난주에 냉장고를 주문했어요.                 | 주문하다
          """)
  void aSubjectThatIsNotSaidIsDropped(String text, String lemma) {
    assertThat(event(text, lemma).droppedSubject()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          숙제는 벌써 끝냈어요.                         | 끝내다   | ACC | 숙제는
          케이스만 주문했습니다.                        | 주문하다 | ACC | 케이스만
          가격도 올랐다.                                | 오르다   | NOM | 가격도
          계약서는 변호사가 작성했다.                   | 작성하다 | ACC | 계약서는
          수출이 지난달보다 3.1% 줄었다.                | 줄다     | NOM | 수출이
          어제 빌린 책이 두껍다.                        | 빌리다   | ACC | 책이
          돈을 빌린 사람이 떠났다.                      | 빌리다   | NOM | 사람이
          규정을 어기는 것을 막았다.                    | 어기다   | NOM | ''
          곧 문을 닫는다는 소식을 들었다.               | 닫다     | NOM | ''
          이웃 마을의 이장이 학교 앞 다리를 고쳤다.     | 고치다   | NOM | 이웃 마을의 이장이
          이웃 마을의 이장이 학교 앞 다리를 고쳤다.     | 고치다   | ACC | 학교 앞 다리를
          직원(수습 사원을 포함한다)은 교육을 받는다.   | 받다     | NOM | 직원(수습 사원을 포함한다)은
          의사ㆍ약사ㆍ간호사가 모였다.                  | 모이다   | NOM | 의사 + 약사 + 간호사가
          연필, 공책, 가방을 샀다.                      | 사다     | ACC | 연필 + 공책 + 가방을
          """)
  void findsEachArgumentWithItsPhrase(String text, String lemma, Case role, String expected) {
    assertThat(phrases(text, lemma, role)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"회원\"이란 새솔렌탈(이하 \"회사\"라 한다)의 고객을 말한다.",
        "고객님, 서명을 받았다고 봄이 옳습니다.",
        "도서관은 낡은 창고를 고쳐서 열람실을 만들었다."
      })
  void decomposedHangulGetsTheSameTreeAndEvents(String text) {
    Sentence composed = MADI.analyzeSentence(text).orElseThrow();
    Sentence decomposed =
        MADI.analyzeSentence(Normalizer.normalize(text, Normalizer.Form.NFD)).orElseThrow();

    assertThat(decomposed.dependencies().orElseThrow())
        .usingRecursiveComparison()
        .isEqualTo(composed.dependencies().orElseThrow());
    assertThat(decomposed.tokens())
        .extracting(Token::lemma)
        .isEqualTo(composed.tokens().stream().map(Token::lemma).toList());
    assertThat(decomposed.events().orElseThrow())
        .extracting(Event::lemma)
        .isEqualTo(events(text).stream().map(Event::lemma).toList());
  }

  @Test
  void aParenthesisAcrossWordsMayHoldOneOfMixedWidths() {
    assertThat(phrases("차량(전기（수소)차를 포함한다)은 검사를 받는다.", "받다", Case.NOM)).startsWith("차량");
  }

  @Test
  void aDefinitionHasOneEventWhoseSubjectIsTheTerm() {
    String text = "\"회원\"이란 새솔렌탈(이하 \"회사\"라 한다)의 고객을 말한다.";
    assertThat(events(text)).extracting(Event::lemma).containsExactly("말하다");
    assertThat(phrases(text, "말하다", Case.NOM)).isEqualTo("\"회원\"이란");
  }

  @Test
  void theHeadOfAnArgumentIsTheNounBeforeItsParenthesis() {
    Sentence sentence = MADI.analyzeSentence("공급자(이하 \"갑\"이라 한다)는 물품을 인도한다.").orElseThrow();
    Participant subject = sentence.events().orElseThrow().get(0).participants().get(0);
    assertThat(subject.role()).isEqualTo(Case.NOM);
    assertThat(sentence.tokens().get(subject.word() - 1).text()).isEqualTo("공급자");
  }

  @Test
  void offsetsAreThoseOfTheDocument() {
    String text = "비가 온다. 🙂 어린 동생이 웃었다.";
    List<Sentence> sentences = MADI.analyze(text);
    List<Event> events = sentences.get(sentences.size() - 1).events().orElseThrow();
    Participant subject = events.get(events.size() - 1).participants().get(0);
    assertThat(text.substring(subject.begin(), subject.end())).endsWith("어린 동생이");
  }

  @Test
  void phraseStructureCanShowADroppedSubject() {
    Madi madi = Madi.builder().nullSubjects(true).build();
    Sentence dropped = madi.analyzeSentence("눈이 내려서 행사를 연기했다.").orElseThrow();
    assertThat(dropped.phrases().orElseThrow().toString())
        .startsWith("(S (NP_SBJ (-NONE- *pro*))")
        .containsOnlyOnce("*pro*");
    assertThat(dropped.events()).isEmpty();
    assertThat(
            madi.analyzeSentence("형은 편지를 쓰고 우표를 붙였다.")
                .orElseThrow()
                .phrases()
                .orElseThrow()
                .toString())
        .doesNotContain("*pro*");
  }

  @Test
  void nullSubjectsNeedAParseWhateverTheMethod() {
    Madi.Builder builder = Madi.builder().constituency("pcfg").nullSubjects(true);
    assertThat(builder.build().analyze("편지를 썼다.").get(0).phrases().orElseThrow().toString())
        .containsOnlyOnce("*pro*");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.until(Madi.Stage.MORPH).build())
        .withMessageContaining("PARSE");
  }
}
