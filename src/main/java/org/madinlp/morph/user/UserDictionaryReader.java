package org.madinlp.morph.user;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.madinlp.sentence.Tag;
import org.madinlp.text.BadInputException;
import org.madinlp.text.LineReader;
import org.madinlp.text.Source;

/**
 * Reads a user dictionary, in which the lines of Kiwi, KOMORAN, Nori, MeCab and spreadsheets may be
 * mixed. A line that is no comment or header gives an entry, a warning or an error.
 */
final class UserDictionaryReader {
  private static final int WARNINGS_SHOWN = 10;
  private static final int MOST_LINES_OF_A_CELL = 20;
  private static final int MOST_LINES_OF_A_TITLE = 3;
  private static final int MECAB_TAG_COLUMN = 4;
  private static final Pattern SCORE = Pattern.compile("[-+−]?\\d+([.,]\\d*)?([eE][-+]?\\d+)?");
  private static final Pattern ENTITY_TYPE = Pattern.compile("\\p{L}[\\p{L}\\p{N}_.-]*");
  private static final Pattern MECAB_NUMBER = Pattern.compile("|\\*|[-+]?[\\d.,]+");
  private static final Pattern MECAB_TAGS = Pattern.compile("[A-Za-z]+(\\+[A-Za-z]+)*");

  /** The first line by which a file tells Excel its delimiter. */
  private static final Pattern DELIMITER_HINT = Pattern.compile("\"?sep=.\"?\\s*");

  /** Of two-letter tags only the stems', since 판교 IC and 아이폰 SE are names. */
  private static final Pattern TAG_AFTER_WORD =
      Pattern.compile("([^/]+?) ?[ /:=(]([A-Z]{3}|V[VA](?:-[IR])?|nn[gp])\\)?(?: " + SCORE + ")?");

  /** What in a word without a tag more likely belongs to a format that is not known here. */
  private static final Pattern STRAY_SYNTAX =
      Pattern.compile("[;|\"{}\\[\\]<>=\\\\]|(?<!\\d),|,(?!\\d)|[가-힣](/[A-Za-z]|\\+[가-힣])");

  private final List<UserEntry> entries = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final UserEntryParser parser = new UserEntryParser(this::error);
  private final String name;

  private int lineNumber;
  private int warningCount;
  private @Nullable HeaderRow header;

  /** The numbers of the lines so far, as long as all of them could be a title above a header. */
  private final List<Integer> title = new ArrayList<>();

  private UserDictionaryReader(String name) {
    this.name = name;
  }

  static UserDictionary read(Source source, @Nullable Charset encoding) {
    List<String> lines = new ArrayList<>();
    try (LineReader reader = LineReader.open(source, encoding)) {
      for (String line = reader.readLine(); line != null; line = reader.readLine()) {
        lines.add(line);
      }
    }
    return read(source.name(), lines);
  }

  static UserDictionary read(String name, List<String> lines) {
    UserDictionaryReader reader = new UserDictionaryReader(name);
    for (int first = 0, end; first < lines.size(); first = end) {
      end = rowEnd(lines, first);
      reader.lineNumber = first + 1;
      reader.readRow(String.join(" ", lines.subList(first, end)));
    }
    if (reader.warningCount > WARNINGS_SHOWN) {
      int more = reader.warningCount - WARNINGS_SHOWN;
      reader.warnings.add(name + ": " + more + " more warnings are not shown");
    }
    return new UserDictionary(reader.entries, reader.warnings);
  }

  /** A spreadsheet's cell may hold line ends. */
  private static int rowEnd(List<String> lines, int first) {
    String line = lines.get(first);
    if (!line.startsWith("#")
        && DelimitedLine.endsInsideQuotes(DelimitedLine.withoutComment(line))) {
      for (int i = first + 1; i < Math.min(lines.size(), first + MOST_LINES_OF_A_CELL); i++) {
        if (lines.get(i).replace("\"\"", "").contains("\"")) {
          return DelimitedLine.closesCell(lines.get(i)) ? i + 1 : first + 1;
        }
      }
    }
    return first + 1;
  }

