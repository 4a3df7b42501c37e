package org.madinlp.lucene;

import java.util.function.UnaryOperator;
import org.madinlp.Madi;
import org.madinlp.segment.Segmenter;
import org.madinlp.sentence.Sentence;

/** The two stages that a tokenizer runs. Both are thread-safe. */
record Stages(Segmenter segmenter, UnaryOperator<Sentence> morphology) {
  static Stages of(Madi madi) {
    if (madi.analyze("가").get(0).tokens().get(0).morphemes().isEmpty()) {
      throw new IllegalArgumentException("search terms need the stage MORPH");
    }
    return new Stages(madi.segmenter(), madi::analyzeSegmented);
  }
}
