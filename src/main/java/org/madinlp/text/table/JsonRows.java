package org.madinlp.text.table;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.madinlp.text.LineReader;

/**
 * Streams JSON Lines as rows. Each key is a column, a nested one by its path: {@code review.body}.
 * An array stays JSON in its cell. Not thread-safe.
 */
final class JsonRows implements RowSource {
  /** The column of a line that is a bare string. */
  private static final String BARE = "text";

  /** Where keys are ids, each line would add a column to all later rows. */
  private static final int MAX_COLUMNS = 1 << 10;

  /** Python writes NaN for a missing number. */
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
          .build();

  private final LineReader lines;
  private final Map<String, Integer> columns = new LinkedHashMap<>();

  JsonRows(LineReader lines) {
    this.lines = lines;
  }

  /** The keys of the lines so far, in the order in which they first came. */
  List<String> keys() {
    return List.copyOf(columns.keySet());
  }

  @Override
  public @Nullable RawRow next() {
    String line = lines.readLine();
    if (line == null) {
      return null;
    }
    Map<String, String> values = new LinkedHashMap<>();
    try (JsonParser parser = JSON.createParser(line)) {
      JsonToken first = parser.nextToken();
      if (first == JsonToken.START_OBJECT) {
        readObject(parser, "", values);
      } else if (first == JsonToken.VALUE_STRING) {
        values.put(BARE, parser.getText());
      } else if (first != null) {
        return RawRow.bad(lines.lineNumber(), "the line is no JSON object");
      }
      if (parser.nextToken() != null) {
        return RawRow.bad(lines.lineNumber(), "the line has more than one JSON value");
      }
    } catch (IOException e) {
      String cause = e instanceof JsonProcessingException json ? json.getOriginalMessage() : "";
      return RawRow.bad(
          lines.lineNumber(), "malformed JSON: " + cause.split("[:(\n]", 2)[0].strip());
    }
    return row(values);
  }

  private RawRow row(Map<String, String> values) {
    for (String key : values.keySet()) {
      if (columns.size() < MAX_COLUMNS) {
        columns.putIfAbsent(key, columns.size());
      }
    }
    List<String> cells = new ArrayList<>(Collections.nCopies(columns.size(), ""));
    BitSet absent = new BitSet();
    absent.set(0, cells.size());
    values.forEach(
        (key, value) -> {
          Integer column = columns.get(key);
          if (column != null) {
            cells.set(column, value);
            absent.clear(column);
          }
        });
    return new RawRow(lines.lineNumber(), cells, absent, null);
  }

  private static void readObject(JsonParser parser, String path, Map<String, String> values)
      throws IOException {
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = path + parser.currentName();
      switch (parser.nextToken()) {
        case START_OBJECT -> readObject(parser, key + ".", values);
        case START_ARRAY -> values.put(key, copy(parser));
        case VALUE_NULL -> values.put(key, "");
        default -> values.put(key, parser.getText());
      }
    }
  }

  private static String copy(JsonParser parser) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = JSON.createGenerator(text)) {
      out.copyCurrentStructure(parser);
    }
    return text.toString();
  }
}
