package org.madinlp.bilingual.alignment;

import java.util.Arrays;
import java.util.List;
import org.madinlp.learn.ModelReader;
import org.madinlp.learn.ModelWriter;

/** The probability of a target word given a source word, for pairs that have one. Immutable. */
final class TranslationTable {
  /** The probability of a pair that is not in the table. */
  static final float FLOOR = 1e-7f;

  /**
   * Counts that every source word spends on nothing. Without them a rare word claims all the words
   * of its few sentences (Moore 2004).
   */
  private static final double RESERVE = 3;

  /** Where each source word's cells start, and at last their number. */
  private final int[] starts;

  private final int[] targets;
  private final float[] probabilities;

  private TranslationTable(int[] starts, int[] targets, float[] probabilities) {
    this.starts = starts;
    this.targets = targets;
    this.probabilities = probabilities;
  }

  /** One probability for all words that meet in a pair of sentences. */
  static TranslationTable uniform(List<Bitext> corpus, int sourceWords) {
    int[] starts = new int[sourceWords + 1];
    for (Bitext pair : corpus) {
      for (int i = 0; i <= pair.sources(); i++) {
        starts[pair.sourceWord(i) + 1] += pair.targets();
      }
    }
    Arrays.parallelPrefix(starts, Math::addExact);
    int[] met = new int[starts[sourceWords]];
    int[] next = starts.clone();
    for (Bitext pair : corpus) {
      for (int i = 0; i <= pair.sources(); i++) {
        for (int j = 0; j < pair.targets(); j++) {
          met[next[pair.sourceWord(i)]++] = pair.targetWord(j);
        }
      }
    }
    float[] isFirst = new float[met.length];
    for (int source = 0; source < sourceWords; source++) {
      Arrays.sort(met, starts[source], starts[source + 1]);
      for (int cell = starts[source]; cell < starts[source + 1]; cell++) {
        isFirst[cell] = cell == starts[source] || met[cell] != met[cell - 1] ? 1 : 0;
      }
    }
    return new TranslationTable(starts, met, isFirst).pruned(1);
  }

  int sourceWords() {
    return starts.length - 1;
  }

  int cells() {
    return targets.length;
  }

  /** The cell of two words; negative if they have none. */
  int cell(int source, int target) {
    return source < 0
        ? -1
        : Arrays.binarySearch(targets, starts[source], starts[source + 1], target);
  }

  float probability(int cell) {
    return cell < 0 ? FLOOR : probabilities[cell];
  }

  /** The highest probability of any of the targets given any of the sources. */
  float best(int[] sources, int[] targetWords) {
    float best = FLOOR;
    for (int source : sources) {
      for (int target : targetWords) {
        best = Math.max(best, probability(cell(source, target)));
      }
    }
    return best;
  }

  /** The table of these expected counts, one for each cell. */
  TranslationTable estimate(double[] counts) {
    float[] estimates = new float[counts.length];
    for (int source = 0; source < sourceWords(); source++) {
      double total = Arrays.stream(counts, starts[source], starts[source + 1]).sum() + RESERVE;
      for (int cell = starts[source]; cell < starts[source + 1]; cell++) {
        estimates[cell] = (float) (counts[cell] / total);
      }
    }
    return new TranslationTable(starts, targets, estimates).pruned(2 * FLOOR);
  }

  /** This table without its less probable cells. The empty word, spread thin, keeps rarer ones. */
  TranslationTable pruned(float least) {
    int[] newStarts = new int[starts.length];
    int[] kept = new int[targets.length];
    float[] keptProbabilities = new float[targets.length];
    int count = 0;
    for (int source = 0; source < sourceWords(); source++) {
      float threshold = source == Bitext.EMPTY ? FLOOR : least;
      for (int cell = starts[source]; cell < starts[source + 1]; cell++) {
        if (probabilities[cell] >= threshold) {
          kept[count] = targets[cell];
          keptProbabilities[count++] = probabilities[cell];
        }
      }
      newStarts[source + 1] = count;
    }
    return new TranslationTable(
        newStarts, Arrays.copyOf(kept, count), Arrays.copyOf(keptProbabilities, count));
  }

  void write(ModelWriter out) {
    float[] logs = new float[probabilities.length];
    for (int cell = 0; cell < logs.length; cell++) {
      logs[cell] = (float) Math.log(probabilities[cell]);
    }
    out.writeInts(starts);
    out.writeInts(targets);
    out.writeRoundedFloats(logs);
  }

  static TranslationTable read(ModelReader in, int sourceWords) {
    int[] starts = in.readInts();
    int[] targets = in.readInts();
    float[] probabilities = in.readRoundedFloats();
    boolean fits = starts.length == sourceWords + 1 && probabilities.length == targets.length;
    for (int i = 1; fits && i < starts.length; i++) {
      fits = 0 <= starts[i - 1] && starts[i - 1] <= starts[i] && starts[i] <= targets.length;
    }
    in.require(fits, "the translation table is out of order");
    for (int cell = 0; cell < probabilities.length; cell++) {
      probabilities[cell] = (float) Math.exp(probabilities[cell]);
    }
    return new TranslationTable(starts, targets, probabilities);
  }
}
