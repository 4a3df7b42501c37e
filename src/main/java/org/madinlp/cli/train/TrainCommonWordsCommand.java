package org.madinlp.cli.train;

import java.nio.file.Path;
import org.madinlp.models.Models;
import org.madinlp.morph.MorphModel;
import org.madinlp.morph.train.CommonWordsCompiler;
import org.madinlp.text.Source;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code madi train common-words}. It is hidden, since only the shipped file is ever loaded. */
@Command(
    name = "common-words",
    hidden = true,
    description = "Analyses a text's commonest words in advance.")
final class TrainCommonWordsCommand implements Runnable {
  @Parameters(paramLabel = "FILE", description = "Text, a sentence a line.")
  private Path text = Path.of("");

  @Option(names = "--words", required = true, description = "How many to keep.")
  private int count;

  @Option(names = "--output", required = true, description = "The file to write.")
  private Path output = Path.of("");

  @Override
  public void run() {
    MorphModel model = Models.morph(null);
    CommonWordsCompiler compiler = new CommonWordsCompiler(model, Models.typos(model, true, null));
    compiler.count(Source.of(text), Models.segmenter(null));
    compiler.compile(count).save(output);
  }
}
