package org.madinlp.lucene;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.Objects;
import java.util.Queue;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionLengthAttribute;
import org.apache.lucene.util.AttributeFactory;
import org.jspecify.annotations.Nullable;
import org.madinlp.Madi;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.BadInputException;

/**
 * Gives the dictionary forms of Korean text, each with a {@link TagAttribute}. It reads a paragraph
 * at a time, in bounded memory. Particles and endings are terms too, until a {@link
 * MadiStopTagFilter} removes them.
 */
public final class MadiTokenizer extends Tokenizer {
  /** A longer term is cut, since an index refuses a whole document for one endless term. */
  static final int MAX_TERM_LENGTH = 255;

  private record Arc(SearchTerm term, int increment, int length) {}

  private final CharTermAttribute text = addAttribute(CharTermAttribute.class);
  private final OffsetAttribute offsets = addAttribute(OffsetAttribute.class);
  private final PositionIncrementAttribute increment =
      addAttribute(PositionIncrementAttribute.class);
  private final PositionLengthAttribute length = addAttribute(PositionLengthAttribute.class);
  private final TagAttribute tag = addAttribute(TagAttribute.class);

  private final Stages stages;
  private final DecompoundMode mode;
  private final Queue<Arc> ready = new ArrayDeque<>();
  private @Nullable Iterator<Sentence> sentences;
  private int charactersRead;

  /**
   * A tokenizer with the models and dictionaries of a pipeline, which is best built {@code
   * until(Stage.MORPH)}, since later stages cost time and change no term.
   *
   * @throws IllegalArgumentException if the pipeline stops before morphology
   */
  public MadiTokenizer(Madi madi, DecompoundMode mode) {
    this(DEFAULT_TOKEN_ATTRIBUTE_FACTORY, Stages.of(madi), mode);
  }

  MadiTokenizer(AttributeFactory factory, Stages stages, DecompoundMode mode) {
    super(factory);
    this.stages = stages;
    this.mode = Objects.requireNonNull(mode);
  }

  @Override
  public boolean incrementToken() throws IOException {
    clearAttributes();
    while (ready.isEmpty()) {
      Sentence sentence = nextSentence();
      if (sentence == null) {
        return false;
      }
      SearchTerms.of(stages.morphology().apply(sentence)).forEach(this::enqueue);
    }
    Arc arc = ready.remove();
    SearchTerm term = arc.term();
    text.append(term.text(), 0, keptLength(term.text()));
    offsets.setOffset(correctOffset(term.begin()), correctOffset(term.end()));
    increment.setPositionIncrement(arc.increment());
    length.setPositionLength(arc.length());
    tag.setTag(term.tag());
    return true;
  }

  @Override
  public void reset() throws IOException {
    super.reset();
    startOver();
  }

  @Override
  public void end() throws IOException {
    super.end();
    int last = correctOffset(charactersRead);
    offsets.setOffset(last, last);
  }

  @Override
  public void close() throws IOException {
    super.close();
    startOver();
  }

  private void startOver() {
    ready.clear();
    sentences = null;
    charactersRead = 0;
  }

  /** Reading begins here, so that Lucene's own reader reports a call without a reset. */
  private @Nullable Sentence nextSentence() throws IOException {
    if (sentences == null) {
      sentences = stages.segmenter().segment(new CountingReader(), "field");
    }
    try {
      return sentences.hasNext() ? sentences.next() : null;
    } catch (BadInputException e) {
      if (e.getCause() instanceof IOException cause) {
        throw cause;
      }
      throw e;
    }
  }

  private void enqueue(SearchTerm word) {
    if (word.parts().isEmpty() || mode == DecompoundMode.NONE) {
      ready.add(new Arc(word, 1, 1));
      return;
    }
    int step = 1;
    if (mode == DecompoundMode.MIXED) {
      ready.add(new Arc(word, 1, word.parts().size()));
      step = 0;
    }
    for (SearchTerm part : word.parts()) {
      ready.add(new Arc(part, step, 1));
      step = 1;
    }
  }

  private static int keptLength(String term) {
    if (term.length() <= MAX_TERM_LENGTH) {
      return term.length();
    }
    return Character.isLowSurrogate(term.charAt(MAX_TERM_LENGTH))
        ? MAX_TERM_LENGTH - 1
        : MAX_TERM_LENGTH;
  }

  private final class CountingReader extends Reader {
    @Override
    public int read(char[] buffer, int from, int most) throws IOException {
      int count = input.read(buffer, from, most);
      charactersRead += Math.max(count, 0);
      return count;
    }

    /** The tokenizer closes its input. */
    @Override
    public void close() {}
  }
}
