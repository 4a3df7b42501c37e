package org.madinlp.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.madinlp.runtime.OutOfLine;

/**
 * The layout that the segmenter may leave inside a token, since a token is one stretch of the
 * untouched text: the line end of 늘⏎렸다, the stars of 예산**을, a terminal's colour code.
 */
@Internal
public final class Markup {
  /** Stands for each character of layout. It is invisible, and so offsets stay as they are. */
  public static final char MASK = '\u200B';

  /** A terminal's control sequence, title or link, or choice of character set. */
  public static final String ESCAPE =
      "\\e\\[[0-?]{0,40}[ -/]?[@-~]|\\e][^\\a\\e\\v]{0,2000}(?:\\a|\\e\\\\)|\\e[()][0-9A-Z]";

  /** A tag of subtitles, or the time of one of their words. */
  public static final String CUE_TAG =
      "</?(?i:[ibuscv]|font|ruby|lang)(?:[ .][^<>\\v]{0,200})?>|<\\d[\\d:.]{7,11}>"
          + "|\\{\\\\[^{}\\v]{1,200}}";

  /** What follows the text of a Markdown link. (서울=통신사) after [속보] is no address. */
  public static final String LINK_END =
      "]\\((?=[^\\s()]{0,2000}[/#.])[!-'*-~][^\\s()]{0,2000}(?: \"[^\"\\v]{0,200}\")?\\)";

  private static final Pattern INSIDE_TOKEN =
      Pattern.compile(
          String.join(
              "|",
              ESCAPE,
              CUE_TAG,
              LINK_END,
              "(?<=\\H)\\h*+\\R[\\h>]*+",
              "(?<=[^*])\\*{1,3}+(?![*A-Za-z\\d])",
              "(?<=[^_])(?:__(?![_A-Za-z\\d])|_$)",
              "(?<=[^~])~~(?=\\p{IsHangul})",
              "(?<=[^\\p{L}\\d!\\[])!?\\[$"));

  private static final String MASK_TEXT = String.valueOf(MASK);
  private static final boolean[] MAY_START = new boolean[0x80];

  static {
    for (char first : "\033<{]*_~[\n\r".toCharArray()) {
      MAY_START[first] = true;
    }
  }

  private Markup() {}

  /** A token's text with a {@link #MASK} for each character of layout; itself if it has none. */
  public static String mask(String token) {
    return replace(token, MASK_TEXT);
  }

  /** A token's text without its layout. */
  public static String strip(String token) {
    return replace(token, "");
  }

  /** Whether layout may start with a character. */
  public static boolean mayStart(char c) {
    return c < MAY_START.length && MAY_START[c];
  }

  /** A quick test: false if a text has no layout from an index on. */
  public static boolean mayHold(String text, int from) {
    for (int i = from; i < text.length(); i++) {
      if (mayStart(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  private static String replace(String token, String eachCharacter) {
    return mayHold(token, 1) ? OutOfLine.call(() -> replaceAll(token, eachCharacter)) : token;
  }

  private static String replaceAll(String token, String eachCharacter) {
    Matcher layout = INSIDE_TOKEN.matcher(token).region(1, token.length());
    layout.useTransparentBounds(true);
    StringBuilder clean = new StringBuilder();
    int done = 0;
    for (; layout.find(); done = layout.end()) {
      clean.append(token, done, layout.start());
      clean.append(eachCharacter.repeat(layout.end() - layout.start()));
    }
    return done == 0 ? token : clean.append(token, done, token.length()).toString();
  }
}
