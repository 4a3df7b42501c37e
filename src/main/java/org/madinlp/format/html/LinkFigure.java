package org.madinlp.format.html;

import java.util.HashMap;
import java.util.Map;
import org.madinlp.bilingual.Link;
import org.madinlp.bilingual.ParsedPair;
import org.madinlp.format.writer.OutputBuffer;

/**
 * The figure of a pair's links: Korean above, English below and a line for each link. Lines need
 * coordinates, so it is SVG, and each word is centred in room for its letters at their widest.
 */
final class LinkFigure {
  private static final int MARGIN = 20;
  private static final int GAP = 18;
  private static final int NARROW_LETTER = 10;
  private static final int WIDE_LETTER = 17;
  private static final int FIRST_WIDE = 0x1100;
  private static final int KOREAN_BASELINE = 34;
  private static final int ENGLISH_BASELINE = 124;
  private static final int HEIGHT = 140;

  private LinkFigure() {}

  static void append(OutputBuffer out, ParsedPair pair) {
    Row korean = new Row(KOREAN_BASELINE);
    pair.korean().tokens().forEach(token -> korean.add(token.text(), token.begin()));
    Row english = new Row(ENGLISH_BASELINE);
    pair.english().forEach(word -> english.add(word.text(), word.begin()));
    StringBuilder svg = out.text().append("<figure tabindex=\"0\"><svg class=\"links\" width=\"");
    svg.append(Math.max(korean.right, english.right) + MARGIN);
    svg.append("\" height=\"").append(HEIGHT).append("\">\n");
    for (Link link : pair.allLinks()) {
      svg.append("<path d=\"M").append(korean.centres.get(link.koreanBegin()));
      svg.append(' ').append(KOREAN_BASELINE + GAP / 2);
      svg.append('L').append(english.centres.get(link.englishBegin()));
      svg.append(' ').append(ENGLISH_BASELINE - GAP).append("\"><title>");
      Html.escape(svg, link.korean() + " = " + link.english()).append("</title></path>\n");
    }
    svg.append(korean.words).append("<g lang=\"en\">").append(english.words);
    svg.append("</g></svg></figure>\n");
  }

  private static final class Row {
    final StringBuilder words = new StringBuilder();

    /** By where a word begins in its text. */
    final Map<Integer, Integer> centres = new HashMap<>();

    final int baseline;
    int right = MARGIN;

    Row(int baseline) {
      this.baseline = baseline;
    }

    void add(String text, int begin) {
      int width =
          GAP + text.codePoints().map(c -> c < FIRST_WIDE ? NARROW_LETTER : WIDE_LETTER).sum();
      centres.put(begin, right + width / 2);
      words.append("<text x=\"").append(right + width / 2).append("\" y=\"").append(baseline);
      Html.escape(words.append("\">"), text).append("</text>\n");
      right += width;
    }
  }
}
