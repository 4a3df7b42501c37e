package org.madinlp.dependency.generative;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.madinlp.dependency.HeadFinalParser;
import org.madinlp.frames.CaseFrames;
import org.madinlp.frames.FrameWord;
import org.madinlp.sentence.DependencyTree;
import org.madinlp.sentence.Eojeol;
import org.madinlp.text.Source;

/** Finds the likeliest tree under a {@link CaseFrameModel} (equation 1), and labels it. */
public final class CaseFrameParser extends HeadFinalParser {
  /** The shipped model. */
  public static final Source DEFAULT_MODEL = Source.shipped("models/parser-caseframe.madi");

  private final CaseFrameModel model;
  private final List<Factor> factors;
  private final @Nullable CaseFrames frames;

  /** The shipped frames are asked for only if the model uses them. */
  public CaseFrameParser(CaseFrameModel model, Supplier<CaseFrames> shippedFrames) {
    this.model = model;
    factors = model.functions.factors();
    frames =
        model.lexicon == CaseFrameModel.Lexicon.SHIPPED ? shippedFrames.get() : model.ownFrames;
  }

  /** A parser on the same model that uses other frames. */
  public CaseFrameParser withFrames(CaseFrames other) {
    return new CaseFrameParser(model.withFrames(other), () -> other);
  }

  @Override
  public List<String> relations() {
    return model.labeler.labels();
  }

  @Override
  protected DependencyTree parseEojeols(List<Eojeol> eojeols) {
    int[] heads =
        BeamChart.bestHeads(
            new StepScores(factors, model.counts, EojeolShape.of(eojeols, model.granularity)),
            new LexicalScores(frames, model.terms, FrameWord.of(eojeols)),
            eojeols.size());
    return DependencyTree.of(heads, model.labeler.label(eojeols, heads));
  }
}