  private void readRow(String row) {
    String line = DelimitedLine.withoutComment(row);
    List<String> cells = DelimitedLine.cells(line, '\t');
    List<String> filled = filled(cells);
    if (filled.isEmpty() || isComment(filled) || DELIMITER_HINT.matcher(line).matches()) {
      return;
    }
    if (readTable(cells, '\t')) {
      return;
    }
    if (filled.size() > 1) {
      readTabbed(filled);
      return;
    }
    String text = filled.get(0);
    for (char delimiter : new char[] {',', ';', '|'}) {
      if (text.indexOf(delimiter) >= 0
          && readCsv(DelimitedLine.cells(text, delimiter), delimiter)) {
        return;
      }
    }
    readUntagged(text);
  }

  /** Reads a row of MeCab, a header or a row under one, and tells whether it was any of them. */
  private boolean readTable(List<String> cells, char delimiter) {
    if (cells.size() < 2) {
      return false;
    }
    if (isMecab(cells)) {
      entries.addAll(
          parser.parseMecab(cells.get(0), cells.subList(MECAB_TAG_COLUMN, cells.size())));
      return true;
    }
    if (cells.stream().noneMatch(cell -> UserEntryParser.isReading(cell) || isScore(cell))) {
      Optional<HeaderRow> found = HeaderRow.of(cells, delimiter, header == null && isAllTitle());
      if (found.isPresent()) {
        header = found.get();
        dropTitle();
        return true;
      }
    }
    if (header == null || header.delimiter() != delimiter || filled(cells).isEmpty()) {
      return false;
    }
    String type = header.entityTypeOf(cells);
    if (!type.isEmpty() && !isEntityType(type)) {
      warn("the entity type \"" + type + "\" is not read, since it is not one word");
      type = "";
    }
    add(header.wordOf(cells), header.tagOf(cells), type);
    return true;
  }

  private void readTabbed(List<String> cells) {
    String type = entityTypeOf(cells);
    int columns = cells.size() - (type.isEmpty() ? 0 : 1);
    if (columns > 3) {
      throw error(
          "expected a form, a tag and at most a score and an entity type, found "
              + cells.size()
              + " columns; for other columns, add a header that names \"word\" and \"tag\"");
    }
    if (columns == 3 && !isScore(cells.get(2))) {
      throw error(
          "expected a score or an entity type in the third column, found \"" + cells.get(2) + "\"");
    }
    add(cells.get(0), cells.get(1), type);
  }

  /** The last cell, after the word, its tag and perhaps a score. A second tag is no type. */
  private static String entityTypeOf(List<String> cells) {
    String last = cells.get(cells.size() - 1);
    boolean isInPlace = cells.size() == 3 || (cells.size() == 4 && isScore(cells.get(2)));
    boolean isTag = last.length() == 3 && Tag.named(last).isPresent();
    return isInPlace && isEntityType(last) && !isTag ? last : "";
  }

  static boolean isEntityType(String cell) {
    return ENTITY_TYPE.matcher(cell).matches();
  }

  /** Tells whether the delimiter really divides the line, and is not part of a word. */
  private boolean readCsv(List<String> cells, char delimiter) {
    List<String> filled = filled(cells);
    if (filled.isEmpty() || isComment(filled) || readTable(cells, delimiter)) {
      return true;
    }
    String word = filled.get(0);
    if (filled.size() > 1 && UserEntryParser.isReading(filled.get(1))) {
      add(word, filled.get(1), entityTypeOf(filled));
      if (filled.stream().skip(2).anyMatch(cell -> Tag.named(cell).isPresent())) {
        warn("only the first word and tag are read; give each entry a line");
      }
      return true;
    }
    // seunjeon has a cost after the word, which is not the comma of 1,000.
    boolean hasCost =
        filled.size() == 2
            && isScore(filled.get(1))
            && !Character.isDigit(word.charAt(word.length() - 1));
    if (cells.size() > 1 && (filled.size() == 1 || hasCost)) {
      readUntagged(word);
      return true;
    }
    return false;
  }

  private void add(String word, String reading, String entityType) {
    int first = entries.size();
    add(word, reading.isEmpty() && !entityType.isEmpty() ? Tag.NNP.name() : reading);
    entries
        .subList(first, entries.size())
        .replaceAll(entry -> new UserEntry(entry.surface(), entry.pieces(), entityType));
  }

