package org.madinlp.morph.user;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.madinlp.text.Normalizer;

/**
 * Splits a dictionary's line into cells as a spreadsheet quotes them. Unlike in RFC 4180, a quote
 * that encloses no whole cell is text, since the analysers' own formats do not escape theirs.
 */
final class DelimitedLine {
  private static final Pattern SPACES = Pattern.compile(" {2,}");

  private DelimitedLine() {}

  /** The normalised cells, the empty ones too. */
  static List<String> cells(String line, char delimiter) {
    List<String> cells = new ArrayList<>();
    for (int begin = 0; begin <= line.length(); ) {
      int end = line.indexOf(delimiter, Math.max(begin, quotedEnd(line, begin)));
      end = end < 0 ? line.length() : end;
      cells.add(unquoted(Normalizer.normalize(line.substring(begin, end)).text().strip()));
      begin = end + 1;
    }
    return cells;
  }

  /** The line up to a {@code #} that has space on both sides and is in no quoted cell. */
  static String withoutComment(String line) {
    for (int at = line.indexOf('#') < 0 ? line.length() : 0; at < line.length(); at++) {
      at = startsCell(line, at) ? Math.max(at, quotedEnd(line, at) - 1) : at;
      if (at > 0
          && line.charAt(at) == '#'
          && Character.isWhitespace(line.charAt(at - 1))
          && (at + 1 == line.length() || Character.isWhitespace(line.charAt(at + 1)))) {
        return line.substring(0, at);
      }
    }
    return line;
  }

  /** Whether a cell after the first opens a quote that is still open at the end. */
  static boolean endsInsideQuotes(String line) {
    for (int at = line.indexOf('"'); at >= 0; at = line.indexOf('"', at + 1)) {
      if (startsCell(line, at)) {
        int closing = closingQuote(line, at);
        if (closing < 0) {
          return at > 0 && !line.startsWith("\"/", at); // That is the mark as a morpheme.
        }
        at = closing;
      }
    }
    return false;
  }

  /** Whether a line, read as the rest of a quoted cell, closes that cell. */
  static boolean closesCell(String line) {
    return quotedEnd('"' + line, 0) > 0;
  }

  private static String unquoted(String cell) {
    boolean isQuoted = cell.startsWith("\"") && closingQuote(cell, 0) == cell.length() - 1;
    String text = isQuoted ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"") : cell;
    return (text.contains("  ") ? SPACES.matcher(text).replaceAll(" ") : text).strip();
  }

  /** The index after the quoted cell that starts here, perhaps after spaces; or else -1. */
  private static int quotedEnd(String line, int begin) {
    int opening = afterSpaces(line, begin);
    int closing = line.startsWith("\"", opening) ? closingQuote(line, opening) : -1;
    int next = afterSpaces(line, closing + 1);
    return closing >= 0 && (next == line.length() || isDelimiter(line.charAt(next)))
        ? closing + 1
        : -1;
  }

  private static int closingQuote(String line, int opening) {
    int at = line.indexOf('"', opening + 1);
    while (at >= 0 && line.startsWith("\"\"", at)) {
      at = line.indexOf('"', at + 2);
    }
    return at;
  }

  private static int afterSpaces(String line, int begin) {
    int at = begin;
    while (at < line.length() && line.charAt(at) == ' ') {
      at++;
    }
    return at;
  }

  private static boolean startsCell(String line, int at) {
    return at == 0 || isDelimiter(line.charAt(at - 1));
  }

  private static boolean isDelimiter(char c) {
    return "\t,;|".indexOf(c) >= 0;
  }
}
