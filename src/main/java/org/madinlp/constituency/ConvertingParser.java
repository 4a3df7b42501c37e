package org.madinlp.constituency;

import org.madinlp.sentence.Sentence;
import org.madinlp.treebank.convert.Projection;

/** The method {@code convert}: the {@link Projection} of the dependencies that a sentence has. */
public final class ConvertingParser implements ConstituencyParser {
  @Override
  public Sentence parse(Sentence sentence) {
    return sentence.withPhrases(Projection.of(sentence));
  }

  @Override
  public boolean needsDependencies() {
    return true;
  }
}
