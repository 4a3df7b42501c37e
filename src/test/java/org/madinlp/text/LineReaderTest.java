package org.madinlp.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LineReaderTest {
  @Test
  void takesAnyLineEndAndTellsNumberAndOffset() {
    assertThat(linesOf("가\r\n나\r다\n\n\uFEFF라"))
        .containsExactly("1 0 가", "2 3 나", "3 5 다", "4 7 ", "5 9 라");
    assertThat(linesOf("가\r\n")).containsExactly("1 0 가");
    assertThat(linesOf("")).isEmpty();
  }

  @Test
  void lineEndMayStraddleTwoBuffers() {
    assertThat(linesOf("a\r\n".repeat(20_000))).hasSize(20_000).endsWith("20000 59997 a");
  }

  @Test
  void lineOverTheLimitIsRefused() {
    String longest = "a".repeat(LineReader.MAX_LINE_LENGTH);
    assertThatThrownBy(() -> linesOf(longest + "\n" + longest + "a"))
        .hasMessage("in.txt:2: the line is longer than the limit of 1048576 characters");
  }

  @Test
  void tableSkipsCommentsAndNamesAShortRow() {
    List<Table.Row> rows = Table.read(Source.ofText("t.tsv", "# head\n\nA\t\tb c \t# why\n"));
    assertThat(rows).hasSize(1);
    assertThat(rows.get(0).words(1)).containsExactly("b", "c");
    assertThatThrownBy(() -> rows.get(0).get(2))
        .hasMessage("t.tsv:3: expected 3 tab-separated columns, found 2");
  }

  private static List<String> linesOf(String text) {
    List<String> found = new ArrayList<>();
    try (LineReader lines = LineReader.open(Source.ofText("in.txt", text), null)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        found.add(lines.lineNumber() + " " + lines.lineOffset() + " " + line);
      }
    }
    return found;
  }
}
