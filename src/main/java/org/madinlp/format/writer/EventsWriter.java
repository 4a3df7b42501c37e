package org.madinlp.format.writer;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.madinlp.sentence.Event;
import org.madinlp.sentence.Sentence;

/** The format {@code events}: a table for Excel, with a row for each predicate. */
public final class EventsWriter implements SentenceWriter {
  public static final String NAME = "events";

  @Override
  public String prologue(String title) {
    return SpreadsheetRows.header(
        Stream.concat(Stream.of("document", "sentence"), EventRows.COLUMNS.stream()).toList());
  }

  @Override
  public void append(OutputBuffer out, Sentence sentence, Heading document, long number) {
    EventRows rows = new EventRows(sentence);
    for (Event event : sentence.events().orElse(List.of())) {
      List<String> cells = new ArrayList<>(List.of(document.name(), rows.context(event)));
      cells.addAll(rows.cells(event));
      SpreadsheetRows.append(out.text(), cells);
    }
  }
}
