package org.madinlp.eval;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.madinlp.text.Internal;
import org.madinlp.text.Source;
import org.madinlp.treebank.Block;
import org.madinlp.treebank.BlockReader;
import org.madinlp.treebank.Row;
import org.madinlp.treebank.TreebankFormat;

/** A gold or system file, KLUE-DP or CoNLL-U, with its tags and labels as they are written. */
@Internal
public final class Analysis {
  /** Where a word lies among the file's {@link Characters}. */
  record Span(int begin, int end) {}

  /**
   * A row of the file.
   *
   * @param morphemes none if forms and tags differ in number
   * @param head null at the root, and without a tree
   */
  record Word(
      int sentence,
      Span span,
      Row row,
      List<Tagged> morphemes,
      @Nullable Span head,
      String relation,
      boolean endsEojeol) {}

  private final Characters characters;
  private final List<Word> words = new ArrayList<>();
  private int sentenceCount;
  private TreebankFormat format = TreebankFormat.CONLLU;

  private Analysis(String file) {
    characters = new Characters(file);
  }

  /** Reads a file; without a charset, the encoding is detected. */
  public static Analysis read(Source source, @Nullable Charset charset) {
    Analysis analysis = new Analysis(source.name());
    try (BlockReader reader = BlockReader.open(source, charset)) {
      for (Block block; (block = reader.read()) != null; ) {
        analysis.add(block);
      }
    }
    return analysis;
  }

  public TreebankFormat format() {
    return format;
  }

  /** Whether any word has tags. */
  public boolean hasMorphemes() {
    return words.stream().anyMatch(word -> !word.row().xpos().equals(Row.BLANK));
  }

  /** Whether any word has a head. */
  public boolean hasTrees() {
    return words.stream().anyMatch(word -> word.row().head() != Row.NO_HEAD);
  }

  int sentenceCount() {
    return sentenceCount;
  }

  List<Word> words() {
    return words;
  }

  void requireSameTextIn(Analysis system) {
    characters.requireSameIn(system.characters);
  }

  private void add(Block block) {
    format = block.format();
    List<Row> rows = block.rows();
    List<Span> spans = new ArrayList<>();
    for (Row row : rows) {
      spans.add(new Span(characters.length(), characters.append(row.form(), row.line())));
    }
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      words.add(
          new Word(
              sentenceCount,
              spans.get(i),
              row,
              Tagged.zip(block.forms(row), row.tags()),
              row.head() > 0 ? spans.get(row.head() - 1) : null,
              row.relation().replaceFirst(":.*", ""),
              row.spaceAfter() || i + 1 == rows.size()));
    }
    sentenceCount++;
  }
}
