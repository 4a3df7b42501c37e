package org.madinlp.segment;

import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.madinlp.segment.layout.Layout;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.Graphemes;
import org.madinlp.text.Source;

/**
 * Finds sentences and their tokens. Every visible character that is not {@link Layout} lies in
 * exactly one token, and offsets refer to the text as it was given. Immutable and thread-safe.
 */
public final class Segmenter {
  /** The shipped model. */
  public static final Source DEFAULT_MODEL = Source.shipped("models/segmenter.madi");

  /**
   * A sentence or word of more characters than this is cut in pieces, so that memory is bounded.
   */
  public static final int MAX_SENTENCE_LENGTH = 1 << 18;

  private final BoundaryModel model;
  private final UnbreakableSpans unbreakable;

  Segmenter(BoundaryModel model, UnbreakableSpans unbreakable) {
    this.model = model;
    this.unbreakable = unbreakable;
  }

  /**
   * Loads a model.
   *
   * @throws org.madinlp.text.BadInputException if it is missing, damaged or of another kind
   */
  public static Segmenter load(Source model) {
    return new Segmenter(BoundaryModel.load(model), UnbreakableSpans.NONE);
  }

  /** Writes the model atomically. */
  public void save(Path file) {
    model.save(file);
  }

  /** A segmenter on the same model that ends no sentence inside these spans. */
  public Segmenter withUnbreakable(UnbreakableSpans spans) {
    return new Segmenter(model, spans);
  }

  /** The sentences of a text that starts at the given offset of its document. */
  public List<Sentence> segment(String text, int offset) {
    List<Sentence> sentences = new ArrayList<>();
    new SentenceIterator(new StringReader(text), "text", offset, text.length(), this)
        .forEachRemaining(sentences::add);
    return sentences;
  }

  /**
   * The same sentences as {@link #segment(String, int)} finds, read as they are asked for and in
   * bounded memory. The caller closes the reader.
   *
   * @param name what errors call the text
   */
  public Iterator<Sentence> segment(Reader text, String name) {
    return new SentenceIterator(text, name, 0, Integer.MAX_VALUE, this);
  }

  /**
   * The tokens of a text that is known to be one sentence, without the white space around it.
   *
   * @throws IllegalArgumentException if the text {@link #isBlank is blank}
   */
  public Sentence tokenize(String sentenceText, int offset) {
    Passage passage = Tokenizer.tokenize(Layout.ofSentence(sentenceText, model.spacing));
    if (passage.size() == 0) {
      // Nothing but a terminal's codes, which the caller cannot have known.
      passage = Tokenizer.tokenize(sentenceText);
    }
    if (passage.size() == 0) {
      throw new IllegalArgumentException("a blank text is no sentence");
    }
    return passage.sentence(0, passage.size(), offset);
  }

  /** Whether a text has only white space and invisible characters, and so no token. */
  public static boolean isBlank(String text) {
    return text.codePoints().allMatch(c -> Graphemes.isSpace(c) || Graphemes.isInvisible(c));
  }

  /** The tokens of a paragraph, or of the start of one. */
  Passage read(String paragraph) {
    return Tokenizer.tokenize(Layout.ofParagraph(paragraph, model.spacing));
  }

  /** For each sentence, the number of the token after it. */
  int[] sentenceEnds(Passage passage) {
    IntStream.Builder ends = IntStream.builder();
    for (int from = 0; from < passage.size(); ) {
      Passage block = passage.blockAt(from);
      if (block.isHeader()) {
        ends.add(from + block.size());
      } else {
        for (int end : BoundaryFinder.sentenceEnds(block, unbreakable, model.judge(block))) {
          ends.add(from + end);
        }
      }
      from += block.size();
    }
    return ends.build().toArray();
  }
}
