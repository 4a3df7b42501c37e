package org.madinlp.eval;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.madinlp.text.BadInputException;

/** The visible characters of a file. Positions in them align two files. */
final class VisibleCharacters {
  private static final int EXCERPT = 12;

  private final String file;
  private final StringBuilder text = new StringBuilder();
  private final NavigableMap<Integer, Long> lineByPosition = new TreeMap<>();

  VisibleCharacters(String file) {
    this.file = file;
  }

  /** Adds what a line of the file holds, and returns the position after it. */
  int append(String content, long line) {
    lineByPosition.put(text.length(), line);
    for (char c : Normalizer.normalize(content, Normalizer.Form.NFC).toCharArray()) {
      if (isVisible(c)) {
        text.append(c);
      }
    }
    return text.length();
  }

  int length() {
    return text.length();
  }

  /** Refuses a gold file without text, and a system file with other text. */
  void requireSameIn(VisibleCharacters system) {
    if (text.isEmpty()) {
      throw new BadInputException(file, "there is no sentence to score");
    }
    int at = Arrays.mismatch(text.toString().toCharArray(), system.text.toString().toCharArray());
    if (at >= 0) {
      throw new BadInputException(
          system.file,
          system.line(at),
          "found "
              + system.excerpt(at)
              + " where "
              + file
              + ":"
              + line(at)
              + " has "
              + excerpt(at));
    }
  }

  private static boolean isVisible(char c) {
    return !Character.isSpaceChar(c)
        && !Character.isISOControl(c)
        && Character.getType(c) != Character.FORMAT;
  }

  private long line(int position) {
    var entry = lineByPosition.floorEntry(position);
    return entry == null ? 1 : entry.getValue();
  }

  private String excerpt(int at) {
    return at == text.length()
        ? "the end of the text"
        : "'" + text.substring(at, Math.min(at + EXCERPT, text.length())) + "'";
  }
}
