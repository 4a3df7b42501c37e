package org.madinlp.treebank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.madinlp.treebank.TreebankSamples.arcs;
import static org.madinlp.treebank.TreebankSamples.conllu;
import static org.madinlp.treebank.TreebankSamples.read;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Token;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Source;

class TreebanksTest {
  @Test
  void splitsKlueRowsIntoTokensAndSpreadsTheirArcs() {
    Sentence sentence = read(TreebankSamples.KLUE).get(0);
    assertThat(sentence.id()).contains("a-1");
    assertThat(sentence.tokens())
        .extracting(Token::text)
        .containsExactly("누나", "(", "27", ")", "는", "2.5km를", "걸었다", ".");
    assertThat(arcs(sentence.dependencies().orElseThrow()))
        .isEqualTo("7:NP_SBJ 1:punct 1:X 1:punct 1:X 7:NP_OBJ 0:VP 7:punct");
  }

  @Test
  void keepsRangesWholeAndSplitsOffSymbols() {
    assertThat(read("1\t3~5%가\t3 ~ 5 % 가\tSN+SO+SN+SW+JKS\t0\tNP\n").get(0).tokens())
        .extracting(Token::text)
        .containsExactly("3~5", "%", "가");
  }

  @Test
  void offsetsRunOnAndContractedMorphemesShareASyllable() {
    List<Sentence> sentences = read(TreebankSamples.KLUE);
    String document = sentences.get(0).text() + "\n" + sentences.get(1).text();
    assertThat(sentences.get(1).tokens().get(1).morphemes())
        .extracting(morpheme -> document.substring(morpheme.begin(), morpheme.end()))
        .containsExactly("왔", "왔", "다");
  }

  @Test
  void readsCommentsWithNoBreakSpaces() {
    String pasted = TreebankSamples.CONLLU.replace("# sent_id = ", "#\u00a0sent_id\u00a0=\u00a0");
    assertThat(read(pasted).get(0).id()).contains("b-1");
  }

  @Test
  void skipsTheLegendOfTheOfficialKlueFile() {
    String legend = "## 주석 : ##\n## 열 : INDEX\tWORD_FORM\n";
    assertThat(read(legend + TreebankSamples.KLUE)).isEqualTo(read(TreebankSamples.KLUE));
  }

  @ParameterizedTest
  @CsvSource({
    "잡았다, 잡+었+다, pvg+ep+ef, 잡/VV 았/EP 다/EF",
    "먹은, 먹+ㄴ, pvg+etm, 먹/VV 은/ETM",
    "만든, 만들+ㄴ, pvg+etm, 만들/VV ㄴ/ETM",
    "걸으면, 걷+면, pvg+ecs, 걷/VV 으면/EC",
    "공부했다, 공부+하+었+다, ncpa+xsv+ep+ef, 공부/NNG 하/XSV 였/EP 다/EF",
    "바빴다, 바쁘+ㅆ+다, paa+ep+ef, 바쁘/VA 았/EP 다/EF",
    "간다고, 가+ㄴ다+고, pvg+ef+jcr, 가/VV ㄴ다고/EC",
    "조용히, 조용+히, ncps+xsa, 조용히/MAG",
    "이런, 이렇+ㄴ, pad+etm, 이런/MMD",
    "여러, 여러, mma, 여러/MMN",
    "3번째, 3+번째, nno+nbu, 3/SN 번/NNB 째/XSN",
    "1+1, 1+++1, SN+SW+SN, 1/SN +/SW 1/SN",
    "C++를, C+++를, SL+JKO, C++/SL 를/JKO",
    "+, +, SW, +/SW",
    "_, _, SW, _/SW"
  })
  void readsMorphemesInKlueConventions(String form, String lemma, String tags, String expected) {
    Token token =
        read(conllu(form + " " + lemma + " X " + tags + " 0 root")).get(0).tokens().get(0);
    assertThat(token.morphemes()).map(String::valueOf).containsExactly(expected.split(" ", -1));
  }

  @Test
  void takesTheMorphemesOfAnAuxiliaryFromMisc() {
    String row = TreebankSamples.tabbed("1 있다 있 AUX px+ef _ 0 root _ OrigLemma=있+다");
    assertThat(read(row).get(0).tokens().get(0)).hasToString("있다[있/VX, 다/EF]");
  }

