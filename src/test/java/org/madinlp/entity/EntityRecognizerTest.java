package org.madinlp.entity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.madinlp.Madi;
import org.madinlp.sentence.Entity;
import org.madinlp.sentence.NounPhrase;
import org.madinlp.sentence.Sentence;

class EntityRecognizerTest {
  private static final Madi MADI = builder().build();

  private static Madi.Builder builder() {
    return Madi.builder().until(Madi.Stage.MORPH).entities(true);
  }

  private static List<String> entities(Madi madi, String text) {
    return madi.analyze(text).stream()
        .flatMap(sentence -> sentence.entities().orElseThrow().stream())
        .map(Entity::toString)
        .toList();
  }

  @Test
  void findsNamesWithoutTheirParticles() {
    assertThat(entities(MADI, "김민수 씨는 2030년 4월 2일 대전에서 교육부에 300만 원을 냈다."))
        .containsExactly(
            "김민수/PS", "2030년 4월 2일/DT=2030-04-02", "대전/LC", "교육부/OG", "300만 원/QT=3000000원");
  }

  @Test
  void theGrammarSettlesTheSpansOfAContract() {
    assertThat(entities(MADI, "잔금 금 일억이천만원은 2030. 6. 28. 오후 4시까지 지급한다."))
        .contains("일억이천만원/QT=120000000원", "2030. 6. 28./DT=2030-06-28", "오후 4시/TI=16:00");
  }

  @Test
  void offsetsAreThoseOfTheUntouchedText() {
    String date =
        java.text.Normalizer.normalize("2030년\u00a0 4월 2일", java.text.Normalizer.Form.NFD);
    String text = "좋다😀. 행사는 " + date + "에 열린다.";
    Entity entity = MADI.analyze(text).get(1).entities().orElseThrow().get(0);
    assertThat(text.substring(entity.begin(), entity.end()))
        .isEqualTo(date)
        .isEqualTo(entity.text());
    assertThat(entity.value()).contains("2030-04-02");
  }

  @Test
  void theUsersNamesWin() {
    Madi madi =
        builder()
            .userEntity("부산", "TEAM")
            .userEntity("푸른 물결 2", "제품")
            .userEntries(List.of("하늘담\tNNP\t0.5\tPRODUCT", "이\tNNP\tPS", "늘담,NNP,WRONG"))
            .build();
    assertThat(entities(madi, "부산이 신형하늘담과 푸른 물결 2를 샀다."))
        .containsExactly("부산/TEAM", "하늘담/PRODUCT", "푸른 물결 2/제품");
  }

  @Test
  void aSpreadsheetNamesItsColumnOfTypes() {
    Madi madi = builder().userEntries(List.of("개체명,단어,비고", "PRODUCT,하늘담,새것", ",손난로,")).build();
    assertThat(entities(madi, "하늘담과 손난로를 샀다.")).containsExactly("하늘담/PRODUCT");
  }

  @Test
  void aTypeCountsInWhicheverOrderAWordIsListedTwice() {
    for (List<String> lines :
        List.of(List.of("하늘담\tNNP", "하늘담\tNNP\tA"), List.of("하늘담\tNNP\tA", "하늘담\tNNP"))) {
      assertThat(entities(builder().userEntries(lines).build(), "하늘담을 샀다."))
          .containsExactly("하늘담/A");
    }
  }

  @Test
  void refusesWhatCannotWork() {
    assertThatThrownBy(() -> builder().userEntity("하늘담", "two words"))
        .hasMessageContaining("one word");
    assertThatThrownBy(() -> builder().until(Madi.Stage.SEGMENT).build())
        .hasMessageContaining("need the stage MORPH");
    assertThat(builder().entities(false).build().analyze("서울").get(0).entities()).isEmpty();
  }

  @Test
  void aSentenceGetsTheSameAloneAndAmongOthers() {
    String sentence = "박지영 교수는 어제 파리에서 유네스코 직원 두 명을 만났다.";
    List<String> alone = entities(MADI, sentence);
    assertThat(alone).isNotEmpty();
    assertThat(entities(MADI, (sentence + "\n\n").repeat(100)))
        .isEqualTo(Collections.nCopies(100, alone).stream().flatMap(List::stream).toList());
  }

  @Test
  void readsASentenceLongerThanABatch() {
    Sentence sentence = MADI.analyzeSentence("사과는 500원, ".repeat(700)).orElseThrow();
    assertThat(sentence.entities().orElseThrow())
        .filteredOn(entity -> entity.text().equals("500원"))
        .hasSize(700);
  }

  @Test
  void anyStringGivesOrderedSpansOfItsText() {
    String[] pieces =
        "1|20|2030|0|.|,|-|~|:|'|/| | |\n|\u200b|😀|\ud800|년|월|일|시|분|분의|초|반|오후|만|조|천|십|이|점|여|수|스물|한|제|원|명|%|$|영하|서울|은|들|A|동안|약"
            .split("\\|", -1);
    Madi madi = builder().nounPhrases(true).userEntity("서울 1", "X").build();
    Random random = new Random(1);
    for (int round = 0; round < 3000; round++) {
      String text =
          random
              .ints(1 + random.nextInt(10), 0, pieces.length)
              .mapToObj(i -> pieces[i])
              .collect(Collectors.joining());
      for (Sentence sentence : madi.analyze(text)) {
        int done = 0;
        for (Entity entity : sentence.entities().orElseThrow()) {
          assertThat(entity.begin()).as(text).isGreaterThanOrEqualTo(done);
          assertThat(text.substring(entity.begin(), entity.end()))
              .isEqualTo(entity.text())
              .isEqualTo(entity.text().strip());
          done = entity.end();
        }
        for (NounPhrase phrase : sentence.nounPhrases().orElseThrow()) {
          assertThat(text.substring(phrase.begin(), phrase.end())).isEqualTo(phrase.text());
        }
      }
    }
  }

  @Test
  void opensAModelOfFormat1() {
    Madi madi = builder().entityModel("classpath:/org/madinlp/entity/entities-1.madi").build();
    assertThat(entities(madi, "어제 하늘담을 샀다.")).containsExactly("하늘담/PRODUCT");
  }
}
