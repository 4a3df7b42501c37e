package org.madinlp.eval;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.madinlp.text.Source;
import org.madinlp.treebank.format.RawSentence;
import org.madinlp.treebank.format.RawSentenceReader;
import org.madinlp.treebank.format.TreebankFormat;
import org.madinlp.treebank.format.WordLine;

/** A gold or system file, KLUE-DP or CoNLL-U, with its tags and labels as they are written. */
public final class AnnotatedFile {
  /** Where a word lies among the file's {@link VisibleCharacters}. */
  record Span(int begin, int end) {}

  /**
   * A row of the file.
   *
   * @param morphemes none if forms and tags differ in number
   * @param head null at the root, and without a tree
   */
  record AnnotatedWord(
      int sentence,
      Span span,
      WordLine row,
      List<TaggedForm> morphemes,
      @Nullable Span head,
      String relation,
      boolean endsEojeol) {}

  private final VisibleCharacters characters;
  private final List<AnnotatedWord> words = new ArrayList<>();
  private int sentenceCount;
  private TreebankFormat format = TreebankFormat.CONLLU;

  private AnnotatedFile(String file) {
    characters = new VisibleCharacters(file);
  }

  /** Reads a file; without a charset, the encoding is detected. */
  public static AnnotatedFile read(Source source, @Nullable Charset charset) {
    AnnotatedFile analysis = new AnnotatedFile(source.name());
    try (RawSentenceReader reader = RawSentenceReader.open(source, charset)) {
      for (RawSentence block; (block = reader.read()) != null; ) {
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
    return words.stream().anyMatch(word -> !word.row().xpos().equals(WordLine.BLANK));
  }

  /** Whether any word has a head. */
  public boolean hasTrees() {
    return words.stream().anyMatch(word -> word.row().head() != WordLine.NO_HEAD);
  }

  int sentenceCount() {
    return sentenceCount;
  }

  List<AnnotatedWord> words() {
    return words;
  }

  void requireSameTextIn(AnnotatedFile system) {
    characters.requireSameIn(system.characters);
  }

  private void add(RawSentence block) {
    format = block.format();
    List<WordLine> rows = block.rows();
    List<Span> spans = new ArrayList<>();
    for (WordLine row : rows) {
      spans.add(new Span(characters.length(), characters.append(row.form(), row.line())));
    }
    for (int i = 0; i < rows.size(); i++) {
      WordLine row = rows.get(i);
      words.add(
          new AnnotatedWord(
              sentenceCount,
              spans.get(i),
              row,
              TaggedForm.zip(block.forms(row), row.tags()),
              row.head() > 0 ? spans.get(row.head() - 1) : null,
              row.relation().replaceFirst(":.*", ""),
              row.spaceAfter() || i + 1 == rows.size()));
    }
    sentenceCount++;
  }
}
