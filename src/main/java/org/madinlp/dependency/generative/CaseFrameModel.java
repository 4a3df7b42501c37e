package org.madinlp.dependency.generative;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.madinlp.dependency.ArcLabeler;
import org.madinlp.frames.CaseFrames;
import org.madinlp.learn.ModelFormat;
import org.madinlp.learn.ModelReader;
import org.madinlp.sentence.Granularity;
import org.madinlp.text.Source;

/** What the case-frame parser learned from treebanks, and which frames it uses. Immutable. */
public final class CaseFrameModel {
  public static final ModelFormat FORMAT = new ModelFormat("case-frame parser", 2);

  /** Where the frames come from. The shipped ones are not copied into each model. */
  enum Lexicon {
    NONE,
    SHIPPED,
    OWN
  }

  final FunctionModel functions;
  final Granularity granularity;
  final CountTable counts;
  final ArcLabeler labeler;
  final Set<LexicalTerm> terms;
  final Lexicon lexicon;
  final @Nullable CaseFrames ownFrames;

  CaseFrameModel(
      FunctionModel functions,
      Granularity granularity,
      CountTable counts,
      ArcLabeler labeler,
      Set<LexicalTerm> terms,
      Lexicon lexicon,
      @Nullable CaseFrames ownFrames) {
    this.functions = functions;
    this.granularity = granularity;
    this.counts = counts;
    this.labeler = labeler;
    this.terms = Set.copyOf(terms);
    this.lexicon = lexicon;
    this.ownFrames = ownFrames;
  }

  /**
   * Loads a model.
   *
   * @throws org.madinlp.text.BadInputException if it is missing, damaged or of another kind
   */
  public static CaseFrameModel load(Source source) {
    return FORMAT.read(source, CaseFrameModel::read);
  }

  /** This model, with the shipped frames. */
  public CaseFrameModel withShippedFrames() {
    return new CaseFrameModel(
        functions, granularity, counts, labeler, terms, Lexicon.SHIPPED, null);
  }

  /** This model, holding the given frames. */
  public CaseFrameModel withFrames(CaseFrames frames) {
    return new CaseFrameModel(functions, granularity, counts, labeler, terms, Lexicon.OWN, frames);
  }

  /** This model, taking only some terms from whatever frames it has or is given. */
  public CaseFrameModel withTerms(Set<LexicalTerm> kept) {
    return new CaseFrameModel(functions, granularity, counts, labeler, kept, lexicon, ownFrames);
  }

  /** Writes the model atomically. */
  public void save(Path file) {
    FORMAT.write(
        file,
        out -> {
          out.writeString(functions.name());
          out.writeString(granularity.name());
          out.writeString(lexicon.name());
          out.writeStrings(terms.stream().sorted().map(LexicalTerm::name).toList());
          counts.write(out);
          labeler.write(out);
          if (ownFrames != null) {
            ownFrames.write(out);
          }
        });
  }

  private static CaseFrameModel read(ModelReader in) {
    FunctionModel functions = FunctionModel.valueOf(in.readString());
    Granularity granularity = Granularity.valueOf(in.readString());
    Lexicon lexicon = Lexicon.valueOf(in.readString());
    Set<LexicalTerm> terms =
        in.version() == 1
            ? EnumSet.allOf(LexicalTerm.class)
            : in.readStrings().stream().map(LexicalTerm::valueOf).collect(Collectors.toSet());
    return new CaseFrameModel(
        functions,
        granularity,
        CountTable.read(in),
        ArcLabeler.read(in),
        terms,
        lexicon,
        lexicon == Lexicon.OWN ? CaseFrames.read(in) : null);
  }
}
