package org.madinlp.segment;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Queue;
import org.madinlp.segment.layout.Layout;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Graphemes;

/**
 * Reads sentences in bounded memory. It takes a paragraph at a time, and a long paragraph in
 * windows that each start at a sentence. The windows depend on the text alone, never on how the
 * reader hands it over, so a stream and a string give the same sentences.
 */
final class SentenceIterator implements Iterator<Sentence> {
  private static final int WINDOW = 1 << 15;

  /** A boundary this far from the end of a window has seen all that bears on it. */
  private static final int LOOKAHEAD = 2 * Enclosures.MAX_LENGTH;

  private static final int LARGEST_WINDOW = Segmenter.MAX_SENTENCE_LENGTH + LOOKAHEAD;

  private final Reader reader;
  private final String name;
  private final Segmenter segmenter;
  private final Queue<Sentence> ready = new ArrayDeque<>();
  private char[] buffer;
  private int position;
  private int limit;
  private long offset;
  private boolean isDrained;

  /** Reads a text that starts at an offset of its document; the capacity is only a first guess. */
  SentenceIterator(Reader reader, String name, int offset, int capacity, Segmenter segmenter) {
    this.reader = reader;
    this.name = name;
    this.offset = offset;
    this.buffer = new char[Math.min(capacity, WINDOW) + 1];
    this.segmenter = segmenter;
  }

  @Override
  public boolean hasNext() {
    while (ready.isEmpty() && skipBlanks()) {
      int window = WINDOW;
      while (!segment(window)) {
        window = Math.min(4 * window, LARGEST_WINDOW);
      }
    }
    return !ready.isEmpty();
  }

  @Override
  public Sentence next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return ready.remove();
  }

  /** Takes the sentences that are certain within a window, and tells whether there were any. */
  private boolean segment(int window) {
    int length = paragraphLength(window);
    if (offset + length > Integer.MAX_VALUE) {
      throw new BadInputException(
          name, "a document may have " + Integer.MAX_VALUE + " characters; split it");
    }
    String text = new String(buffer, position, length);
    Passage passage = segmenter.read(text);
    boolean isComplete = length < window && length <= Segmenter.MAX_SENTENCE_LENGTH;
    int certain = isComplete ? length : Math.min(length, window - LOOKAHEAD);
    int[] ends = segmenter.sentenceEnds(passage);
    int count = 0;
    while (count < ends.length
        && !(ends[count] == passage.size() && length == window)
        && passage.originalEnd(ends[count] - 1) <= certain) {
      count++;
    }
    int start = 0;
    for (int end :
        Arrays.copyOf(ends, count < ends.length ? upToLine(passage, ends, count) : count)) {
      ready.add(passage.sentence(start, end, (int) offset));
      start = end;
    }
    if (start == passage.size()) {
      consume(start == 0 || isComplete ? length : passage.originalEnd(start - 1));
    } else if (start > 0) {
      consume(passage.startsLine(start) ? passage.lineBegin(start) : passage.originalBegin(start));
    } else if (window == LARGEST_WINDOW) {
      cut(text);
    } else {
      return false;
    }
    return true;
  }

  /** Layout is told by how lines start, so the next window starts at one if it can. */
  private static int upToLine(Passage passage, int[] ends, int count) {
    for (int taken = count; taken > 0; taken--) {
      if (passage.startsLine(ends[taken - 1])) {
        return taken;
      }
    }
    return count;
  }

  /** Ends an endless sentence at its last space within the limit, or else between graphemes. */
  private void cut(String text) {
    int lastSpace = 0;
    int end = 0;
    for (int next = 0; next <= Segmenter.MAX_SENTENCE_LENGTH; next = Graphemes.end(text, next)) {
      end = next;
      lastSpace = Graphemes.isSpace(text.charAt(next)) ? next : lastSpace;
    }
    if (end == 0) {
      end = text.offsetByCodePoints(Segmenter.MAX_SENTENCE_LENGTH + 1, -1);
    }
    int length = lastSpace > 0 ? lastSpace : end;
    Passage passage = segmenter.read(text.substring(0, length));
    if (passage.size() > 0) {
      ready.add(passage.sentence(0, passage.size(), (int) offset));
    }
    consume(length);
  }

  /** The length of the text up to a blank line, a page break or its end; at most the window. */
  private int paragraphLength(int window) {
    boolean isLineBlank = false;
    for (int length = 0; length < window; length++) {
      if (position + length == limit && !fill()) {
        return length;
      }
      char c = buffer[position + length];
      if (Layout.isLineEnd(c)) {
        boolean completesReturn = c == '\n' && buffer[position + length - 1] == '\r';
        if ((isLineBlank && !completesReturn) || c == 0x2029) {
          return length;
        }
        isLineBlank = true;
      } else if (isLineBlank) {
        isLineBlank = isBlank(c);
      }
    }
    return window;
  }

  private boolean skipBlanks() {
    while (position < limit || fill()) {
      // An escape is invisible, but the rest of its sequence is told by it.
      if (!isBlank(buffer[position]) || buffer[position] == '\033') {
        return true;
      }
      consume(1);
    }
    return false;
  }

  private static boolean isBlank(char c) {
    return Graphemes.isSpace(c) || Graphemes.isInvisible(c);
  }

  private void consume(int length) {
    position += length;
    offset += length;
  }

  private boolean fill() {
    if (limit == buffer.length) {
      int kept = limit - position;
      buffer = Arrays.copyOfRange(buffer, position, position + Math.max(limit, 2 * kept));
      position = 0;
      limit = kept;
    }
    try {
      int count = 0;
      while (count == 0 && !isDrained) {
        count = reader.read(buffer, limit, buffer.length - limit);
      }
      isDrained = count <= 0;
      limit += Math.max(count, 0);
      return !isDrained;
    } catch (IOException e) {
      throw new BadInputException(name, e);
    }
  }
}
