package org.madinlp.dependency.triplet;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.madinlp.sentence.DependencyTree;
import org.madinlp.sentence.EojeolArcs;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Sentence;

/** An annotated sentence of either language, in the terms that the two share. */
final class AnnotatedSentence {
  final List<WordAttributes> words;

  /** For each word but the last, all its candidates, counted from 0. */
  final int[][] candidates;

  /** The sentence itself if it is Korean, for its labels. */
  final @Nullable Sentence korean;

  private final int[] heads;

  /** Heads count from 1 here, as in treebanks. */
  AnnotatedSentence(
      List<WordAttributes> words, int[][] candidates, int[] heads, @Nullable Sentence korean) {
    this.words = words;
    this.candidates = candidates;
    this.heads = heads;
    this.korean = korean;
  }

  /** The example of a sentence that has a Sejong-scheme tree. */
  static AnnotatedSentence of(Sentence sentence, CandidateRules rules) {
    List<List<Morpheme>> words =
        sentence.eojeols().stream().map(FunctionWords::withoutGloss).toList();
    DependencyTree tree = EojeolArcs.fold(sentence);
    return new AnnotatedSentence(
        words.stream().map(WordAttributes::of).toList(),
        rules.candidates(words.stream().map(PhrasalUnit::of).toList()),
        IntStream.rangeClosed(1, tree.size()).map(tree::head).toArray(),
        sentence);
  }

  /** The right head of a word, both counted from 0. */
  int head(int word) {
    return heads[word] - 1;
  }

  boolean isHeadFinal() {
    return IntStream.range(0, heads.length - 1).allMatch(word -> head(word) > word);
  }
}
