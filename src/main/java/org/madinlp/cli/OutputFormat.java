package org.madinlp.cli;

import java.util.List;
import java.util.function.Supplier;
import org.madinlp.Madi.Stage;
import org.madinlp.cli.common.UsageException;
import org.madinlp.format.html.HtmlPage;
import org.madinlp.format.writer.JsonWriter;
import org.madinlp.format.writer.NounLineWriter;
import org.madinlp.format.writer.OutputWriter;
import org.madinlp.format.writer.PennWriter;
import org.madinlp.format.writer.SentenceLineWriter;
import org.madinlp.format.writer.TerminalTreeWriter;
import org.madinlp.format.writer.TreebankWriters;
import org.madinlp.uima.cas.CasFileWriter;

/**
 * A value of {@code --format}.
 *
 * @param name what the user calls it
 * @param extension what is added to the name of an input to name its output
 * @param lastStage the last stage whose results it can show
 * @param writer makes its writer, so that the libraries of other formats are never loaded
 */
record OutputFormat(String name, String extension, Stage lastStage, Supplier<OutputWriter> writer) {
  /** Every format, the default first. */
  static final List<OutputFormat> ALL =
      List.of(
          new OutputFormat("conllu", ".conllu", Stage.PARSE, TreebankWriters::conllu),
          new OutputFormat("klue", ".tsv", Stage.PARSE, TreebankWriters::klue),
          new OutputFormat("json", ".json", Stage.PARSE, JsonWriter::new),
          new OutputFormat("sentences", ".txt", Stage.SEGMENT, SentenceLineWriter::new),
          new OutputFormat("nouns", ".nouns", Stage.MORPH, NounLineWriter::new),
          new OutputFormat(PennWriter.NAME, ".penn", Stage.PARSE, PennWriter::new),
          new OutputFormat("xmi", ".xmi", Stage.PARSE, CasFileWriter::xmi),
          new OutputFormat("cas-json", ".cas.json", Stage.PARSE, CasFileWriter::json),
          new OutputFormat("tree", ".tree", Stage.PARSE, TerminalTreeWriter::new),
          new OutputFormat("html", ".html", Stage.PARSE, HtmlPage::new));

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
