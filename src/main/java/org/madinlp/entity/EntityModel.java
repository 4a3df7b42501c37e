package org.madinlp.entity;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.madinlp.learn.BiLstm;
import org.madinlp.learn.JitWarmUp;
import org.madinlp.learn.Linear;
import org.madinlp.learn.ModelFormat;
import org.madinlp.learn.ModelReader;
import org.madinlp.learn.Signal;
import org.madinlp.learn.Tape;
import org.madinlp.text.Source;

/**
 * The scores of a {@link SpanLattice}: a BiLSTM over words, plus a linear model over letters. Only
 * training changes it.
 *
 * @param pretrained the vectors of heads from raw text, which training leaves alone
 * @param words the embeddings of the features of words
 * @param outputs the last layer, in a part for each training that brought new types
 * @param letters the weights of the features of letters
 */
public record EntityModel(
    List<String> types,
    Gazetteer gazetteer,
    KeyedVectors pretrained,
    KeyedVectors words,
    BiLstm lstm,
    List<Linear> outputs,
    KeyedVectors letters) {
  public static final Source DEFAULT = Source.shipped("models/entities.madi");
  static final int VECTOR_WIDTH = 48;

  /** For each type a word scores the parts of the lattice, and whether its tail is inside. */
  static final int WORD_PARTS = SpanLattice.PARTS + 1;

  static final int TAIL_INSIDE = SpanLattice.PARTS;
  private static final ModelFormat FORMAT = new ModelFormat("entities", 1);

  /**
   * Reads a model.
   *
   * @throws org.madinlp.text.BadInputException if it is missing, damaged or of another kind
   */
  public static EntityModel load(Source source) {
    JitWarmUp.run();
    return FORMAT.read(source, EntityModel::read);
  }

  /** Writes the model atomically. */
  public void save(Path file) {
    FORMAT.write(
        file,
        out -> {
          out.writeStrings(types);
          gazetteer.write(out);
          List.of(pretrained, words, letters).forEach(table -> table.write(out));
          lstm.write(out);
          outputs.forEach(layer -> layer.write(out));
        });
  }

  private static EntityModel read(ModelReader in) {
    List<String> types = List.copyOf(in.readStrings());
    Gazetteer gazetteer = Gazetteer.read(in);
    KeyedVectors pretrained = KeyedVectors.read(in);
    KeyedVectors words = KeyedVectors.read(in);
    KeyedVectors letters = KeyedVectors.read(in);
    BiLstm lstm = BiLstm.read(in);
    List<Linear> outputs = new ArrayList<>();
    do {
      outputs.add(Linear.read(in));
    } while (!in.atEnd());
    in.require(
        lstm.inputs() == words.vectors.width() + pretrained.vectors.width()
            && outputs.stream().allMatch(layer -> layer.inputs() == lstm.outputs())
            && outputs.stream().mapToInt(Linear::outputs).sum() == WORD_PARTS * types.size()
            && letters.vectors.width() == SpanLattice.PARTS * types.size(),
        "its layers do not fit together");
    return new EntityModel(
        types, gazetteer, pretrained, words, lstm, List.copyOf(outputs), letters);
  }

  /** The scores of the words of sentences of the given lengths, laid end to end. */
  Signal scoreWords(int[][] features, int[][] vectors, int[] lengths, @Nullable Tape tape) {
    return scoreWords(gates(features, vectors, tape), lengths);
  }

  /** The part of those scores' work that does not depend on a word's neighbours. */
  Signal gates(int[][] features, int[][] vectors, @Nullable Tape tape) {
    return lstm.gates(
        words
            .vectors
            .apply(features, tape)
            .beside(pretrained.vectors.apply(vectors, null))
            .withDropout());
  }

  /** The rest of it. */
  Signal scoreWords(Signal gates, int[] lengths) {
    Signal states = lstm.read(gates, lengths).withDropout();
    Signal scores = outputs.get(0).apply(states);
    for (Linear layer : outputs.subList(1, outputs.size())) {
      scores = scores.beside(layer.apply(states));
    }
    return scores;
  }

  /**
   * Adds the words' scores to their letters'. Any letter of a word may start or end an entity, and
   * being inside is scored once for the head and once for the tail.
   *
   * @param first the row of the sentence's first word
   */
  void spread(Letters sentence, float[][] wordScores, int first, float[][] letterScores) {
    for (int word = 0; word < sentence.words(); word++) {
      float[] from = wordScores[first + word];
      for (int i = sentence.wordBegin(word); i < sentence.wordEnd(word); i++) {
        float[] to = letterScores[i];
        int inside = insidePart(sentence, word, i);
        for (int t = 0, w = 0; t < to.length; t += SpanLattice.PARTS, w += WORD_PARTS) {
          to[t + SpanLattice.START] += from[w + SpanLattice.START];
          to[t + SpanLattice.END] += from[w + SpanLattice.END];
          to[t + SpanLattice.INSIDE] += inside < 0 ? 0 : from[w + inside];
        }
      }
    }
  }

  /** The way back through {@link #spread}. */
  void gather(Letters sentence, float[][] letterSlopes, float[][] wordSlopes, int first) {
    for (int word = 0; word < sentence.words(); word++) {
      float[] to = wordSlopes[first + word];
      for (int i = sentence.wordBegin(word); i < sentence.wordEnd(word); i++) {
        float[] from = letterSlopes[i];
        int inside = insidePart(sentence, word, i);
        for (int t = 0, w = 0; t < from.length; t += SpanLattice.PARTS, w += WORD_PARTS) {
          to[w + SpanLattice.START] += from[t + SpanLattice.START];
          to[w + SpanLattice.END] += from[t + SpanLattice.END];
          if (inside >= 0) {
            to[w + inside] += from[t + SpanLattice.INSIDE];
          }
        }
      }
    }
  }

  private static int insidePart(Letters sentence, int word, int letter) {
    if (letter == sentence.wordBegin(word)) {
      return SpanLattice.INSIDE;
    }
    return letter == sentence.headEnd(word) ? TAIL_INSIDE : -1;
  }
}
