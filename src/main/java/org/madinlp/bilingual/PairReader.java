package org.madinlp.bilingual;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.madinlp.segment.Segmenter;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Internal;
import org.madinlp.text.LineReader;
import org.madinlp.text.Source;
import org.madinlp.text.TextReader;

/** Streams the pairs of a TMX file, or of lines of Korean, a tab and English. */
@Internal
public final class PairReader {
  private static final Pattern XML = Pattern.compile("\\s*<(\\?xml|!DOCTYPE|!--|tmx\\b)");
  private static final Pattern HANGUL = Pattern.compile("\\p{IsHangul}");
  private static final int PEEKED_CHARACTERS = 256;
  private static final int PEEKED_BYTES = 1 << 20;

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
    try (InputStream in = new BufferedInputStream(source.open())) {
      in.mark(PEEKED_BYTES);
      boolean isXml = isXml(new Source(source.name(), () -> leftOpen(in)), encoding);
      in.reset();
      Source whole = new Source(source.name(), () -> in);
      if (isXml) {
        TmxReader.read(whole, encoding, reader);
      } else {
        reader.readLines(whole, encoding);
      }
    } catch (IOException e) {
      throw new BadInputException(source.name(), e);
    }
  }

  private static boolean isXml(Source source, @Nullable Charset encoding) {
    try (TextReader text = TextReader.open(source, encoding)) {
      char[] start = new char[PEEKED_CHARACTERS];
      int length = Math.max(text.read(start), 0);
      return XML.matcher(new String(start, 0, length)).lookingAt();
    }
  }

  private static InputStream leftOpen(InputStream in) {
    return new FilterInputStream(in) {
      @Override
      public void close() {}
    };
  }

  private void readLines(Source source, @Nullable Charset encoding) {
    try (LineReader lines = LineReader.open(source, encoding)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (Segmenter.isBlank(line)) {
          continue;
        }
        String[] cells = line.split("\t", 3);
        if (cells.length < 2) {
          reject(lines.lineNumber(), "expected Korean, a tab and English, but found no tab");
        } else {
          offer(unquoted(cells[0]), unquoted(cells[1]), lines.lineNumber());
        }
      }
    }
  }

  /** A spreadsheet wraps a cell that has quotes, and doubles them. Any other quotes are text. */
  private static String unquoted(String cell) {
    if (cell.length() < 2 || !cell.startsWith("\"") || !cell.endsWith("\"")) {
      return cell;
    }
    String inner = cell.substring(1, cell.length() - 1);
    boolean isEscaped = inner.contains("\"\"") && !inner.replace("\"\"", "").contains("\"");
    return isEscaped ? inner.replace("\"\"", "\"") : cell;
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
