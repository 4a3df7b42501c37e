package org.madinlp.dependency.triplet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Source;
import org.madinlp.treebank.format.Bunsetsu;

class JapaneseTransferTest {
  private final List<Bunsetsu> figure2 = TripletSamples.japanese(TripletSamples.FIGURE_2).get(0);
  private final JapaneseTransfer transfer = TripletSamples.shippedTransfer();

  @Test
  void figure2BecomesKoreanWithoutContentWords() {
    assertThat(figure2.stream().map(phrase -> transfer.toKorean(PhrasalUnit.of(phrase)).toString()))
        .containsExactly(
            "[/NNG, 이/JKS]",
            "[/VV, ㄴ/ETM]",
            "[/NNP, 의/JKG]",
            "[/NNG, /NNG, 을/JKO]",
            "[/NNG, 에/JKB]",
            "[/VV, /VX, 다/EF, ./SF]");
  }

  @ParameterizedTest
  @CsvSource({
    "よる, 動詞, タ系連用テ形, , [/MAG]",
    "走る, 動詞, タ系連用テ形, , '[/VV, 어/EC]'",
    "速い, 形容詞, 基本連用形, , [/MAG]",
    "速い, 形容詞, 基本連用形, 、, '[/VA, 고/EC, ,/SP]'"
  })
  void onlyWhatTakesASubjectBecomesAClause(
      String lemma, String tag, String form, String comma, String korean) {
    List<Bunsetsu.JapaneseWord> words =
        new ArrayList<>(List.of(new Bunsetsu.JapaneseWord(lemma, tag, form)));
    if (comma != null) {
      words.add(new Bunsetsu.JapaneseWord(comma, "特殊:読点", ""));
    }
    assertThat(transfer.toKorean(PhrasalUnit.of(new Bunsetsu(words, 0)))).hasToString(korean);
  }

  @Test
  void bothLanguagesGiveTheSameAttributesButForTheContentWord() {
    List<WordAttributes> japanese = transfer.example(figure2).words;
    List<WordAttributes> korean =
        AnnotatedSentence.of(TripletSamples.figure1(), TripletSamples.shippedRules()).words;
    assertThat(japanese).allMatch(word -> word.headForm() == WordAttributes.ABSENT);
    assertThat(japanese.subList(0, 3))
        .usingRecursiveFieldByFieldElementComparatorIgnoringFields("headForm")
        .isEqualTo(korean.subList(0, 3));
  }

  @Test
  void japaneseRulesFindTheCandidates() {
    assertThat(transfer.example(figure2).candidates[0]).containsExactly(1, 5);
    assertThat(transfer.example(figure2).candidates[1]).containsExactly(2, 3, 4);
  }

  @Test
  void decomposedKanaAreReadAsComposed() {
    String decomposed = Normalizer.normalize(TripletSamples.FIGURE_2, Normalizer.Form.NFD);
    assertThat(TripletSamples.japanese(decomposed)).containsExactly(figure2);
  }

  @Test
  void aSentenceWithAnUnknownTagIsCountedAndSkipped() {
    String text = TripletSamples.FIGURE_2 + TripletSamples.FIGURE_2.replace("地名", "国名");
    List<String> warnings = new ArrayList<>();
    assertThat(
            TripletCorpus.japanese("ja", TripletSamples.japanese(text), transfer, warnings::add)
                .size())
        .isOne();
    assertThat(warnings).singleElement().asString().contains("JUMAN's tags").endsWith(": 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "名詞*; expected 2 tab-separated columns",
        "名前~NNG; unknown tag '名前'",
        "名詞*~NOUN; unknown Sejong tag 'NOUN'",
        "妻/名詞*~아내/NNG; content words are not transferred"
      })
  void aMalformedMappingIsRefusedWithFileAndLine(String row, String cause) {
    Source mapping = Source.ofText("own.tsv", "動詞\tVV\n" + row.replace('~', '\t'));
    assertThatThrownBy(() -> JapaneseTransfer.load(CandidateRules.JAPANESE, mapping))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("own.tsv:2: ")
        .hasMessageContaining(cause);
  }
}
