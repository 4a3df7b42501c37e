package org.madinlp.text.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.madinlp.text.table.TableFormat.CSV;
import static org.madinlp.text.table.TableFormat.JSONL;
import static org.madinlp.text.table.TableFormat.TSV;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.madinlp.text.Source;
import org.madinlp.text.TextReader;

class TableReaderTest {
  private static final TableOptions DETECT = new TableOptions(null, null, true);
  private static final String[] CLEAN = {"1 문이 안 닫혀요, 또", "2 잘 돼요"};

  private final List<String> warnings = new ArrayList<>();
  private List<String> columns = List.of();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "번호,의견\n7,\"문이 안 닫혀요, 또\"\n8,잘 돼요\n",
        "7,\"문이 안 닫혀요, 또\"\r\n8,잘 돼요",
        "id;note\n7;문이 안 닫혀요, 또\n8;잘 돼요",
        "sep=|\nid|note\n7|문이 안 닫혀요, 또\n8|잘 돼요",
        "3월 민원,,\n,,\n번호,의견,\n7,\"문이 안 닫혀요, 또\",\n\n,,\n8,잘 돼요,\n",
        "3월 민원\n7,\"문이 안 닫혀요, 또\"\n8,잘 돼요",
        "접수,,내용,\n번호,점수,의견,날\n7,1,\"문이 안 닫혀요, 또\",3\n8,5,잘 돼요,4",
        "번호, 의견\n7, \"문이 안 닫혀요, 또\"\n번호, 의견\n8,잘 돼요",
        "이름,날짜,의견\n김하나,2031년 3월 5일,\"문이 안 닫혀요, 또\"\n이두리,2031년 3월 6일,잘 돼요",
        "시각,무엇이 불편했나요?\n2031. 3. 5 오후 2:12,\"문이 안 닫혀요, 또\"\n2031. 3. 6 오전 9:00,잘 돼요",
        "의견\n문이 안 닫혀요, 또\n잘 돼요",
        "민원 목록\n\n의견\n문이 안 닫혀요, 또\n잘 돼요",
        "문이 안 닫혀요, 또\n잘 돼요"
      })
  void eachWayOfSavingGivesTheSameRows(String table) {
    assertThat(rows(table, CSV, DETECT)).containsExactly(CLEAN);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-windows-949"})
  void soDoesEachOfExcelsEncodings(String encoding) {
    byte[] bytes = "번호\t의견\r\n7\t문이 안 닫혀요, 또\r\n8\t잘 돼요\r\n".getBytes(Charset.forName(encoding));
    assertThat(rows(bytes, TSV, DETECT)).containsExactly(CLEAN);
    assertThat(columns).containsExactly("번호", "의견");
  }

  @Test
  void aQuotedCellHoldsLineBreaksAndQuotes() {
    assertThat(rows("1,\"첫 줄\r\n\r\n\"\"둘째\"\" 줄\",5\r\n2,끝이다,4", CSV, DETECT))
        .containsExactly("1 첫 줄\n\n\"둘째\" 줄", "2 끝이다");
    assertThat(columns).containsExactly("column 1", "column 2", "column 3");
  }

  @Test
  void aBadRowCostsOnlyItself() {
    assertThat(rows("id,글\n1,\"열기만 한다\n2,좋다\n3,쉼표, 하나\n4\n5,\"끝이다\"\n6,\n7,좋다", CSV, DETECT))
        .containsExactly(
            "in:2: row 1: a quoted cell is not closed, or text follows its quote",
            "2 좋다",
            "in:4: row 3: it has 3 cells, and the table 2",
            "in:5: row 4: it has 1 cell, and the table 2",
            "5 끝이다",
            "6 ",
            "7 좋다");
  }

  @Test
  void soDoesABadByte() {
    byte[] bytes = "1,비가 온다\n2,눈이 온다\n3,해가 난다".getBytes(UTF_8);
    bytes[19] = (byte) 0xFF;
    assertThat(rows(bytes, CSV, DETECT))
        .containsExactly(
            "1 비가 온다", "in:2: row 2: some of its bytes are not in the file's encoding", "3 해가 난다");
  }

  @Test
  void strayQuotesBetweenTabsAreText() {
    assertThat(rows("1\t\"최고\" 라고 한다\n2\t\"열고\n3\t닫는다\"\n4\t\"끝까지", TSV, DETECT))
        .containsExactly("1 \"최고\" 라고 한다", "2 \"열고", "3 닫는다\"", "4 \"끝까지");
  }

  @Test
  void ofTwoTextsTheUserMustChoose() {
    String table = "id,Title,본문\n1,배송 문의,언제 오나요?\n2,환불 요청,돌려주세요.";
    assertThatThrownBy(() -> rows(table, CSV, DETECT))
        .hasMessage(
            "in: there is Korean text in the columns 2 (Title), 3 (본문); choose one with --column");
    assertThat(rows(table, CSV, column("title"))).containsExactly("1 배송 문의", "2 환불 요청");
    assertThat(rows(table, CSV, column("3"))).containsExactly("1 언제 오나요?", "2 돌려주세요.");
    for (String wrong : List.of("0", "4", "body")) {
      assertThatThrownBy(() -> rows(table, CSV, column(wrong)))
          .hasMessageEndingWith("' among the columns 1 (id), 2 (Title), 3 (본문)");
    }
  }

  @Test
  void aTableWithoutTextSaysSo() {
    assertThatThrownBy(() -> rows("a,b\n1,2", CSV, DETECT)).hasMessageContaining("no Korean text");
    assertThat(rows("a,b\n1,김하나", CSV, DETECT)).containsExactly("1 김하나");
    assertThat(warnings)
        .containsExactly("in: taking the column 2 (b), though it has only single words");
    assertThat(rows("", CSV, DETECT)).isEmpty();
  }

  @Test
  void theUserMayOverruleTheGuessAtAHeader() {
    assertThat(rows("최고\n또 살게요", CSV, new TableOptions(null, false, true))).hasSize(2);
    assertThat(rows("어땠나요?\n또 살게요", CSV, new TableOptions(null, true, true))).hasSize(1);
  }

  @Test
  void jsonKeysAreColumns() {
    String lines =
        """
        {"id": 1.50, "post": {"body": "\\ube44가 온다"}, "tags": ["날씨 예보"]}

        {"post": {"body": null}, "id": 2}
        {"id": 3}
        {"id": 4,
        [5]
        """;
    assertThat(rows(lines, JSONL, DETECT))
        .containsExactly(
            "1 비가 온다",
            "2 ",
            "in:4: row 3: it has no key 'post.body'",
            "in:5: row 4: malformed JSON: Unexpected end-of-input within/between Object entries",
            "in:6: row 5: the line is no JSON object");
    assertThat(columns).containsExactly("id", "post.body", "tags");
  }

  private static TableOptions column(String name) {
    return new TableOptions(name, null, true);
  }

  private List<String> rows(String table, TableFormat format, TableOptions options) {
    return rows(table.getBytes(UTF_8), format, options);
  }

  /** Each row's number and text, or its fault. */
  private List<String> rows(byte[] bytes, TableFormat format, TableOptions options) {
    try (TextReader text =
        TextReader.open(new Source("in", () -> new ByteArrayInputStream(bytes)), null)) {
      TableReader table = TableReader.open(text, format, options, warnings::add);
      columns = table.columns();
      List<String> rows = new ArrayList<>();
      for (TableRow row; (row = table.next()) != null; ) {
        rows.add(row.fault() == null ? row.number() + " " + row.text() : row.fault().getMessage());
      }
      return rows;
    }
  }
}
