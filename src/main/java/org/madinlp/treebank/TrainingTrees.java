package org.madinlp.treebank;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Source;

/** Reads the sentences of a treebank that have a tree. */
public final class TrainingTrees {
  private TrainingTrees() {}

  /** Reports how many have none, and refuses a file in which none has one. */
  public static List<Sentence> read(
      Path file, @Nullable Charset encoding, Consumer<String> warnings) {
    Source source = Source.of(file);
    List<Sentence> all = Treebanks.read(source, encoding, warnings);
    List<Sentence> trees = all.stream().filter(s -> s.dependencies().isPresent()).toList();
    if (trees.isEmpty()) {
      throw new BadInputException(source.name(), "no sentence has a dependency tree");
    } else if (trees.size() < all.size()) {
      int skipped = all.size() - trees.size();
      warnings.accept(source.name() + ": sentences skipped for lack of a tree: " + skipped);
    }
    return trees;
  }
}
