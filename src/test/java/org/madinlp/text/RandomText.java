package org.madinlp.text;

import java.util.List;
import java.util.Random;

/** Strings made of what trips analysers up, for property tests. */
public final class RandomText {
  private static final List<String> PIECES =
      List.of(
          " ",
          " ",
          " ",
          " ",
          "\n",
          "\r\n",
          "\r",
          "\t",
          "\u00A0",
          "\u3000",
          "\u2028",
          "\u2029",
          "왔다",
          "좋아요",
          "가",
          "다",
          "라고",
          "제1조",
          "학생이",
          "ㅋㅋ",
          "ㅇ",
          "ㆍ",
          "漢",
          "\uF9DD",
          "a",
          "Dr",
          "U.S",
          "1",
          "2",
          "3.5",
          "1,250",
          "www.example.org",
          "http://",
          "@",
          "#",
          ".",
          ".",
          "?",
          "!",
          "…",
          "~",
          ",",
          ":",
          "-",
          "^",
          "%",
          "①",
          "•",
          "(",
          ")",
          "[",
          "]",
          "\"",
          "'",
          "“",
          "”",
          "<",
          ">",
          "`",
          "Ａ",
          "．",
          "\uFFA1",
          "\uFFC2",
          "\u1100",
          "\u1161",
          "\u11A8",
          "\u0301",
          "\u200B",
          "\u200D",
          "\uFEFF",
          "\u00AD",
          "\u0000",
          "\u3164",
          "\uFE0F",
          "\u20E3",
          "😀",
          "👩",
          "🏽",
          "🇰",
          "☀",
          "\uD83D",
          "\uDE00",
          "\uDB40\uDC67");

  private RandomText() {}

  public static String of(Random random, int maxPieces) {
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(maxPieces + 1); i > 0; i--) {
      if (random.nextInt(30) == 0) {
        text.appendCodePoint(random.nextInt(0x20000));
      } else {
        text.append(PIECES.get(random.nextInt(PIECES.size())));
      }
    }
    return text.toString();
  }

  /** The text without white space, control and format characters. */
  public static String visible(String text) {
    StringBuilder visible = new StringBuilder();
    text.codePoints()
        .filter(c -> !Character.isSpaceChar(c))
        .filter(c -> Character.getType(c) != Character.CONTROL)
        .filter(c -> Character.getType(c) != Character.FORMAT)
        .forEach(c -> visible.append(Integer.toHexString(c)).append(' '));
    return visible.toString();
  }
}
