package org.madinlp.eval.trial;

import java.nio.charset.Charset;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.madinlp.segment.Segmenter;
import org.madinlp.sentence.DependencyTree;
import org.madinlp.sentence.EojeolArcs;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.LineReader;
import org.madinlp.text.Source;
import org.madinlp.treebank.format.ConlluWriter;
import org.madinlp.treebank.format.KlueWriter;
import org.madinlp.treebank.format.TreebankFormat;

/**
 * Runs a pipeline on the text of a gold file. The result is written out as {@code madi analyze}
 * would, so that it is scored exactly as any system's file is.
 */
final class PipelineTrial {
  private static final String NAME = "Madi's output";

  private PipelineTrial() {}

  /**
   * The analysis of each sentence, from its text or else from its words and morphemes.
   *
   * @param probabilities gets that of each row's arc, or 0 where the parser gives none
   */
  static Source analyze(
      SystemUnderTest system,
      List<Sentence> gold,
      boolean keepsMorphemes,
      TreebankFormat format,
      DoubleConsumer probabilities) {
    StringBuilder out = new StringBuilder();
    for (Sentence given : gold) {
      Sentence found =
          keepsMorphemes
              ? system.fromMorphemes(given)
              : system.fromText().apply(given.text()).orElse(null);
      if (found != null && format == TreebankFormat.KLUE) {
        KlueWriter.append(out, found, "", false);
      } else if (found != null) {
        ConlluWriter.append(out, found, "", false);
      }
      if (found != null && found.dependencies().isPresent()) {
        DependencyTree rows =
            format == TreebankFormat.KLUE ? EojeolArcs.fold(found) : found.dependencies().get();
        for (int row = 1; row <= rows.size(); row++) {
          probabilities.accept(rows.probability(row).orElse(0));
        }
      }
    }
    return Source.ofText(NAME, out.toString());
  }

  /** The sentences, one a line, of each text that a file's lines make between blank lines. */
  static Source segment(
      Function<String, List<Sentence>> segmenter, Source gold, @Nullable Charset charset) {
    StringBuilder out = new StringBuilder();
    StringBuilder text = new StringBuilder();
    try (LineReader lines = LineReader.open(gold, charset)) {
      String line;
      do {
        line = lines.readLine();
        if (line == null || Segmenter.isBlank(line)) {
          segmenter
              .apply(text.toString())
              .forEach(sentence -> out.append(sentence.text()).append('\n'));
          text.setLength(0);
        } else {
          text.append(text.isEmpty() ? "" : " ").append(line.strip());
        }
      } while (line != null);
    }
    return Source.ofText(NAME, out.toString());
  }
}
