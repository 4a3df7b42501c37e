package org.madinlp.morph.context;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.madinlp.learn.Embeddings;
import org.madinlp.learn.ModelReader;
import org.madinlp.learn.ModelWriter;
import org.madinlp.morph.lattice.WordAnalysis;
import org.madinlp.morph.lexicon.FingerprintTable;
import org.madinlp.runtime.Prefetch;

/**
 * Scores a word's rival lemmas against its sentence, with a log-bilinear model (Mnih and Hinton
 * 2007). Each neighbour's embedding passes through a gate for its role, so that 빵 as an object says
 * something else than 빵 as a subject. The sum is compared with the embedding of each lemma. Only
 * training changes it.
 *
 * @param neighbours a vector for each lemma where it is context
 * @param targets one for each lemma where it is scored
 * @param gates one for each role, by which a neighbour's is multiplied
 * @param biases one for each role, which is added whatever the neighbour's lemma
 */
public record ContextModel(
    ContextVocabulary vocabulary,
    Embeddings neighbours,
    Embeddings targets,
    Embeddings gates,
    Embeddings biases) {

  /** Whether the analyses of a word have more than one lemma. */
  public static boolean isContested(WordAnalysis[] analyses) {
    for (int row = 1; row < analyses.length; row++) {
      if (analyses[row].lemma() != analyses[0].lemma()) {
        return true;
      }
    }
    return false;
  }

  /**
   * The analyses of a sentence's words, each with what its lemma gains or loses by the other words.
   * Those are read as they are likeliest out of context.
   */
  public WordAnalysis[][] rescored(WordAnalysis[][] sentence) {
    int[] words = vocabulary.words(sentence);
    int[] @Nullable [] lemmas = new int[words.length][];
    for (int word = 0; word < words.length; word++) {
      lemmas[word] = isContested(sentence[word]) ? vocabulary.targets(sentence[word]) : null;
    }
    prefetch(words, lemmas);
    WordAnalysis[][] rescored = sentence.clone();
    float[] @Nullable [] vectors = new float[words.length][];
    float[] context = new float[targets.width()];
    for (int word = 0; word < words.length; word++) {
      int[] rivals = lemmas[word];
      if (rivals != null) {
        gather(words, vectors, word, context);
        rescored[word] = rescored(sentence[word], rivals, context);
      }
    }
    return rescored;
  }

  /** Adds what one of the {@link ContextVocabulary#words} says about a word so far before it. */
  public void addNeighbour(int word, int distance, float[] context) {
    add(
        neighbours.view(ContextVocabulary.lemma(word)),
        ContextVocabulary.role(distance, word),
        context);
  }

  private void add(float[] vector, int role, float[] context) {
    float[] gate = gates.view(role);
    float[] bias = biases.view(role);
    for (int i = 0; i < context.length; i++) {
      context[i] += gate[i] * vector[i] + bias[i];
    }
  }

  public void write(ModelWriter out) {
    vocabulary.lemmas().write(out);
    vocabulary.closings().write(out);
    List.of(neighbours, targets, gates, biases).forEach(table -> table.write(out));
  }

  public static ContextModel read(ModelReader in) {
    return new ContextModel(
        new ContextVocabulary(FingerprintTable.read(in), FingerprintTable.read(in)),
        Embeddings.read(in),
        Embeddings.read(in),
        Embeddings.read(in),
        Embeddings.read(in));
  }

  private void prefetch(int[] words, int[] @Nullable [] lemmas) {
    int loaded = 0;
    for (int word = 0; word < words.length; word++) {
      loaded += neighbours.prefetch(ContextVocabulary.lemma(words[word]));
      int[] rivals = lemmas[word];
      for (int row = 0; rivals != null && row < rivals.length; row++) {
        loaded += targets.prefetch(rivals[row]);
      }
    }
    Prefetch.keep(loaded);
  }

  private WordAnalysis[] rescored(WordAnalysis[] analyses, int[] lemmas, float[] context) {
    WordAnalysis[] rescored = new WordAnalysis[analyses.length];
    float[] gains = new float[analyses.length];
    for (int row = 0; row < analyses.length; row++) {
      int first = 0;
      while (analyses[first].lemma() != analyses[row].lemma()) {
        first++;
      }
      gains[row] = first < row ? gains[first] : targets.dot(lemmas[row], context);
      rescored[row] = first == 0 ? analyses[row] : analyses[row].plus(gains[row] - gains[0]);
    }
    return rescored;
  }

  /** Sums what the neighbours say about a word. Their vectors are unpacked when first needed. */
  private void gather(int[] words, float[] @Nullable [] vectors, int word, float[] context) {
    Arrays.fill(context, 0);
    int end = Math.min(words.length, word + ContextVocabulary.AFTER + 1);
    for (int other = Math.max(0, word - ContextVocabulary.BEFORE); other < end; other++) {
      if (other != word) {
        float[] vector = vectors[other];
        if (vector == null) {
          vector = neighbours.view(ContextVocabulary.lemma(words[other]));
          vectors[other] = vector;
        }
        add(vector, ContextVocabulary.role(other - word, words[other]), context);
      }
    }
  }
}
