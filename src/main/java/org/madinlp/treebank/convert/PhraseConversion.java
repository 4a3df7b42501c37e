package org.madinlp.treebank.convert;

import java.nio.charset.Charset;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.madinlp.text.Source;
import org.madinlp.treebank.format.BracketNotation;
import org.madinlp.treebank.format.ConlluWriter;
import org.madinlp.treebank.format.KlueWriter;
import org.madinlp.treebank.format.TreebankFormat;

/**
 * Streams a treebank through phrase structure, where the input or the output has brackets.
 *
 * @param brackets the notation to write, or null to write dependencies
 * @param columns the format of those dependencies
 */
public record PhraseConversion(
    @Nullable BracketNotation brackets, @Nullable TreebankFormat columns) {
  /** Hands the text of each converted tree to the output. */
  public void run(
      Source source,
      boolean hasBrackets,
      @Nullable Charset charset,
      Consumer<String> warnings,
      Consumer<String> output) {
    AtomicLong number = new AtomicLong();
    PhraseTreebank.stream(
        source,
        hasBrackets,
        charset,
        warnings,
        entry -> output.accept(render(entry, Long.toString(number.incrementAndGet()))));
  }

  private String render(PhraseTreebank.Entry entry, String id) {
    StringBuilder text = new StringBuilder();
    if (brackets != null) {
      text.append(brackets.write(entry.tree(), entry.text()));
    } else if (columns == TreebankFormat.KLUE) {
      KlueWriter.append(text, entry.sentence(), id, false);
    } else {
      ConlluWriter.append(text, entry.sentence(), id, false);
    }
    return text.toString();
  }
}
