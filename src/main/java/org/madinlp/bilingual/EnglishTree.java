package org.madinlp.bilingual;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.madinlp.sentence.DependencyTree;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Internal;
import org.madinlp.text.Source;
import org.madinlp.treebank.format.RawSentence;
import org.madinlp.treebank.format.RawSentenceReader;
import org.madinlp.treebank.format.WordLine;

/** An English sentence with its dependency tree. */
@Internal
public record EnglishTree(List<EnglishWord> words, DependencyTree tree) {
  /** The relation of every word but the root: the model has no labels. */
  private static final String UNLABELLED = "dep";

  /** The tree in which word {@code i} depends on {@code heads[i]}, from 0; the root has -1. */
  public static EnglishTree of(List<EnglishWord> words, int[] heads) {
    return new EnglishTree(
        words,
        DependencyTree.of(
            Arrays.stream(heads).map(head -> head + 1).toArray(),
            Arrays.stream(heads).mapToObj(head -> head < 0 ? "root" : UNLABELLED).toList()));
  }

  /**
   * The sentences of a CoNLL-U file. A null encoding is detected.
   *
   * @throws BadInputException if a word lacks its UPOS or a sentence its tree
   */
  public static List<EnglishTree> read(Source source, @Nullable Charset encoding) {
    List<EnglishTree> trees = new ArrayList<>();
    try (RawSentenceReader reader = RawSentenceReader.open(source, encoding)) {
      for (RawSentence block; (block = reader.read()) != null; ) {
        trees.add(from(block.rows(), source.name()));
      }
    }
    return trees;
  }

  private static EnglishTree from(List<WordLine> rows, String file) {
    List<EnglishWord> words = new ArrayList<>();
    int offset = 0;
    for (WordLine row : rows) {
      if (!Upos.isKnown(row.upos())) {
        throw new BadInputException(
            file, row.line(), "expected a universal tag in column 4, found '" + row.upos() + "'");
      }
      if (row.head() == WordLine.NO_HEAD) {
        throw new BadInputException(file, row.line(), "the word has no head");
      }
      words.add(new EnglishWord(row.form(), offset, row.upos()));
      offset += row.form().length() + (row.spaceAfter() ? 1 : 0);
    }
    try {
      return of(words, rows.stream().mapToInt(row -> row.head() - 1).toArray());
    } catch (IllegalArgumentException e) {
      throw new BadInputException(file, rows.get(0).line(), String.valueOf(e.getMessage()));
    }
  }

  /** The head of a word, both counted from 0; -1 for the root. */
  public int head(int word) {
    return tree.head(word + 1) - 1;
  }

  /** The span of each word with all its descendants, unless other words interrupt it. */
  public List<WordSpan> headSpans() {
    int size = words.size();
    int[] begins = new int[size];
    int[] ends = new int[size];
    int[] counts = new int[size];
    for (int word = 0; word < size; word++) {
      for (int above = word; above >= 0; above = head(above)) {
        begins[above] = counts[above]++ == 0 ? word : begins[above];
        ends[above] = word + 1;
      }
    }
    List<WordSpan> spans = new ArrayList<>();
    for (int word = 0; word < size; word++) {
      if (ends[word] - begins[word] == counts[word]) {
        spans.add(new WordSpan(begins[word], ends[word]));
      }
    }
    return spans;
  }

  public boolean isProjective() {
    return headSpans().size() == words.size();
  }
}
