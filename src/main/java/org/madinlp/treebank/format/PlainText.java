package org.madinlp.treebank.format;

import org.madinlp.runtime.OutOfLine;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Token;
import org.madinlp.text.Graphemes;
import org.madinlp.text.Markup;

/** Words and sentences without their layout, for the formats that have no offsets. */
public final class PlainText {
  /** A morpheme with one of these is a treebank's or a user's own, and so are its marks. */
  private static final String KEPT = " *_~[<";

  private PlainText() {}

  /** Whether a token holds {@link Markup}, and not marks that its morphemes have too. */
  public static boolean hasLayout(Token token) {
    return Markup.strip(token.text()).length() < token.text().length() && !spellsMarks(token);
  }

  /** A token without the line end, the marks and the control codes inside it. */
  public static String of(Token token) {
    return isPlain(token.text()) ? token.text() : OutOfLine.call(() -> stripped(token));
  }

  private static String stripped(Token token) {
    String text = hasLayout(token) ? Markup.strip(token.text()) : token.text();
    for (int i = 1; i < text.length(); i++) {
      if (isCode(text.charAt(i))) {
        StringBuilder clean = new StringBuilder().append(text, 0, i);
        text.substring(i).chars().filter(c -> !isCode(c)).forEach(c -> clean.append((char) c));
        return clean.toString();
      }
    }
    return text;
  }

  /** The plain tokens with the white space between them, or a space where layout stands there. */
  public static String of(Sentence sentence) {
    return isPlain(sentence) ? sentence.text() : OutOfLine.call(() -> stripped(sentence));
  }

  private static String stripped(Sentence sentence) {
    String text = sentence.text();
    StringBuilder plain = new StringBuilder(text.length());
    int done = 0;
    for (Token token : sentence.tokens()) {
      int begin = token.begin() - sentence.begin();
      int visible = done;
      while (visible < begin && isBlank(text.charAt(visible))) {
        visible++;
      }
      plain.append(visible < begin ? " " : text.subSequence(done, begin)).append(of(token));
      done = token.end() - sentence.begin();
    }
    return plain.toString();
  }

  /** A quick test for the usual sentence: plain tokens, with no more than a space between. */
  private static boolean isPlain(Sentence sentence) {
    int done = sentence.begin();
    for (Token token : sentence.tokens()) {
      int gap = token.begin() - done;
      if (gap > 1 || (gap == 1 && sentence.text().charAt(done - sentence.begin()) != ' ')) {
        return false;
      }
      done = token.end();
    }
    return done == sentence.end() && isPlain(sentence.text());
  }

  private static boolean isPlain(String text) {
    for (int i = 1; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || Markup.mayStart(c)) {
        return false;
      }
    }
    return true;
  }

  private static boolean spellsMarks(Token token) {
    return token.morphemes().stream()
        .anyMatch(morpheme -> morpheme.form().chars().anyMatch(c -> KEPT.indexOf(c) >= 0));
  }

  private static boolean isCode(int c) {
    return c < ' ' && !Graphemes.isSpace(c);
  }

  private static boolean isBlank(char c) {
    return Graphemes.isSpace(c) || Graphemes.isInvisible(c);
  }
}
