package org.madinlp.cli.train;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.madinlp.morph.train.LexiconCompiler;
import org.madinlp.text.Source;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code madi train lexicon}. It is hidden, since only the shipped files are ever loaded. */
@Command(name = "lexicon", hidden = true, description = "Compiles the shipped lexicon.")
final class TrainLexiconCommand implements Runnable {
  @Option(names = "--costs", required = true, description = "mecab-ko-dic as Nori has it.")
  private List<Path> costs = new ArrayList<>();

  @Option(names = "--function-words", description = "mecab-ko-dic's particles and endings.")
  private List<Path> functionWords = new ArrayList<>();

  @Option(names = "--colloquial", description = "The word lists of open-korean-text.")
  private List<Path> colloquial = new ArrayList<>();

  @Option(names = "--headwords", required = true, description = "The national dictionary.")
  private List<Path> headwords = new ArrayList<>();

  @Option(names = "--output", description = "The folder for lexicon.madi and headwords.madi.")
  private Path output = Path.of(".");

  @Override
  public void run() {
    LexiconCompiler compiler = new LexiconCompiler();
    costs.forEach(file -> compiler.addCosts(Source.of(file)));
    functionWords.forEach(file -> compiler.addFunctionWords(Source.of(file)));
    colloquial.forEach(file -> compiler.addColloquialWords(Source.of(file)));
    headwords.forEach(file -> compiler.addHeadwords(Source.of(file)));
    compiler.write(output.resolve("lexicon.madi"), output.resolve("headwords.madi"));
  }
}
