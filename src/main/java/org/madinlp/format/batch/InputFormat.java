package org.madinlp.format.batch;

import java.nio.charset.Charset;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.madinlp.segment.Segmenter;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.LineReader;
import org.madinlp.text.Source;
import org.madinlp.text.TextReader;
import org.madinlp.treebank.TreebankReader;

/** A value of {@code --input-format}. */
public enum InputFormat {
  TEXT,
  LINES,
  KLUE,
  CONLLU;

  /** Whether the file gives the words, and perhaps their morphemes. */
  boolean isTreebank() {
    return this == KLUE || this == CONLLU;
  }

  /** Hands over the sentences of a file as it is read, with their tokens but not analysed. */
  void read(
      Source source,
      @Nullable Charset encoding,
      Segmenter segmenter,
      Consumer<String> warnings,
      Consumer<Sentence> sentences) {
    switch (this) {
      case TEXT -> {
        try (TextReader text = TextReader.open(source, encoding)) {
          segmenter.segment(text, source.name()).forEachRemaining(sentences);
        }
      }
      case LINES -> {
        try (LineReader lines = LineReader.open(source, encoding)) {
          readLines(lines, segmenter, sentences);
        }
      }
      case KLUE, CONLLU -> {
        try (TreebankReader treebank = TreebankReader.open(source, encoding, warnings)) {
          for (Sentence sentence; (sentence = treebank.read()) != null; ) {
            sentences.accept(sentence);
          }
        }
      }
    }
  }

  private static void readLines(LineReader lines, Segmenter segmenter, Consumer<Sentence> out) {
    for (String line; (line = lines.readLine()) != null; ) {
      if (line.length() > Segmenter.MAX_SENTENCE_LENGTH) {
        throw lines.error(
            "a sentence may have "
                + Segmenter.MAX_SENTENCE_LENGTH
                + " characters; use --input-format text");
      }
      if (lines.lineOffset() + line.length() > Integer.MAX_VALUE) {
        throw lines.error("a document may have " + Integer.MAX_VALUE + " characters; split it");
      }
      if (!Segmenter.isBlank(line)) {
        out.accept(segmenter.tokenize(line, (int) lines.lineOffset()));
      }
    }
  }
}