  @Test
  void reportsBadMorphemesAndKeepsTheWords() {
    List<String> warnings = new ArrayList<>();
    Sentence sentence =
        read(
                conllu("비가 비 NOUN NNG+JKS 3 nsubj\n또 또 ADV MAGG 3 advmod\n와 오+아 VERB VV+EF 0 root"),
                warnings)
            .get(0);
    assertThat(sentence.tokens())
        .map(String::valueOf)
        .containsExactly("비가[]", "또[]", "와[오/VV, 아/EF]");
    assertThat(sentence.dependencies()).isPresent();
    assertThat(warnings).hasSize(2);
    assertThat(warnings.get(0)).startsWith("bank:1: '비가' has unequal");
    assertThat(warnings.get(1)).startsWith("bank:2: '또' has the unknown tag 'MAGG'");
  }

  @Test
  void countsWarningsAfterTheFirstTen() {
    List<String> warnings = new ArrayList<>();
    assertThat(read(conllu("비가 비 NOUN NNG+JKS 0 root").repeat(25), warnings)).hasSize(25);
    assertThat(warnings).hasSize(11).endsWith("bank: 15 more warnings are not shown");
  }

  @Test
  void readsEnglishWithRangesAndEmptyNodes() {
    List<String> warnings = new ArrayList<>();
    for (String text :
        List.of(TreebankSamples.CONLLU, TreebankSamples.CONLLU.replace("# text", "# note"))) {
      Sentence sentence = read(text, warnings).get(0);
      assertThat(sentence.text()).isEqualTo("We don't sing.");
      assertThat(sentence.tokens())
          .extracting(Token::upos)
          .containsExactly("PRON", "AUX", "PART", "VERB", "PUNCT");
    }
    assertThat(warnings).hasSize(2).allMatch(warning -> warning.contains("neither Sejong's"));
  }

  @Test
  void readsWordsThatAwaitAnalysisInSilence() {
    List<String> warnings = new ArrayList<>();
    assertThat(read(conllu("비가 _ _ _ _ _\n온다 _ _ _ _ _"), warnings).get(0).dependencies())
        .isEmpty();
    assertThat(warnings).isEmpty();
  }

  @Test
  void reportsHeadsThatAreNoTree() {
    List<String> warnings = new ArrayList<>();
    String cycle = conllu("가 _ _ _ 2 dep\n나 _ _ _ 1 dep\n다 _ _ _ 0 root");
    assertThat(read(cycle, warnings).get(0).dependencies()).isEmpty();
    assertThat(warnings).singleElement().asString().startsWith("bank:1: the heads form a cycle");
  }

  @Test
  void restoresSpacingWhereTheFileHasNone() {
    String words =
        """
        오늘 오늘 NOUN ncn 6 obl
        ' ' PUNCT sl 3 punct
        봄 봄 NOUN ncn 6 obj
        ' ' PUNCT sr 3 punct
        을 을 ADP jco 3 case
        읽다 읽+다 VERB pvg+ef 0 root
        . . PUNCT sf 6 punct""";
    assertThat(read(conllu(words)).get(0).text()).isEqualTo("오늘 '봄'을 읽다.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "x-windows-949"})
  void readsFilesAsWindowsSavesThem(String encoding) {
    byte[] bytes = TreebankSamples.KLUE.replace("\n", "\t\r\n").getBytes(Charset.forName(encoding));
    Source source = new Source("bank", () -> new ByteArrayInputStream(bytes));
    assertThat(Treebanks.read(source, null, warning -> {})).isEqualTo(read(TreebankSamples.KLUE));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2 왔다 _ _ 0|bank:2: expected 6 columns between tabs, found 5",
        "3 왔다 _ _ 0 VP|bank:2: expected word number 2, found '3'",
        "2 왔다 _ _ x VP|bank:2: the head is not a word number: 'x'",
        "2 왔다 _ _ 7 VP|bank:2: head 7 is outside the sentence, which ends at word 2",
        "2  _ _ 0 VP|bank:2: the word has no form"
      })
  void namesTheMalformedLine(String line, String message) {
    assertThatThrownBy(() -> read(TreebankSamples.tabbed("1 비가 _ _ 2 NP\n" + line)))
        .isInstanceOf(BadInputException.class)
        .hasMessage(message);
  }
}
