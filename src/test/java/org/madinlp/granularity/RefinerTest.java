package org.madinlp.granularity;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.madinlp.sentence.Granularity;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Tag;
import org.madinlp.sentence.Token;

class RefinerTest {
  @ParameterizedTest
  @CsvSource({
    "PUNC, 3/SN ./SF 14/SN, 3.14/SN",
    "PUNC, .../SE .../SE, ....../SE",
    "MERG, 솔직/XR 하/XSA 게/EC, 솔직하게/MAG",
    "MERG, 김/NNP 교수/NNG 님/XSN, 김/NNP 교수님/NNG",
    "CONT, 김/NNP 교수/NNG 님/XSN, 김교수님/NNP",
    "CONT, 마산/NNP 역/NNG, 마산역/NNP",
    "FUNC, 었/EP 다/EF, 었다/EF"
  })
  void refinesThePapersExamplesAtTheirLevelAndNotBefore(
      Granularity level, String fine, String refined) {
    assertThat(refine(fine, level)).isEqualTo(refined);
    for (Granularity earlier : Granularity.values()) {
      if (earlier.compareTo(level) < 0) {
        assertThat(refine(fine, earlier)).isNotEqualTo(refined);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "PUNC, 3/SN ./SF, 3/SN ./SF",
    "MERG, 30/SN %/SW 를/JKO, 30%/NR 를/JKO",
    "MERG, 3/SN 개/NNB, 3개/NNB",
    "MERG, TV/SL 를/JKO, TV/NNG 를/JKO",
    "MERG, 漢/SH, 漢/NNG",
    "MERG, 불/XPN 가능/NNG 성/XSN, 불가능성/NNG",
    "MERG, 공부/NNG 하/XSV 였/EP 다/EF, 공부하/VV 였/EP 다/EF",
    "MERG, 행복/NNG 하/XSA ㄴ/ETM, 행복하/VA ㄴ/ETM",
    "MERG, 먹/VV 었/EP 기/ETN 에/JKB, 먹었기/NNG 에/JKB",
    "MERG, 학생/NNG 이/VCP ㅁ/ETN, 학생이ㅁ/NNG",
    "MERG, 먹/VV 게/EC, 먹/VV 게/EC",
    "CONT, 회의/NNG 중/NNB, 회의중/NNG",
    "CONT, 먹/VV 어/EC 보/VX 다/EF, 먹어보/VV 다/EF",
    "CONT, 학생/NNG 이/VCP 다/EF, 학생/NNG 이/VCP 다/EF",
    "FUNC, 학교/NNG 에서/JKB 는/JX, 학교/NNG 에서는/JX"
  })
  void appliesEachKindOfRule(Granularity level, String fine, String refined) {
    assertThat(refine(fine, level)).isEqualTo(refined);
  }

  @Test
  void returnsTheSameListIfNothingMerges() {
    List<Morpheme> morphemes = parse("집/NNG 에/JKB");
    assertThat(Refiner.refine(morphemes, Granularity.FUNC)).isSameAs(morphemes);
  }

  @Test
  void keepsTheFineMorphemesAndRefinesFromThem() {
    List<Morpheme> fine = parse("마산/NNP 역/NNG");
    Sentence sentence = Sentence.of("마산역", 0, List.of(Token.of("마산역", 0).withMorphemes(fine)));
    Sentence refined = Refiner.refine(sentence, Granularity.FUNC);
    assertThat(refined.tokens().get(0).morphemes()).isEqualTo(fine);
    assertThat(refined.tokens().get(0).refined())
        .containsExactly(new Morpheme("마산역", Tag.NNP, 0, 3));
    assertThat(Refiner.refine(refined, Granularity.FUNC)).isSameAs(refined);
    assertThat(Refiner.refine(refined, Granularity.NONE)).isEqualTo(sentence);
  }

  @Test
  void reachesAFixedPointAndLosesNoLetter() {
    Random random = new Random(3);
    Tag[] tags = Tag.values();
    for (int i = 0; i < 1000; i++) {
      List<Morpheme> fine = new ArrayList<>();
      for (int at = 0, size = 1 + random.nextInt(i % 50 == 0 ? 300 : 7); at < size; at++) {
        String form = "게어.가".substring(at % 4, at % 4 + 1);
        fine.add(new Morpheme(form, tags[random.nextInt(tags.length)], at, at + 1));
      }
      for (Granularity level : Granularity.values()) {
        List<Morpheme> refined = Refiner.refine(fine, level);
        assertThat(Refiner.refine(refined, level)).isEqualTo(refined);
        assertThat(letters(refined)).isEqualTo(letters(fine));
      }
    }
  }

  @Test
  void mergesAnEndlessWord() {
    assertThat(refine("가/NNG ".repeat(5000).strip(), Granularity.CONT))
        .isEqualTo("가".repeat(5000) + "/NNG");
  }

  private static String letters(List<Morpheme> morphemes) {
    return morphemes.stream().map(Morpheme::form).collect(Collectors.joining());
  }

  private static String refine(String analysis, Granularity level) {
    return Refiner.refine(parse(analysis), level).stream()
        .map(String::valueOf)
        .collect(Collectors.joining(" "));
  }

  private static List<Morpheme> parse(String analysis) {
    List<Morpheme> morphemes = new ArrayList<>();
    int begin = 0;
    for (String morpheme : analysis.split(" ", -1)) {
      String[] parts = morpheme.split("/", -1);
      morphemes.add(
          new Morpheme(parts[0], Tag.valueOf(parts[1]), begin, begin + parts[0].length()));
      begin += parts[0].length();
    }
    return morphemes;
  }
}
