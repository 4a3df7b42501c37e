package org.madinlp.morph;

import java.nio.file.Path;
import org.madinlp.learn.FeatureHash;
import org.madinlp.learn.ModelFormat;
import org.madinlp.learn.ModelReader;
import org.madinlp.morph.lattice.FeatureWeights;
import org.madinlp.morph.lexicon.SystemDictionary;
import org.madinlp.morph.lexicon.TagSets;
import org.madinlp.morph.lexicon.TextStatistics;
import org.madinlp.morph.lexicon.TreebankLexicon;
import org.madinlp.sentence.Tag;
import org.madinlp.text.Source;

/**
 * A trained morphological model: the treebanks' lexicon, raw-text statistics and weights.
 * Immutable.
 */
public final class MorphModel {
  public static final Source DEFAULT = Source.shipped("models/morph.madi");

  private static final ModelFormat FORMAT = new ModelFormat("morphology", 1);

  public final TreebankLexicon lexicon;
  public final TextStatistics statistics;
  public final Table weights;

  /** Hashed weights of one byte each, so that most of them stay in the processor's cache. */
  public static final class Table implements FeatureWeights {
    private final byte[] steps;
    private final float step;
    private final int bits;

    private Table(byte[] steps, float step) {
      this.steps = steps;
      this.step = step;
      this.bits = Integer.numberOfTrailingZeros(steps.length);
    }

    public static Table rounded(float[] weights) {
      float largest = 1;
      for (float weight : weights) {
        largest = Math.max(largest, Math.abs(weight));
      }
      float step = largest / Byte.MAX_VALUE;
      byte[] steps = new byte[weights.length];
      for (int i = 0; i < steps.length; i++) {
        steps[i] = (byte) Math.round(weights[i] / step);
      }
      return new Table(steps, step);
    }

    @Override
    public float weigh(long feature, float value) {
      return steps[FeatureHash.slot(feature, bits)] * step * value;
    }
  }

  public MorphModel(TreebankLexicon lexicon, TextStatistics statistics, Table weights) {
    this.statistics = statistics;
    this.lexicon = lexicon;
    this.weights = weights;
  }

  public static MorphModel load(Source source) {
    return FORMAT.read(source, MorphModel::read);
  }

  /** Whether the lexicon lists a normalised form as a common noun or a name. */
  public boolean isKnownNoun(String form) {
    return lexicon.find(form, Tag.NNG) >= 0
        || lexicon.find(form, Tag.NNP) >= 0
        || (new SystemDictionary().listing(form).tags & TagSets.parse("NNG NNP")) != 0;
  }

  public void save(Path file) {
    FORMAT.write(
        file,
        out -> {
          lexicon.write(out);
          statistics.write(out);
          out.writeBytes(weights.steps);
          out.writeFloat(weights.step);
        });
  }

  private static MorphModel read(ModelReader in) {
    TreebankLexicon lexicon = TreebankLexicon.read(in);
    TextStatistics statistics = TextStatistics.read(in);
    byte[] steps = in.readBytes();
    in.require(steps.length > 1 && Integer.bitCount(steps.length) == 1, "bad number of weights");
    return new MorphModel(lexicon, statistics, new Table(steps, in.readFloat()));
  }
}
