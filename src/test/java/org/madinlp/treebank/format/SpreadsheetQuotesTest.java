package org.madinlp.treebank.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.madinlp.text.Source;

class SpreadsheetQuotesTest {
  /** In each line a bar is a tab and an apostrophe a double quote. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "1|'응'|' 응 '|SS+IC+SS|0|IP",
        "1|'응,'|' 응 , '|SS+IC+SP+SS|0|IP",
        "1|응,|응 ,|IC+SP|0|IP",
        "1|'|'|PUNCT|SS|_|0|root|_|_",
        "1|,|_|PUNCT|SP|_|0|root|_|_",
        "# text = '응', 했다"
      })
  void aLineReadsTheSameHoweverItWasSaved(String marked) {
    String line = marked.replace('|', '\t').replace('\'', '"');
    assertThat(SpreadsheetQuotes.undo(line)).isEqualTo(line);
    assertThat(SpreadsheetQuotes.undo(saved(line, ".*[\",].*"))).isEqualTo(line);
    assertThat(SpreadsheetQuotes.undo(saved(line, ".*"))).isEqualTo(line);
  }

  @Test
  void theReaderOfTreebanksUndoesThem() {
    String file = saved("1\t\"응\"\t\" 응 \"\tSS+IC+SS\t0\tIP", ".*\".*");
    assertThat(RawSentenceReader.readAll(Source.ofText("in", file), null).get(0).rows())
        .map(WordLine::form)
        .containsExactly("\"응\"");
  }

  private static String saved(String line, String wrapped) {
    List<String> cells =
        WordLine.split(line, '\t').stream()
            .map(cell -> cell.matches(wrapped) ? '"' + cell.replace("\"", "\"\"") + '"' : cell)
            .toList();
    return String.join("\t", cells);
  }
}
