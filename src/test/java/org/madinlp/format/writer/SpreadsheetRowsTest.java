package org.madinlp.format.writer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpreadsheetRowsTest {
  @Test
  void aTableStartsWithTheMarkThatTellsExcelItsEncoding() {
    assertThat(SpreadsheetRows.header(List.of("번호", "=글"))).isEqualTo("\uFEFF번호,'=글\r\n");
  }

  @Test
  void separatorsQuotesAndLineBreaksStayInTheirCell() {
    assertThat(row("가,나", "\"다\"", "라\n마", "바;=1", ""))
        .isEqualTo("\"가,나\",\"\"\"다\"\"\",\"라\n마\",\"바;=1\",\r\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+82 2", "- 항목", "@이름", "  =A1", "＝A1", "\u200B=A1", "-1+A1"})
  void noTextBecomesAFormula(String text) {
    assertThat(row(text)).isEqualTo("'" + text + "\r\n");
  }

  @Test
  void aNegativeNumberStaysANumber() {
    assertThat(row("-3", "-0.5", "1=1")).isEqualTo("-3,-0.5,1=1\r\n");
  }

  private static String row(String... cells) {
    return SpreadsheetRows.append(new StringBuilder(), List.of(cells)).toString();
  }
}
