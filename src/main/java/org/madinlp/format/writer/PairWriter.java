package org.madinlp.format.writer;

import org.madinlp.bilingual.PairReader;
import org.madinlp.bilingual.ParsedPair;

/** An output format of {@code madi bilingual}. */
public interface PairWriter {
  void write(PairReader.Pair given, ParsedPair parsed);

  /** Takes an error that standard error has been given too. */
  default void note(String error) {}

  default void finish() {}
}
