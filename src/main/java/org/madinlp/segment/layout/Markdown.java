package org.madinlp.segment.layout;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.madinlp.text.Markup;

/**
 * Takes out Markdown's marks, and makes a block of each heading and cell. Any text comes here, so a
 * mark counts only where it can be little else. Bullets and backticks are left to the segmenter,
 * which knows lists and quotes.
 */
final class Markdown {
  private static final Pattern HEADING = Pattern.compile("#{1,6}\\h++");
  private static final Pattern HEADING_END = Pattern.compile("\\h#{1,6}$");
  private static final Pattern FENCE = Pattern.compile("```++[\\w+#-]*+|~~~++[a-z]++");
  private static final Pattern TASK = Pattern.compile("[-*+] (\\[[ xX]])(?= )");
  private static final Pattern ROW = Pattern.compile("\\|.*\\|");
  private static final Pattern RULE_OF_TABLE = Pattern.compile("(?=.*\\|)(?=.*--)[-|:+=\\h]++");
  private static final Pattern CELL_END = Pattern.compile("(?<!\\\\)\\||<br ?/?>");

  /** No mark opens after a letter, as the stars of a hidden name do: 김**. */
  private static final String OPENS = "(?<![\\p{L}\\d*_~\\\\])";

  /** In each, the marks are the groups 1 and 2. */
  private static final Pattern STRONG =
      Pattern.compile(
          OPENS
              + "(\\*{2,3})(?=[^\\s*])(?=[^*]{0,40}[\\p{L}\\d])[^*]{1,999}+(?<=\\S)(\\1)(?![*A-Za-z\\d])");

  private static final Pattern EMPHASIS =
      Pattern.compile(OPENS + "(\\*)\\p{L}[^*\\v]{0,200}+(?<=\\S)(\\*)(?![*A-Za-z\\d])");

  private static final Pattern UNDERSCORES =
      Pattern.compile(
          OPENS
              + "(__|_(?=[^_]{1,200}_(?!\\p{L})))\\p{IsHangul}[^_\\v]{0,200}+(?<=\\S)(\\1)(?![_A-Za-z\\d])");

  private static final Pattern STRUCK =
      Pattern.compile(
          OPENS + "(?<!\\S)(~~)\\p{L}[^~\\v]{0,200}+(?<=\\S)(~~)(?=\\p{IsHangul}|\\s|$)");

  private static final Pattern LINK =
      Pattern.compile("(?<![\\p{L}\\d])(!?\\[)[^\\[\\]]{0,300}+(" + Markup.LINK_END + ")");

  private Markdown() {}

  static void mark(Layout layout, List<TextLine> lines) {
    String text = layout.original();
    if (text.indexOf('*') >= 0) {
      erasePairs(layout, STRONG);
      erasePairs(layout, EMPHASIS);
    }
    if (text.indexOf('_') >= 0) {
      erasePairs(layout, UNDERSCORES);
    }
    if (text.contains("~~")) {
      erasePairs(layout, STRUCK);
    }
    if (text.contains("](")) {
      erasePairs(layout, LINK);
    }
    boolean hasBars = text.indexOf('|') >= 0;
    boolean hasRule =
        hasBars && lines.stream().anyMatch(line -> layout.matcher(RULE_OF_TABLE, line).matches());
    for (TextLine line : lines) {
      if (hasBars && markRow(layout, line, hasRule)) {
        continue;
      }
      Matcher match = layout.matcher(HEADING, line);
      if (match.lookingAt()) {
        layout.blank(line.begin, match.end());
        layout.eraseAll(HEADING_END, match.end(), line.end);
        isolate(layout, line);
      } else if (match.usePattern(FENCE).matches()) {
        layout.drop(line);
      } else if (match.usePattern(TASK).lookingAt()) {
        layout.blank(match.start(1), match.end(1));
      }
    }
  }

  /** A row has bars at both ends, unless the table's rule shows that it needs none. */
  private static boolean markRow(Layout layout, TextLine line, boolean hasRule) {
    if (layout.matcher(RULE_OF_TABLE, line).matches()) {
      layout.drop(line);
      return true;
    }
    if (hasRule ? layout.content(line).indexOf('|') < 0 : !layout.matcher(ROW, line).matches()) {
      return false;
    }
    for (Matcher bar = layout.matcher(CELL_END, line); bar.find(); ) {
      layout.blank(bar.start(), bar.end());
      layout.startBlock(bar.end());
    }
    isolate(layout, line);
    return true;
  }

  private static void isolate(Layout layout, TextLine line) {
    layout.startBlock(line.begin);
    layout.startBlock(line.end);
    line.mayBeWrapped = false;
  }

  private static void erasePairs(Layout layout, Pattern pair) {
    for (Matcher match = pair.matcher(layout.original()); match.find(); ) {
      layout.erase(match.start(1), match.end(1));
      layout.erase(match.start(2), match.end(2));
    }
  }
}
