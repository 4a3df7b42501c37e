package org.madinlp.treebank.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Source;

class KnpReaderTest {
  private static final String NOUN = "本 ほん 本 名詞 6 普通名詞 1 * 0 * 0 NIL\n";
  private static final String VERB = "読んだ よんだ 読む 動詞 2 * 0 子音動詞マ行 9 タ形 10 NIL\n";
  private static final String GOOD = "# S-ID:1\n* 1P\n+ 1D\n" + NOUN + "* -1D\n" + VERB + "EOS\n";

  private final List<String> warnings = new ArrayList<>();

  @Test
  void readsHeadsLemmasTagsAndConjugations() {
    assertThat(read(GOOD))
        .containsExactly(
            List.of(
                new Bunsetsu(List.of(new Bunsetsu.JapaneseWord("本", "名詞:普通名詞", "")), 2),
                new Bunsetsu(List.of(new Bunsetsu.JapaneseWord("読む", "動詞", "タ形")), 0)));
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"*", "+", "#", "@", "　", "\\␣"})
  void aSymbolIsAMorphemeWhateverItLooksLike(String sign) {
    String symbol = String.join(" ", sign, sign, sign, "特殊 1 記号 5 * 0 * 0 NIL\n");
    assertThat(read(GOOD.replace(NOUN, symbol)).get(0).get(0).words())
        .containsExactly(new Bunsetsu.JapaneseWord(sign, "特殊:記号", ""));
  }

  @Test
  void malformedTreesAndFragmentsAreCountedAndSkipped() {
    String file =
        GOOD
            + GOOD.replace("* 1P", "* 0D")
            + GOOD.replace("* 1P", "* 7D")
            + GOOD.replace("* 1P", "* -1D")
            + GOOD.replace("* -1D", "* 0D")
            + GOOD.replace(NOUN, "")
            + GOOD.replace(NOUN, "本 ほん\n")
            + GOOD.replace("EOS\n", "")
            + GOOD
            + GOOD.replace("S-ID:1", "S-ID:2 括弧始:（ 括弧終:）")
            + GOOD.replace("EOS\n", "");
    assertThat(read(file)).hasSize(2);
    assertThat(warnings)
        .containsExactly(
            "ja.knp: malformed trees skipped: 8; the first at line 9: bunsetsu 0 needs a later head,"
                + " or -1 if it is the last",
            "ja.knp: fragments in brackets skipped: 1");
  }

  @Test
  void aFileOfAnotherFormatIsRefused() {
    assertThatThrownBy(() -> read("\n1\t책\t책\tNNG\t0\tNP\n"))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("ja.knp:2: no usable tree");
    assertThatThrownBy(() -> read("")).hasMessage("ja.knp: no sentence in KNP format");
  }

  private List<List<Bunsetsu>> read(String text) {
    return KnpReader.read(Source.ofText("ja.knp", text), warnings::add);
  }
}
