package org.madinlp.entity;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.madinlp.segment.Segmenter;
import org.madinlp.sentence.Entity;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Graphemes;
import org.madinlp.text.LineReader;
import org.madinlp.text.Source;

/**
 * Reads sentences with their entities from columns: KLUE-NER, which has a character a line, or
 * CoNLL, which has a token a line and its tag last. Tags are BIO or BIOES, of any types.
 */
public final class EntityFile {
  /**
   * A sentence whose offsets start at 0.
   *
   * @param line where it starts in the file
   */
  public record Labelled(String text, List<Entity> entities, long line) {}

  private record Row(String form, char place, String type) {}

  private static final Pattern TAG = Pattern.compile("O|([BIESLU])[-_](\\S+)");
  private static final Pattern BLANKS = Pattern.compile("[ \t]+");

  private EntityFile() {}

  /**
   * The sentences of a file. A null encoding is detected.
   *
   * @throws BadInputException if a line has no tag, or the file no sentence
   */
  public static List<Labelled> read(Source source, @Nullable Charset encoding) {
    List<List<Row>> sentences = new ArrayList<>();
    List<Long> firstLines = new ArrayList<>();
    // Rows repeat, and a large file has millions.
    Map<String, Row> known = new HashMap<>();
    try (LineReader lines = LineReader.open(source, encoding)) {
      List<Row> rows = new ArrayList<>();
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (line.isBlank() || line.startsWith("-DOCSTART-")) {
          rows = rows.isEmpty() ? rows : new ArrayList<>();
        } else if (!isComment(line)) {
          if (rows.isEmpty()) {
            sentences.add(rows);
            firstLines.add(lines.lineNumber());
          }
          rows.add(known.computeIfAbsent(line, text -> row(text, lines)));
        }
      }
    }
    boolean hasCharacters = known.values().stream().allMatch(EntityFile::isCharacter);
    List<Labelled> read = new ArrayList<>();
    for (int i = 0; i < sentences.size(); i++) {
      read.add(sentence(sentences.get(i), hasCharacters, firstLines.get(i)));
    }
    read.removeIf(sentence -> Segmenter.isBlank(sentence.text()));
    if (read.isEmpty()) {
      throw new BadInputException(source.name(), "the file has no sentence");
    }
    return read;
  }

  /** Whether a file's first rows end in such tags, as those of no treebank do. */
  public static boolean isOne(Source source, @Nullable Charset encoding) {
    try (LineReader lines = LineReader.open(source, encoding)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (!line.isBlank() && !isComment(line)) {
          return endsInTag(line);
        }
      }
    }
    return false;
  }

  private static boolean isCharacter(Row row) {
    return Graphemes.end(row.form(), 0) == row.form().length();
  }

  /** The sign # may also be a token, and so may a hashtag. */
  private static boolean isComment(String line) {
    return line.startsWith("## ") || (line.startsWith("#") && !endsInTag(line));
  }

  private static boolean endsInTag(String line) {
    String[] cells = BLANKS.split(line.strip(), -1);
    return TAG.matcher(cells[cells.length - 1]).matches();
  }

  private static Row row(String line, LineReader lines) {
    String trimmed = line.stripTrailing();
    String[] cells = trimmed.contains("\t") ? trimmed.split("\t", -1) : BLANKS.split(trimmed, -1);
    Matcher tag = TAG.matcher(cells[cells.length - 1].strip());
    if (cells.length < 2 || !tag.matches()) {
      throw lines.error("expected a character or a token, and last a tag such as O, B-PS or I-PS");
    }
    // A row of three columns or more may start with its number.
    boolean isNumbered =
        cells.length > 2 && cells[0].matches("\\d+") && !cells[1].matches("[A-Z]+");
    String form = cells[isNumbered ? 1 : 0];
    return new Row(
        form.isBlank() ? " " : form, tag.group().charAt(0), Objects.toString(tag.group(2), ""));
  }

  private static Labelled sentence(List<Row> rows, boolean hasCharacters, long line) {
    StringBuilder text = new StringBuilder();
    List<Entity> entities = new ArrayList<>();
    String open = "";
    for (Row row : rows) {
      text.append(hasCharacters || text.isEmpty() ? "" : " ");
      int begin = text.length();
      text.append(row.form());
      if (row.form().equals(" ")) {
        continue;
      }
      if (!row.type().isEmpty()) {
        if (row.type().equals(open) && "IEL".indexOf(row.place()) >= 0) {
          begin = entities.remove(entities.size() - 1).begin();
        }
        entities.add(Entity.of(text.substring(begin), row.type(), begin));
      }
      open = "BI".indexOf(row.place()) >= 0 ? row.type() : "";
    }
    return new Labelled(text.toString(), List.copyOf(entities), line);
  }
}
