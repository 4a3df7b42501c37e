package org.madinlp.cli;

import java.util.List;
import java.util.function.Supplier;
import org.madinlp.Madi.Stage;

/**
 * A value of {@code --format}.
 *
 * @param name what the user calls it
 * @param extension what is added to the name of an input to name its output
 * @param lastStage the last stage whose results it can show
 * @param writer makes its writer, so that the libraries of other formats are never loaded
 */
record OutputFormat(String name, String extension, Stage lastStage, Supplier<Writer> writer) {
  /** Every format, the default first. */
  static final List<OutputFormat> ALL =
      List.of(
          new OutputFormat("conllu", ".conllu", Stage.PARSE, TreebankText::conllu),
          new OutputFormat("klue", ".tsv", Stage.PARSE, TreebankText::klue),
          new OutputFormat("json", ".json", Stage.PARSE, JsonText::new),
          new OutputFormat("sentences", ".txt", Stage.SEGMENT, SentenceLines::new),
          new OutputFormat(PennLines.NAME, ".penn", Stage.PARSE, PennLines::new),
          new OutputFormat("xmi", ".xmi", Stage.PARSE, CasFiles::xmi),
          new OutputFormat("cas-json", ".cas.json", Stage.PARSE, CasFiles::json),
          new OutputFormat("tree", ".tree", Stage.PARSE, TerminalTree::new),
          new OutputFormat("html", ".html", Stage.PARSE, HtmlPage::new));

  /** A format either streams or needs its document whole. */
  sealed interface Writer permits SentenceWriter, DocumentWriter {
    /** What a file or standard output starts with, however many documents follow. */
    default String prologue(String title) {
      return "";
    }

    /** What a file or standard output ends with. */
    default String epilogue() {
      return "";
    }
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
