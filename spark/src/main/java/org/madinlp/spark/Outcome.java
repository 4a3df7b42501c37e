package org.madinlp.spark;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.madinlp.sentence.Sentence;
import org.madinlp.treebank.format.ConlluWriter;

/** The sentences of a row, or why it has none. */
record Outcome(List<Sentence> sentences, @Nullable String error) {
  /** Lacks the last line end, which Spark's writer adds. An error is one comment line. */
  String toConllu(String id) {
    if (error != null) {
      return ("# error = " + id + ": " + error).replaceAll("\\R", " ");
    }
    StringBuilder out = new StringBuilder();
    int number = 0;
    for (Sentence sentence : sentences) {
      ConlluWriter.append(out, sentence, id + "-" + ++number, /* refined= */ true);
    }
    return out.substring(0, Math.max(out.length() - 1, 0));
  }
}
