package org.madinlp.segment.layout;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.madinlp.text.Graphemes;
import org.madinlp.text.Markup;

/**
 * The layout of one paragraph: which characters are no part of its sentences, and where its blocks
 * start. A block is a message, a cue, a cell or the like, and no sentence runs out of one.
 */
public final class Layout {
  private static final Pattern ESCAPE = Pattern.compile(Markup.ESCAPE);

  private final String text;
  private final BitSet blockStarts = new BitSet(0);
  private final BitSet headerStarts = new BitSet(0);
  private char @Nullable [] masked;

  /** What the patterns see: the text with plain spaces, and with its escapes masked. */
  private String plain;

  private Layout(String text) {
    this.text = text;
    this.plain = text;
  }

  /** No layout: the text as it is. */
  public static Layout none(String text) {
    return new Layout(text);
  }

  /** The layout of running text that has no blank line. */
  public static Layout ofParagraph(String text, SpacingModel spacing) {
    Layout layout = new Layout(text);
    layout.eraseEscapes();
    List<TextLine> lines = layout.lines();
    Subtitles.mark(layout, lines);
    QuotedMail.mark(layout, lines);
    Chats.mark(layout, lines);
    Markdown.mark(layout, lines);
    HardWraps.join(layout, lines, spacing);
    return layout;
  }

  /** The layout of a text that is known to be one sentence, all of whose marks are its own. */
  public static Layout ofSentence(String text, SpacingModel spacing) {
    Layout layout = new Layout(text);
    layout.eraseEscapes();
    HardWraps.join(layout, layout.lines(), spacing);
    return layout;
  }

  public static boolean isLineEnd(char c) {
    return (c >= '\n' && c <= '\r') || c == 0x85 || c == 0x2028 || c == 0x2029;
  }

  /** Columns on a terminal, where Hangul and Hanja take two. */
  public static int width(CharSequence text, int begin, int end) {
    int width = 0;
    for (int i = begin; i < end; i++) {
      width += text.charAt(i) < 0x2E80 ? 1 : 2;
    }
    return width;
  }

  /** The text as it was given. */
  public String original() {
    return text;
  }

  /** The text with a space or an invisible character in the place of each one of layout. */
  public String masked() {
    return masked == null ? text : new String(masked);
  }

  public boolean isMasked() {
    return masked != null;
  }

  /** The first index from this one on at which a block starts, or -1. */
  public int nextBlock(int from) {
    return blockStarts.nextSetBit(from);
  }

  /** Whether an index lies in a header, which is one sentence whatever marks it holds. */
  public boolean isInHeader(int index) {
    int start = blockStarts.previousSetBit(index);
    return start >= 0 && headerStarts.get(start);
  }

  /** A pattern whose Korean words also match when decomposed. No class in it may list syllables. */
  static Pattern inEitherForm(String regex) {
    return Pattern.compile(regex + "|" + Normalizer.normalize(regex, Normalizer.Form.NFD));
  }

  void startBlock(int index) {
    blockStarts.set(index);
  }

  /** Makes the start of a line, up to an index, a block of one sentence. */
  void addHeader(TextLine line, int end) {
    headerStarts.set(line.begin);
    blockStarts.set(line.begin);
    blockStarts.set(end);
    line.begin = end;
    line.mayBeWrapped = false;
  }

  /** Takes characters out, so that those on either side touch. */
  void erase(int begin, int end) {
    fill(begin, end, Markup.MASK);
  }

  /** Takes characters out, and leaves a space. */
  void blank(int begin, int end) {
    fill(begin, end, ' ');
  }

  /** Blanks a line, and ends the block before it. */
  void drop(TextLine line) {
    blank(line.begin, line.end);
    startBlock(line.end);
    line.begin = line.end;
  }

  /** Erases each match of a pattern within a range. */
  void eraseAll(Pattern pattern, int begin, int end) {
    for (Matcher match = pattern.matcher(plain).region(begin, end); match.find(); ) {
      erase(match.start(), match.end());
    }
  }

  /** A matcher on what is left of a line. */
  Matcher matcher(Pattern pattern, TextLine line) {
    return pattern.matcher(plain).region(line.begin, line.end);
  }

  /** What is left of a line, as it is masked so far. */
  String content(TextLine line) {
    return masked == null
        ? text.substring(line.begin, line.end)
        : new String(masked, line.begin, line.end - line.begin);
  }

  /** A character that carries a mark stays, so that no grapheme is cut. */
  private void fill(int begin, int end, char with) {
    if (begin < end && Graphemes.end(text, end - 1) == end) {
      masked = masked == null ? text.toCharArray() : masked;
      Arrays.fill(masked, begin, end, with);
    }
  }

  private void eraseEscapes() {
    if (text.indexOf('\033') >= 0) {
      eraseAll(ESCAPE, 0, text.length());
    }
    plain = masked().replace('\u00A0', ' ').replace('\u202F', ' ');
  }

  private List<TextLine> lines() {
    List<TextLine> lines = new ArrayList<>();
    for (int start = 0, end; start < text.length(); ) {
      end = start;
      while (end < text.length() && !isLineEnd(text.charAt(end))) {
        end++;
      }
      lines.add(new TextLine(plain, start, end));
      start = end + (text.startsWith("\r\n", end) ? 2 : 1);
    }
    return lines;
  }
}
