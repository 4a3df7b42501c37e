package org.madinlp.format.html;

import java.util.List;
import org.madinlp.format.writer.EventRows;
import org.madinlp.format.writer.OutputBuffer;
import org.madinlp.sentence.Event;
import org.madinlp.sentence.Sentence;

/** Who did what, as a table under a sentence's tree. */
final class EventTable {
  private EventTable() {}

  static void append(OutputBuffer out, Sentence sentence) {
    List<Event> events = sentence.events().orElse(List.of());
    if (events.isEmpty()) {
      return;
    }
    appendRow(out.text().append("<table class=\"events\">\n"), "<th>", EventRows.COLUMNS, "</th>");
    EventRows rows = new EventRows(sentence);
    events.forEach(event -> appendRow(out.text(), "<td>", rows.cells(event), "</td>"));
    out.text().append("</table>\n");
  }

  private static void appendRow(StringBuilder out, String open, List<String> cells, String close) {
    out.append("<tr>");
    cells.forEach(cell -> Html.escape(out.append(open), cell).append(close));
    out.append("</tr>\n");
  }
}
