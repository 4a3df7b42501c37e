package org.madinlp.treebank;

import java.nio.charset.Charset;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Source;
import org.madinlp.treebank.format.RawSentence;
import org.madinlp.treebank.format.RawSentenceReader;

/**
 * Streams a KLUE-DP or CoNLL-U file as sentences with Sejong tags and trees over tokens. Offsets
 * run on as if the sentences were the lines of one document. A word whose morphemes cannot be read
 * comes without them, and a sentence whose heads are no tree comes without one; both are reported.
 */
public final class TreebankReader implements AutoCloseable {
  private final RawSentenceReader blocks;
  private final Warnings warnings;
  private final SentenceBuilder builder;
  private int offset;

  private TreebankReader(RawSentenceReader blocks, Warnings warnings) {
    this.blocks = blocks;
    this.warnings = warnings;
    this.builder = new SentenceBuilder(warnings);
  }

  /** Opens a treebank; without a charset, the encoding is detected. Each warning is one line. */
  public static TreebankReader open(
      Source source, @Nullable Charset charset, Consumer<String> warnings) {
    return new TreebankReader(
        RawSentenceReader.open(source, charset), new Warnings(source.name(), warnings));
  }

  /**
   * The next sentence, or null at the end.
   *
   * @throws BadInputException if a line is malformed
   */
  public @Nullable Sentence read() {
    RawSentence block = blocks.read();
    if (block == null) {
      warnings.summarize();
      return null;
    }
    Sentence sentence = builder.build(block, offset);
    offset = sentence.end() + 1;
    return sentence;
  }

  @Override
  public void close() {
    blocks.close();
  }
}
