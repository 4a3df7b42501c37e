package org.madinlp.dependency;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.madinlp.sentence.DependencyTree;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Tag;

/** Cuts a sentence that is too long for an exact decoder, such as a table that lost its layout. */
public final class SentenceChunks {
  /** The most words that a decoder is given at once. */
  public static final int LONGEST = 128;

  private SentenceChunks() {}

  /** Runs of fewer than {@link #LONGEST} words, which end where a clause does if they can. */
  public static <W> List<List<W>> cut(List<W> words, Function<W, List<Morpheme>> morphemes) {
    List<List<W>> pieces = new ArrayList<>();
    int start = 0;
    while (words.size() - start >= LONGEST) {
      int end = start;
      int strongest = 0;
      for (int last = start + LONGEST / 2; last < start + LONGEST - 1; last++) {
        int strength = boundaryStrength(morphemes.apply(words.get(last)));
        if (strength >= strongest) {
          strongest = strength;
          end = last + 1;
        }
      }
      pieces.add(words.subList(start, end));
      start = end;
    }
    pieces.add(words.subList(start, words.size()));
    return pieces;
  }

  private static int boundaryStrength(List<Morpheme> morphemes) {
    int strength = 0;
    for (Morpheme morpheme :
        morphemes.subList(Math.max(morphemes.size() - 2, 0), morphemes.size())) {
      Tag tag = morpheme.tag();
      strength += tag == Tag.EF || tag == Tag.SF ? 3 : tag == Tag.EC || tag == Tag.SP ? 1 : 0;
    }
    return strength;
  }

  /** Gathers the arcs of the pieces, word by word, into one tree. */
  public static final class Joiner {
    private final int[] heads;
    private final float[] probabilities;
    private final List<String> relations = new ArrayList<>();
    private boolean hasProbabilities = true;

    /** A joiner for a sentence of so many words. */
    public Joiner(int words) {
      heads = new int[words];
      probabilities = new float[words];
    }

    /** The number of words added so far. */
    public int size() {
      return relations.size();
    }

    /** Adds the next word's arc; its head counts the words of the whole sentence. */
    public void add(int head, String relation, OptionalDouble probability) {
      heads[size()] = head;
      probabilities[size()] = (float) probability.orElse(0);
      hasProbabilities &= probability.isPresent();
      relations.add(relation);
    }

    public DependencyTree tree() {
      DependencyTree tree = DependencyTree.of(heads, relations);
      return hasProbabilities ? tree.withProbabilities(probabilities) : tree;
    }
  }
}
