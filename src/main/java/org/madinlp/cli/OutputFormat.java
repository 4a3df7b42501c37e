package org.madinlp.cli;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.madinlp.Madi.Stage;
import org.madinlp.cli.common.UsageException;
import org.madinlp.format.html.HtmlPage;
import org.madinlp.format.writer.CsvWriter;
import org.madinlp.format.writer.EventsWriter;
import org.madinlp.format.writer.JsonWriter;
import org.madinlp.format.writer.NounLineWriter;
import org.madinlp.format.writer.OutputWriter;
import org.madinlp.format.writer.PennWriter;
import org.madinlp.format.writer.SentenceLineWriter;
import org.madinlp.format.writer.TerminalTreeWriter;
import org.madinlp.format.writer.TreebankWriters;
import org.madinlp.models.PipelineOption;
import org.madinlp.models.PipelineOptions;
import org.madinlp.sentence.Granularity;
import org.madinlp.uima.file.CasFileWriter;

/**
 * A value of {@code --format}.
 *
 * @param name what the user calls it
 * @param extension what is added to the name of an input to name its output
 * @param lastStage the last stage whose results it can show
 * @param writer makes its writer, so that the libraries of other formats are never loaded
 */
record OutputFormat(
    String name,
    String extension,
    Stage lastStage,
    Function<PipelineOptions, OutputWriter> writer) {
  /** Every format, the default first. */
  static final List<OutputFormat> ALL =
      List.of(
          of("conllu", ".conllu", Stage.PARSE, TreebankWriters::conllu),
          of("klue", ".tsv", Stage.PARSE, TreebankWriters::klue),
          of("json", ".json", Stage.PARSE, JsonWriter::new),
          new OutputFormat(
              "csv",
              ".csv",
              Stage.MORPH,
              options -> new CsvWriter(options.wantsEntities(), options.wantsNounPhrases())),
          of(EventsWriter.NAME, ".events.csv", Stage.PARSE, EventsWriter::new),
          of("nouns", ".nouns.txt", Stage.MORPH, NounLineWriter::new),
          of("sentences", ".txt", Stage.SEGMENT, SentenceLineWriter::new),
          of(PennWriter.NAME, ".penn", Stage.PARSE, PennWriter::new),
          of("xmi", ".xmi", Stage.PARSE, () -> CasFileWriter.xmi(/* isPortable= */ false)),
          of(
              "cas-json",
              ".cas.json",
              Stage.PARSE,
              () -> CasFileWriter.json(/* isPortable= */ false)),
          of("tree", ".tree", Stage.PARSE, TerminalTreeWriter::new),
          of("html", ".html", Stage.PARSE, HtmlPage::new));

  private static OutputFormat of(
      String name, String extension, Stage lastStage, Supplier<OutputWriter> writer) {
    return new OutputFormat(name, extension, lastStage, options -> writer.get());
  }

  /** The writer of {@code --portable}. */
  OutputWriter portableWriter(PipelineOptions options) {
    if (options.get(PipelineOption.GRANULARITY, Granularity.NONE) != Granularity.NONE) {
      throw new UsageException("--portable has no type for the morphemes of --granularity");
    }
    return switch (name) {
      case "xmi" -> CasFileWriter.xmi(/* isPortable= */ true);
      case "cas-json" -> CasFileWriter.json(/* isPortable= */ true);
      default -> throw new UsageException("--portable needs the format xmi or cas-json");
    };
  }

  static List<String> names() {
    return ALL.stream().map(OutputFormat::name).toList();
  }

  static OutputFormat named(String name) {
    return ALL.stream()
        .filter(format -> format.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(() -> new UsageException("no format '" + name + "'; choose from " + names()));
  }
}