  private void add(String word, String reading) {
    if (word.isEmpty()) {
      warn("skipped, since the column of words is empty");
    } else if (reading.isEmpty()) {
      readUntagged(word);
    } else if (word.length() > 1 && word.endsWith("$") && isKiwiRule(word, reading)) {
      warn("skipped, since Kiwi's rules are not applied; list each changed ending as a word");
    } else {
      entries.addAll(parser.parse(word, reading));
    }
  }

  private void readUntagged(String text) {
    if (text.startsWith("#")) {
      return;
    }
    Matcher tagged = TAG_AFTER_WORD.matcher(text);
    List<String> words = List.of(text.split(" ", -1));
    String first = words.get(0);
    List<String> parts = words.subList(1, words.size());
    if (text.length() == 3 && Tag.named(text).filter(Tag::isNominal).isPresent()) {
      warn("skipped, since there is no word before the tag");
    } else if (String.join("", parts).equals(first)) {
      entries.addAll(parser.compound(first, parts));
    } else if (tagged.matches() && UserEntryParser.isReading(tagged.group(2))) {
      add(tagged.group(1), tagged.group(2));
    } else if (isMisspeltCompound(first, parts)) {
      throw error("expected a tab and a tag after the form, or parts that spell \"" + first + "\"");
    } else {
      // Only KOMORAN allows spaces here, and its default is a name. Nori's is a common noun.
      entries.addAll(parser.word(text, parts.isEmpty() ? Tag.NNG : Tag.NNP));
      if (title.size() < MOST_LINES_OF_A_TITLE) {
        title.add(lineNumber);
      }
      if (STRAY_SYNTAX.matcher(text).find()) {
        warn(
            "found no tag after the word, so all of \""
                + text
                + "\" is read as one noun; write the word, a tab and a tag such as NNP");
      }
    }
  }

  private boolean isAllTitle() {
    return entries.size() == title.size();
  }

  private void dropTitle() {
    if (isAllTitle()) {
      title.forEach(line -> warn(line, "skipped as a title, since it stands above the header"));
      entries.clear();
      title.clear();
    }
  }

  /** The cells that have text, up to one that is a comment. */
  private static List<String> filled(List<String> cells) {
    List<String> filled = new ArrayList<>();
    for (String cell : cells) {
      if (!filled.isEmpty() && (cell.equals("#") || cell.startsWith("# "))) {
        break;
      } else if (!cell.isEmpty()) {
        filled.add(cell);
      }
    }
    return filled;
  }

  /** A line such as {@code #맛집<TAB>NNP} is an entry for a hashtag, not a comment. */
  private static boolean isComment(List<String> cells) {
    String first = cells.get(0);
    return first.startsWith("# ")
        || (first.startsWith("#") && cells.size() > 1 && !UserEntryParser.isReading(cells.get(1)));
  }

  /** MeCab has the word, two context ids and a cost, which users leave empty, and then the tag. */
  private static boolean isMecab(List<String> cells) {
    return cells.size() > MECAB_TAG_COLUMN
        && !cells.get(0).isEmpty()
        && cells.subList(1, MECAB_TAG_COLUMN).stream().allMatch(MECAB_NUMBER.asMatchPredicate())
        && MECAB_TAGS.matcher(cells.get(MECAB_TAG_COLUMN)).matches();
  }

  /** A rule such as {@code 요$<TAB>용/EF} rewrites the end of every morpheme with that tag. */
  private static boolean isKiwiRule(String word, String reading) {
    return reading.contains("/") && !reading.contains("$") && !word.matches(".*[A-Za-z\\d]\\$");
  }

  private static boolean isMisspeltCompound(String word, List<String> parts) {
    return parts.size() > 1
        && word.length() > parts.get(0).length()
        && Math.abs(String.join("", parts).length() - word.length()) <= 1
        && (word.startsWith(parts.get(0)) || word.endsWith(parts.get(parts.size() - 1)));
  }

  private static boolean isScore(String cell) {
    return SCORE.matcher(cell).matches();
  }

  private void warn(String cause) {
    warn(lineNumber, cause);
  }

  private void warn(int line, String cause) {
    if (++warningCount <= WARNINGS_SHOWN) {
      warnings.add(name + ":" + line + ": " + cause);
    }
  }

  private BadInputException error(String cause) {
    return new BadInputException(name, lineNumber, cause);
  }
}
