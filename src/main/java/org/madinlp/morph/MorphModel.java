package org.madinlp.morph;

import java.nio.file.Path;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.madinlp.learn.FeatureWeights;
import org.madinlp.learn.ModelFormat;
import org.madinlp.learn.ModelReader;
import org.madinlp.morph.context.ContextModel;
import org.madinlp.morph.lexicon.Edition;
import org.madinlp.morph.lexicon.Lexicons;
import org.madinlp.morph.lexicon.SystemDictionary;
import org.madinlp.morph.lexicon.TagSets;
import org.madinlp.morph.lexicon.TextStatistics;
import org.madinlp.morph.lexicon.TreebankLexicon;
import org.madinlp.sentence.Tag;
import org.madinlp.text.Source;

/** A trained morphological model: its lexicons, its weights and a context model. Immutable. */
public final class MorphModel {
  public static final Source DEFAULT = Source.shipped("models/morph.madi");

  private static final ModelFormat FORMAT = new ModelFormat("morphology", 2);

  public final Lexicons lexicons;
  public final Table weights;

  /** Null if the model has learned from treebanks alone, or is of format 1. */
  public final @Nullable ContextModel context;

  /** Hashed weights of one byte each, so that most of them stay in the processor's cache. */
  public static final class Table implements FeatureWeights {
    private final byte[] steps;
    private final float step;
    private final int shift;

    private Table(byte[] steps, float step) {
      this.steps = steps;
      this.step = step;
      this.shift = Integer.SIZE - Integer.numberOfTrailingZeros(steps.length);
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

    /** Tells these weights from others. */
    public int checksum() {
      CRC32 crc = new CRC32();
      crc.update(steps);
      return (int) crc.getValue();
    }

    @Override
    public void weigh(int[] hashes, float[] values, int count) {
      for (int i = 0; i < count; i++) {
        values[i] *= steps[hashes[i] >>> shift] * step;
      }
    }
  }

  public MorphModel(Lexicons lexicons, Table weights, @Nullable ContextModel context) {
    this.lexicons = lexicons;
    this.weights = weights;
    this.context = context;
  }

  public static MorphModel load(Source source) {
    return FORMAT.read(source, MorphModel::read);
  }

  /** Whether the lexicon lists a normalised form as a common noun or a name. */
  public boolean isKnownNoun(String form) {
    TreebankLexicon lexicon = lexicons.treebank();
    return lexicon.find(form, Tag.NNG) >= 0
        || lexicon.find(form, Tag.NNP) >= 0
        || (SystemDictionary.shipped().entry(form).tags() & TagSets.parse("NNG NNP")) != 0;
  }

  /** Writes a newly trained model. */
  public void save(Path file) {
    FORMAT.write(
        file,
        out -> {
          lexicons.treebank().write(out);
          lexicons.statistics().write(out);
          out.writeBytes(weights.steps);
          out.writeFloat(weights.step);
          out.writeInt(context == null ? 0 : 1);
          if (context != null) {
            context.write(out);
          }
        });
  }

  private static MorphModel read(ModelReader in) {
    Edition edition = in.version() == 1 ? Edition.FIRST : Edition.SECOND;
    Lexicons lexicons =
        new Lexicons(TreebankLexicon.read(in), TextStatistics.read(in, edition), edition);
    byte[] steps = in.readBytes();
    in.require(steps.length > 1 && Integer.bitCount(steps.length) == 1, "bad number of weights");
    Table weights = new Table(steps, in.readFloat());
    boolean hasContext = edition != Edition.FIRST && in.readInt() != 0;
    return new MorphModel(lexicons, weights, hasContext ? ContextModel.read(in) : null);
  }
}
