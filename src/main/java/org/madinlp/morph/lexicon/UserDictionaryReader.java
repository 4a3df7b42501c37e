package org.madinlp.morph.lexicon;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.madinlp.sentence.Tag;
import org.madinlp.text.LineReader;
import org.madinlp.text.Normalizer;
import org.madinlp.text.Source;

/** Reads the lines of Kiwi's, KOMORAN's and Nori's user dictionaries, which may be mixed. */
final class UserDictionaryReader {
  private static final int LONGEST_ENTRY = 100;
  private static final Pattern SPACES = Pattern.compile(" +");
  private static final Pattern TRAILING_COMMENT = Pattern.compile("\\s#(\\s.*)?$");
  private static final Pattern SCORE = Pattern.compile("[-+]?\\d+([.,]\\d*)?([eE][-+]?\\d+)?");
  private static final Pattern AFTER_TAG = Pattern.compile("(?<=/[A-Za-z_-]{2,9})(?: *\\+ *| +)");

  /** Other analysers' names for Sejong's tags. */
  private static final Map<String, Tag> ALIASES =
      Map.of("NNBC", Tag.NNB, "SSO", Tag.SS, "SSC", Tag.SS, "SC", Tag.SP, "SY", Tag.SW);

  private final LineReader lines;
  private final List<UserEntry> entries = new ArrayList<>();

  private UserDictionaryReader(LineReader lines) {
    this.lines = lines;
  }

  static List<UserEntry> read(Source source, @Nullable Charset encoding) {
    try (LineReader lines = LineReader.open(source, encoding)) {
      UserDictionaryReader reader = new UserDictionaryReader(lines);
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        reader.readLine(line);
      }
      return reader.entries;
    }
  }

  private void readLine(String line) {
    String content = line.indexOf('#') < 0 ? line : TRAILING_COMMENT.matcher(line).replaceFirst("");
    List<String> cells = new ArrayList<>();
    for (String cell : content.split("\t", -1)) {
      String clean = unquoted(Normalizer.normalize(cell).text().strip());
      if (!clean.isEmpty()) {
        cells.add(clean.contains("  ") ? SPACES.matcher(clean).replaceAll(" ") : clean);
      }
    }
    if (cells.isEmpty() || isComment(cells)) {
      return;
    }
    if (cells.size() > 3) {
      throw lines.error(
          "expected a form, a tag and at most a score, found " + cells.size() + " columns");
    }
    if (cells.size() == 3 && !SCORE.matcher(cells.get(2)).matches()) {
      throw lines.error("expected a score in the third column, found \"" + cells.get(2) + "\"");
    }
    if (cells.size() == 1) {
      readNori(cells.get(0));
    } else if (cells.get(1).contains("/")) {
      add(cells.get(0), Arrays.stream(AFTER_TAG.split(cells.get(1))).map(this::piece).toList());
    } else {
      readWord(cells.get(0), tag(cells.get(1)));
    }
  }

  /** A spreadsheet may put a cell in quotes, and then doubles those in it. */
  private static String unquoted(String cell) {
    return cell.length() > 2 && cell.startsWith("\"") && cell.endsWith("\"")
        ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"").strip()
        : cell;
  }

  /** A line such as {@code #맛집<TAB>NNP} is an entry for a hashtag, not a comment. */
  private static boolean isComment(List<String> cells) {
    String first = cells.get(0);
    return first.startsWith("#")
        && (cells.size() == 1 || first.startsWith("# ") || findTag(cells.get(1)).isEmpty());
  }

  private void readWord(String form, Tag tag) {
    add(form, List.of(new UserEntry.Piece(form, tag)));
    // People list verbs as dictionaries do, with 다.
    if (tag.isPredicate() && form.length() > 1 && form.endsWith("다")) {
      String stem = form.substring(0, form.length() - 1);
      add(stem, List.of(new UserEntry.Piece(stem, tag)));
    }
    if (tag.isEnding()) {
      for (String shape : Grammar.shapes(Grammar.basicShape(form))) {
        add(shape, List.of(new UserEntry.Piece(shape, tag)));
      }
    }
  }

  private void readNori(String line) {
    List<String> words = List.of(line.split(" ", -1));
    String surface = words.get(0);
    List<String> parts = words.size() == 1 ? words : words.subList(1, words.size());
    if (!String.join("", parts).equals(surface)) {
      throw lines.error(
          "expected a tab and a tag after the form, or parts that spell \"" + surface + "\"");
    }
    int separator =
        Math.max(
            surface.lastIndexOf(','), Math.max(surface.lastIndexOf(';'), surface.lastIndexOf('/')));
    if (separator > 0 && Tag.named(surface.substring(separator + 1)).isPresent()) {
      throw lines.error("expected a tab before the tag, found '" + surface.charAt(separator) + "'");
    }
    add(surface, parts.stream().map(part -> new UserEntry.Piece(part, Tag.NNG)).toList());
  }

  private UserEntry.Piece piece(String text) {
    int slash = text.lastIndexOf('/');
    if (slash < 1) {
      throw lines.error("expected form/TAG, found \"" + text + "\"");
    }
    return new UserEntry.Piece(text.substring(0, slash), tag(text.substring(slash + 1)));
  }

  private Tag tag(String name) {
    return findTag(name)
        .orElseThrow(() -> lines.error("\"" + name + "\" is not a Sejong tag such as NNP or VV"));
  }

  private static Optional<Tag> findTag(String name) {
    String upper = name.toUpperCase(Locale.ROOT);
    // Kiwi marks irregular and regular stems; here the text shows which a stem is.
    String plain =
        upper.endsWith("-I") || upper.endsWith("-R")
            ? upper.substring(0, upper.length() - 2)
            : upper;
    return Tag.named(plain).or(() -> Optional.ofNullable(ALIASES.get(plain)));
  }

  private void add(String surface, List<UserEntry.Piece> pieces) {
    if (surface.length() > LONGEST_ENTRY) {
      throw lines.error("an entry may have at most " + LONGEST_ENTRY + " characters");
    }
    entries.add(new UserEntry(surface, pieces));
  }
}
