package org.madinlp.treebank.convert;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.madinlp.sentence.PhraseTree;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Rereadable;
import org.madinlp.text.Source;
import org.madinlp.treebank.TreebankReader;
import org.madinlp.treebank.format.BracketReader;

/**
 * The phrase-structure trees of a file: its brackets, or those that its dependencies give.
 *
 * @param isDerived whether the file has dependencies, and so a text
 */
public record PhraseTreebank(String name, boolean isDerived, List<Entry> entries) {
  /**
   * A tree and where it is from.
   *
   * @param place the file with the line or the number of the sentence, for messages
   * @param derivedFrom the sentence of a dependency treebank
   */
  public record Entry(PhraseTree tree, String place, String text, @Nullable Sentence derivedFrom) {
    public Sentence sentence() {
      return derivedFrom != null ? derivedFrom : PhraseSentences.of(tree, text, 0);
    }
  }

  /** Refuses a file without a tree. */
  public static PhraseTreebank read(
      Source file, @Nullable Charset charset, Consumer<String> warnings) {
    Source source = Rereadable.twice(file);
    boolean hasBrackets = BracketReader.recognizes(source, charset);
    List<Entry> entries = new ArrayList<>();
    stream(source, hasBrackets, charset, warnings, entries::add);
    if (entries.isEmpty()) {
      throw new BadInputException(source.name(), "no sentence has a tree");
    }
    return new PhraseTreebank(source.name(), !hasBrackets, entries);
  }

  /** Hands over the trees one by one, and reports each sentence that has none or no word. */
  static void stream(
      Source source,
      boolean hasBrackets,
      @Nullable Charset charset,
      Consumer<String> warnings,
      Consumer<Entry> consumer) {
    if (hasBrackets) {
      try (BracketReader reader = BracketReader.open(source, charset)) {
        for (PhraseTree tree; (tree = reader.read()) != null; ) {
          String place = source.name() + ":" + reader.lineOf(tree);
          if (tree.size() == 0) {
            warnings.accept(place + ": skipped, since the tree has only null elements");
          } else {
            consumer.accept(new Entry(tree, place, reader.text(), null));
          }
        }
      }
      return;
    }
    try (TreebankReader reader = TreebankReader.open(source, charset, warnings)) {
      long number = 0;
      for (Sentence given; (given = reader.read()) != null; ) {
        String place = source.name() + ": sentence " + ++number;
        if (given.dependencies().isEmpty()) {
          warnings.accept(place + ": skipped, since it has no tree");
        } else {
          Sentence sentence = HeadFinal.convert(given);
          consumer.accept(new Entry(Projection.of(sentence), place, sentence.text(), sentence));
        }
      }
    }
  }

  public List<PhraseTree> trees() {
    return entries.stream().map(Entry::tree).toList();
  }

  /** The trees that have at most so many leaves. Reports the others, and refuses to give none. */
  public List<PhraseTree> trainingTrees(int mostLeaves, Consumer<String> warnings) {
    List<PhraseTree> trees = new ArrayList<>();
    for (Entry entry : entries) {
      if (entry.tree().leaves().size() <= mostLeaves) {
        trees.add(entry.tree());
      } else {
        warnings.accept(entry.place() + ": skipped, since it has over " + mostLeaves + " leaves");
      }
    }
    if (trees.isEmpty()) {
      throw new BadInputException(name, "no tree is short enough to train on");
    }
    return trees;
  }
}
