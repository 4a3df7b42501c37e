package org.madinlp.morph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.madinlp.Madi;
import org.madinlp.morph.lexicon.Spelling;
import org.madinlp.morph.lexicon.TypoTable;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Tag;
import org.madinlp.sentence.Token;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Source;

class TypoTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          환불이 됬습니다.     | 되/VV 었/EP 습니다/EF
          맛은 괜찬았다.       | 괜찮/VA 았/EP 다/EF
          주소가 바꼈어요.     | 바뀌/VV 었/EP 어요/EF
          이건 선물이예요.     | 선물/NNG 이/VCP 에요/EF
          잘 받았습니당.       | 받/VV 았/EP 습니다/EF
          진짜 웃겼닼ㅋㅋ      | 웃기/VV 었/EP 다/EF
          숙제를 햇다.         | 하/VV 였/EP 다/EF
          밥를 먹었다.         | 밥/NNG 을/JKO
          """)
  void aSlipHasTheMorphemesOfTheRightSpelling(String text, String expected) {
    assertThat(Shipped.morphemesOf(text)).contains(expected);
  }

  @Test
  void aWordFullOfSlipsGetsOnlyItsCheapestCorrections() {
    TypoTable table = TypoTable.load(Source.ofText("typos", "게\t개\t2\n됬\t됐\t1\n"));
    // All pairs of these corrections would take over 100 GB.
    String word = "게".repeat(5000) + "됬";

    List<Spelling> found = table.corrections(word, Float.POSITIVE_INFINITY);

    assertThat(found).hasSize(12);
    assertThat(found.get(0).text()).isEqualTo("게".repeat(5000) + "됐");
    assertThat(found.get(11).text()).isEqualTo("게".repeat(10) + "개" + "게".repeat(4989) + "됬");
  }

  @Test
  void offsetsAreThoseOfTheText() {
    assertThat(Shipped.morphemes(Shipped.analyze("주소가 바꼈다")))
        .endsWith(
            new Morpheme("바뀌", Tag.VV, 4, 6),
            new Morpheme("었", Tag.EP, 5, 6),
            new Morpheme("다", Tag.EF, 6, 7));
  }

  @ParameterizedTest
  @ValueSource(strings = {"옷을 껴입었다.", "식당 이용 안내", "불을 켰다.", "반찬이 많다.", "공을 빼앗았다.", "말일께 보낸다."})
  void rightSpellingsStay(String text) {
    assertThat(lemmas(Madi.builder(), text))
        .isEqualTo(lemmas(Madi.builder().correctTypos(false), text));
  }

  @Test
  void aUsersTableReplacesTheShippedOne(@TempDir Path folder) throws IOException {
    Path table = Files.writeString(folder.resolve("typos.tsv"), "# ours\n택빼\t택배\t-3\tN\n");
    String text = "택빼가 바꼈다";

    assertThat(lemmas(Madi.builder(), text)).contains("바뀌다").doesNotContain("택배");
    assertThat(lemmas(Madi.builder().typoTable(table.toString()), text))
        .contains("택배")
        .doesNotContain("바뀌다");
    assertThat(lemmas(Madi.builder().correctTypos(false), text)).doesNotContain("바뀌다");
  }

  @Test
  void aUsersEntryIsNotCorrected() {
    assertThat(Shipped.morphemesOf("역활이 크다")).startsWith("역할/NNG");
    assertThat(Shipped.morphemesOf("역활이 크다", "역활\tNNP")).startsWith("역활/NNP");
  }

  @Test
  void aModelOfFormatOneCorrectsNothingUnasked() {
    Madi.Builder old = Madi.builder().morphModel("classpath:/org/madinlp/morph/format-1.madi");

    assertThat(lemmas(old, "준비가 됬다")).doesNotContain("되다");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "됬\t됐\tlow|the cost 'low'",
        "abc\t됐\t1|'abc' is neither",
        "됬\t됐\t1\tQ|no tag begins"
      })
  void aBadRowNamesItsFault(String row, String message) {
    assertThatThrownBy(() -> TypoTable.load(Source.ofText("typos.tsv", "# ours\n" + row)))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("typos.tsv:2: " + message);
  }

  private static List<String> lemmas(Madi.Builder builder, String text) {
    return builder.until(Madi.Stage.MORPH).build().analyze(text).stream()
        .flatMap(sentence -> sentence.tokens().stream())
        .map(Token::lemma)
        .toList();
  }
}
