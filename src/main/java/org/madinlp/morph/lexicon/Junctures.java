package org.madinlp.morph.lexicon;

import java.util.Arrays;
import org.madinlp.runtime.OutOfLine;
import org.madinlp.runtime.SharedArray;
import org.madinlp.sentence.Tag;
import org.madinlp.text.Hangul;

/**
 * The readings of {@link Conjugation} that one model has an ending for. Those of a syllable are
 * packed into one array when it first occurs, since every new word asks for them. Thread-safe.
 */
public final class Junctures {
  /** Bits for the rules of two syllables that a syllable may open, and that it may close. */
  private static final int OPENED = 0;

  private static final int CLOSED = 1;

  /** The readings of the syllable alone, each a rule's number above a tail and a head. */
  private static final int READINGS = 2;

  private static final long[] NONE = new long[READINGS];

  private final TreebankLexicon lexicon;
  private final Edition edition;
  private final SharedArray<long[]> bySyllable = new SharedArray<>('힣' - '가' + 1);

  /** Receives the places where two morphemes may meet. */
  public interface Visitor {
    /**
     * Takes a rule that applies at an index, over one or two syllables.
     *
     * @param tail how the first morpheme ends in place of them; {@code secondTail} may be 0
     * @param head how the second morpheme begins
     */
    void visit(int at, int width, Conjugation.Rule rule, char tail, char secondTail, char head);
  }

  Junctures(TreebankLexicon lexicon, Edition edition) {
    this.lexicon = lexicon;
    this.edition = edition;
  }

  public void forEach(String word, Visitor visitor) {
    long[] next = word.isEmpty() ? NONE : of(word.charAt(0));
    for (int at = 0; at < word.length(); at++) {
      long[] own = next;
      next = at + 1 < word.length() ? of(word.charAt(at + 1)) : NONE;
      for (int i = READINGS; i < own.length; i++) {
        Conjugation.Rule rule = Conjugation.rule((int) (own[i] >>> Integer.SIZE));
        visitor.visit(at, 1, rule, (char) (own[i] >>> Character.SIZE), '\0', (char) own[i]);
      }
      if ((own[OPENED] & next[CLOSED]) != 0) {
        visitPair(word, at, visitor);
      }
    }
  }

  private void visitPair(String word, int at, Visitor visitor) {
    char[] heads = Conjugation.of(word.charAt(at + 1)).heads;
    for (Conjugation.Reading reading : Conjugation.of(word.charAt(at)).readings) {
      char head = heads[reading.number()];
      if (reading.width() == 2 && isKnown(reading.rule(), head)) {
        String tail = reading.tail();
        char secondTail = tail.length() > 1 ? tail.charAt(1) : 0;
        visitor.visit(at, 2, reading.rule(), tail.charAt(0), secondTail, head);
      }
    }
  }

  private long[] of(char c) {
    if (!Hangul.isSyllable(c)) {
      return NONE;
    }
    long[] cells = bySyllable.get(c - '가');
    if (cells == null) {
      cells = OutOfLine.call(() -> pack(Conjugation.of(c)));
      bySyllable.set(c - '가', cells);
    }
    return cells;
  }

  /** Rules whose numbers are 64 apart share a bit, which only costs a needless look. */
  private long[] pack(Conjugation.Syllable syllable) {
    long[] cells = new long[READINGS + syllable.readings.length];
    int size = READINGS;
    for (Conjugation.Reading reading : syllable.readings) {
      char head = syllable.heads[reading.number()];
      if (reading.width() == 2) {
        cells[OPENED] |= 1L << reading.number();
      } else if (isKnown(reading.rule(), head)) {
        long tail = reading.tail().charAt(0);
        cells[size++] = (long) reading.number() << Integer.SIZE | tail << Character.SIZE | head;
      }
    }
    for (int number = 0; number < syllable.heads.length; number++) {
      Conjugation.Rule rule = Conjugation.rule(number);
      if (rule.written().size() == 2 && isKnown(rule, syllable.heads[number])) {
        cells[CLOSED] |= 1L << number;
      }
    }
    return Arrays.copyOf(cells, size);
  }

  private boolean isKnown(Conjugation.Rule rule, char head) {
    if (head == 0 || (edition == Edition.FIRST && rule.since() != Edition.FIRST)) {
      return false;
    }
    long found = lexicon.tagsStartingWith(head);
    if ((found & rule.rightTags()) == 0) {
      // The ending may itself be contracted, as 시 is in 사셨다.
      for (Conjugation.Reading reading : Conjugation.of(head).readings) {
        found |= lexicon.tagsStartingWith(reading.tail().charAt(0)) & TagSets.of(Tag.EP);
      }
    }
    return (found & rule.rightTags()) != 0;
  }
}
