package org.madinlp.treebank.check;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.madinlp.text.BadInputException;
import org.madinlp.text.LineReader;
import org.madinlp.text.Source;
import org.madinlp.treebank.format.BracketReader;

/** Looks for suspicious patterns in phrase-structure and dependency treebanks. Thread-safe. */
public final class Checker {
  /** The patterns for Sejong-style trees, KLUE-DP and Universal Dependencies. */
  public static final Source DEFAULT_PATTERNS = Source.shipped("treebank/check/korean.bnf");

  /** That of a treebank once it is in memory. */
  static final Charset ENCODING = StandardCharsets.UTF_8;

  private final Patterns patterns;

  /**
   * A checker with the patterns of a file.
   *
   * @throws BadInputException if the file is malformed
   */
  public Checker(Source patterns) {
    this.patterns = PatternReader.read(patterns);
  }

  /**
   * Checks a file, which is read once and held in memory. A null encoding is detected.
   *
   * @throws BadInputException if it cannot be read as a treebank, or is empty
   */
  public CheckReport check(Source treebank, @Nullable Charset encoding) {
    List<String> lines = new ArrayList<>();
    try (LineReader reader = LineReader.open(treebank, encoding)) {
      for (String line; (line = reader.readLine()) != null; ) {
        lines.add(line);
      }
    }
    Source text = Source.ofText(treebank.name(), String.join("\n", lines));
    List<Finding> findings = new ArrayList<>();
    int sentences =
        BracketReader.recognizes(text, ENCODING)
            ? PhraseCheck.run(patterns, text, findings)
            : DependencyCheck.run(patterns, text, lines, findings);
    if (sentences == 0) {
      throw new BadInputException(treebank.name(), "the file has no sentence");
    }
    return new CheckReport(treebank.name(), lines, sentences, findings);
  }
}
