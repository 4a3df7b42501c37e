package org.madinlp.eval;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.madinlp.text.BadInputException;
import org.madinlp.text.LineReader;
import org.madinlp.text.Source;

/** Compares two files that hold a sentence a line. A sentence is right if both its ends are. */
public final class SentenceScores {
  /** A file's sentences, by where each ends. */
  public static final class Breaks {
    private final VisibleCharacters characters;
    private final List<Integer> ends = new ArrayList<>(List.of(0));

    private Breaks(String file) {
      characters = new VisibleCharacters(file);
    }

    /** Reads a file; without a charset, the encoding is detected. */
    public static Breaks read(Source source, @Nullable Charset charset) {
      Breaks breaks = new Breaks(source.name());
      try (LineReader lines = LineReader.open(source, charset)) {
        for (String line; (line = lines.readLine()) != null; ) {
          int begin = breaks.characters.length();
          int end = breaks.characters.append(line, lines.lineNumber());
          if (end > begin) {
            breaks.ends.add(end);
          }
        }
      }
      return breaks;
    }
  }

  private SentenceScores() {}

  /**
   * The share of gold sentences found exactly, and F1.
   *
   * @throws BadInputException if the files do not hold the same text
   */
  public static List<Score> of(Breaks gold, Breaks system) {
    gold.characters.requireSameIn(system.characters);
    int sentences = gold.ends.size() - 1;
    Score exact = new Score("exact", sentences);
    Score f1 = new Score("f1", sentences);
    int passed = 0;
    for (int i = 0; i < sentences; i++) {
      int first = passed;
      while (passed + 1 < system.ends.size()
          && system.ends.get(passed + 1) <= gold.ends.get(i + 1)) {
        passed++;
      }
      boolean right =
          passed == first + 1
              && system.ends.subList(first, passed + 1).equals(gold.ends.subList(i, i + 2));
      exact.add(i, right ? 1 : 0, 1, 1);
      f1.add(i, right ? 1 : 0, 1, passed - first);
    }
    return List.of(exact, f1);
  }
}
