package org.madinlp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.madinlp.cli.common.Console;
import org.madinlp.cli.common.EncodingOption;
import org.madinlp.cli.common.UsageException;
import org.madinlp.text.AtomicFile;
import org.madinlp.text.BadInputException;
import org.madinlp.text.ProtectedFiles;
import org.madinlp.text.Source;
import org.madinlp.text.Terminal;
import org.madinlp.treebank.check.CheckReport;
import org.madinlp.treebank.check.Checker;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code madi check}: prints a line for each finding, and a summary on standard error. */
@Command(name = "check", description = "Looks for inconsistencies in treebanks.")
final class CheckCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(
      paramLabel = "FILE",
      description = "Brackets, KLUE-DP or CoNLL-U. Default: standard input.")
  private List<Path> inputs = new ArrayList<>();

  @Option(
      names = "--patterns",
      paramLabel = "FILE",
      description = "The acceptable patterns. Default: those for Sejong, KLUE and UD labels.")
  private @Nullable Path patterns;

  @Option(
      names = "--fix",
      paramLabel = "NEW_FILE",
      description = "Write a copy of the treebank with the safe corrections made.")
  private @Nullable Path fixed;

  @Option(names = "--strict", description = "Exit with status 1 if anything is found.")
  private boolean isStrict;

  @Mixin private final EncodingOption encoding = new EncodingOption();

  CheckCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    if (fixed != null) {
      requireRoomFor(fixed);
    }
    Checker checker =
        new Checker(patterns == null ? Checker.DEFAULT_PATTERNS : Source.of(patterns));
    boolean isClean = true;
    for (Source source :
        inputs.isEmpty() ? List.of(console.in()) : inputs.stream().map(Source::of).toList()) {
      isClean &= check(checker, source);
    }
    return isStrict && !isClean ? Main.BAD_INPUT : Main.OK;
  }

  private void requireRoomFor(Path output) {
    if (inputs.size() > 1) {
      throw new UsageException("--fix takes one treebank at a time");
    } else if (Files.isRegularFile(output)) {
      // In `madi check --fix a.tsv b.tsv`, the user may well have meant a.tsv as an input.
      throw new BadInputException(
          output.toString(), "--fix writes a new file, and this one exists");
    }
    new ProtectedFiles(List.of()).requireWritable(output);
  }

  private boolean check(Checker checker, Source source) {
    CheckReport report = checker.check(source, encoding.charset());
    if (fixed != null) {
      String text = String.join("\n", report.fixedLines()) + "\n";
      AtomicFile.write(fixed, out -> out.write(text.getBytes(UTF_8)));
    }
    List<String> findings = report.findings();
    findings.forEach(line -> console.printer().print(Terminal.printable(line) + "\n"));
    console.flush();
    console.report(
        source.name()
            + (": sentences " + report.sentences() + ", findings " + findings.size())
            + (fixed == null ? ", safe to fix " : ", fixed ")
            + report.fixable());
    return findings.isEmpty();
  }
}
