package org.madinlp.bilingual;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.madinlp.segment.Segmenter;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Internal;
import org.madinlp.text.LineReader;
import org.madinlp.text.Source;
import org.madinlp.text.TextReader;
import org.madinlp.text.table.DelimitedRows;
import org.madinlp.text.table.RawRow;
import org.madinlp.text.table.TableFormat;

/** Streams the pairs of a TMX file, or of a table whose first columns are Korean and English. */
@Internal
public final class PairReader {
  private static final Pattern XML = Pattern.compile("\\s*<(\\?xml|!DOCTYPE|!--|tmx\\b)");
  private static final Pattern HANGUL = Pattern.compile("\\p{IsHangul}");
  private static final Pattern HEADER =
      Pattern.compile(
          "(?i)(kor?([-_]kr)?|korean|source|국문|원문|한글)\t(eng?([-_]\\w+)?|english|target|\\p{IsHangul}+)"
              + "|한국어\t(en|english|영어)");

  /** Two texts that are not blank, and the line, from 1, where they start. */
  public record Pair(String korean, String english, long line) {}

  private final String name;
  private final Consumer<Pair> pairs;
  private final Consumer<BadInputException> faults;

  private PairReader(String name, Consumer<Pair> pairs, Consumer<BadInputException> faults) {
    this.name = name;
    this.pairs = pairs;
    this.faults = faults;
  }

  /**
   * Reads a file whose format is told by how it starts. A null encoding is detected.
   *
   * @param faults takes the error for each line or unit that is no pair; reading goes on
   * @throws BadInputException if the rest of the file cannot be read
   */
  public static void read(
      Source source,
      @Nullable Charset encoding,
      Consumer<Pair> pairs,
      Consumer<BadInputException> faults) {
    PairReader reader = new PairReader(source.name(), pairs, faults);
    try (TextReader text = TextReader.open(source, encoding)) {
      if (XML.matcher(text.peek()).lookingAt()) {
        TmxReader.read(text, reader);
      } else {
        LineReader lines = new LineReader(text);
        boolean isCsv = TableFormat.ofFile(source.name()).equals(Optional.of(TableFormat.CSV));
        reader.readRows(isCsv ? DelimitedRows.detect(lines) : DelimitedRows.tabs(lines), isCsv);
      }
    }
  }

  private void readRows(DelimitedRows rows, boolean isCsv) {
    boolean mayBeHeader = true;
    for (RawRow row; (row = rows.next()) != null; ) {
      List<String> cells = row.cells();
      if (row.fault() != null) {
        reject(row.line(), row.fault());
      } else if (cells.stream().allMatch(Segmenter::isBlank)) {
        continue;
      } else if (cells.size() < 2) {
        String between = isCsv ? "comma" : "tab";
        reject(
            row.line(), "expected Korean, a " + between + " and English, but found no " + between);
      } else if (!(mayBeHeader && HEADER.matcher(cells.get(0) + "\t" + cells.get(1)).matches())) {
        offer(cells.get(0), cells.get(1), row.line());
      }
      mayBeHeader &= cells.size() < 2;
    }
  }

  void offer(String korean, String english, long line) {
    if (Segmenter.isBlank(korean) || Segmenter.isBlank(english)) {
      reject(
          line, "the " + (Segmenter.isBlank(korean) ? "Korean" : "English") + " side is missing");
    } else if (!HANGUL.matcher(korean).find() && HANGUL.matcher(english).find()) {
      reject(line, "only the English side has Hangul; are the sides swapped?");
    } else {
      pairs.accept(new Pair(korean, english, line));
    }
  }

  void reject(long line, String cause) {
    faults.accept(new BadInputException(name, line, cause));
  }
}
