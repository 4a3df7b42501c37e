package org.madinlp.dependency.triplet;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.madinlp.dependency.HeadFinalParser;
import org.madinlp.learn.Activations;
import org.madinlp.sentence.DependencyTree;
import org.madinlp.sentence.Eojeol;
import org.madinlp.sentence.Morpheme;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Source;

/** Parses with a {@link TripletModel}, and gives each arc a label and a probability. */
public final class TripletParser extends HeadFinalParser {
  /** The shipped Triplet/Quadruplet Model. */
  public static final Source TRIPLET_MODEL = Source.shipped("models/parser-triplet.madi");

  /** The shipped Distance Model. */
  public static final Source DISTANCE_MODEL = Source.shipped("models/parser-distance.madi");

  private static final int BEAM_WIDTH = 16;

  /** The score of an arc to a word that is no candidate, taken if all candidates would cross. */
  private static final float LAST_RESORT = -30;

  private final TripletModel model;

  public TripletParser(TripletModel model) {
    this.model = model;
  }

  /**
   * The parser of a model file.
   *
   * @throws BadInputException if it cannot be read or is not of this method
   */
  public static TripletParser load(Source source, Method method) {
    return new TripletParser(TripletModel.load(source, method));
  }

  @Override
  public List<String> relations() {
    return model.labeler.labels().isEmpty() ? super.relations() : model.labeler.labels();
  }

  @Override
  protected DependencyTree parseEojeols(List<Eojeol> eojeols) {
    float[][] scores = arcScores(eojeols.stream().map(FunctionWords::withoutGloss).toList());
    int[] heads = BeamSearch.bestHeads(scores, BEAM_WIDTH);
    float[] probabilities = new float[heads.length];
    for (int word = 0; word < heads.length; word++) {
      probabilities[word] = heads[word] == 0 ? 1 : (float) Math.exp(scores[word][heads[word] - 1]);
    }
    return DependencyTree.of(heads, model.labeler.label(eojeols, heads))
        .withProbabilities(probabilities);
  }

  private float[][] arcScores(List<List<Morpheme>> words) {
    float[][] scores = new float[words.size()][words.size()];
    for (float[] row : scores) {
      Arrays.fill(row, LAST_RESORT);
    }
    Supplier<int[][]> candidates =
        () -> model.rules.candidates(words.stream().map(PhrasalUnit::of).toList());
    List<WordAttributes> attributes = words.stream().map(WordAttributes::of).toList();
    for (HeadChoice choice : model.method.choices(attributes, candidates, model.features)) {
      float[] outcomes = new float[choice.size()];
      choice.addScores(model.weights, 0, outcomes);
      float[] probabilities = Activations.softmax(outcomes, 0, outcomes.length);
      for (int outcome = 0; outcome < outcomes.length; outcome++) {
        if (choice.head(outcome) != HeadChoice.NO_HEAD && probabilities[outcome] > 0) {
          scores[choice.word()][choice.head(outcome)] =
              (float) StrictMath.log(probabilities[outcome]);
        }
      }
    }
    return scores;
  }
}
