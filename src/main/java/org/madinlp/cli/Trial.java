package org.madinlp.cli;

import java.nio.charset.Charset;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.madinlp.Madi;
import org.madinlp.segment.Segmenter;
import org.madinlp.sentence.DependencyTree;
import org.madinlp.sentence.EojeolArcs;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Token;
import org.madinlp.text.LineReader;
import org.madinlp.text.Source;
import org.madinlp.treebank.ConlluWriter;
import org.madinlp.treebank.KlueWriter;
import org.madinlp.treebank.TreebankFormat;

/**
 * Runs a pipeline on the text of a gold file. The result is written out as {@code madi analyze}
 * would, so that it is scored exactly as any system's file is.
 */
final class Trial {
  private static final String NAME = "Madi's output";

  private Trial() {}

  /**
   * The analysis of each sentence, from its text or else from its words and morphemes.
   *
   * @param probabilities gets that of each row's arc, or 0 where the parser gives none
   */
  static Source analyze(
      Madi madi,
      List<Sentence> gold,
      boolean keepsMorphemes,
      TreebankFormat format,
      DoubleConsumer probabilities) {
    StringBuilder out = new StringBuilder();
    for (Sentence given : gold) {
      Sentence found =
          keepsMorphemes
              ? madi.complete(onlyMorphemes(given))
              : madi.analyzeSentence(given.text()).orElse(null);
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
  static Source segment(Madi madi, Source gold, @Nullable Charset charset) {
    StringBuilder out = new StringBuilder();
    StringBuilder text = new StringBuilder();
    try (LineReader lines = LineReader.open(gold, charset)) {
      String line;
      do {
        line = lines.readLine();
        if (line == null || Segmenter.isBlank(line)) {
          madi.analyze(text.toString())
              .forEach(sentence -> out.append(sentence.text()).append('\n'));
          text.setLength(0);
        } else {
          text.append(text.isEmpty() ? "" : " ").append(line.strip());
        }
      } while (line != null);
    }
    return Source.ofText(NAME, out.toString());
  }

  /** Drops the gold tree and UPOS, which would otherwise pass for the pipeline's. */
  static Sentence onlyMorphemes(Sentence gold) {
    List<Token> tokens =
        gold.tokens().stream().map(token -> token.withMorphemes(token.morphemes())).toList();
    return Sentence.of(gold.text(), gold.begin(), tokens);
  }
}
