package org.madinlp.constituency.latent;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.madinlp.constituency.pcfg.GrammarParser;
import org.madinlp.constituency.pcfg.Pcfg;
import org.madinlp.constituency.pcfg.SpanConstraints;
import org.madinlp.constituency.pcfg.SymbolTree;
import org.madinlp.learn.ModelFormat;
import org.madinlp.learn.ModelReader;
import org.madinlp.learn.ModelWriter;
import org.madinlp.text.Source;

/**
 * Refinements of one grammar, for parsing from coarse to fine: the unsplit grammar prunes the
 * chart, those of early cycles prune it further, and the final ones choose the tree. Immutable.
 */
public final class LatentModel {
  /** The model file of the method {@code latent}. */
  public static final ModelFormat FORMAT = new ModelFormat("latent", 1);

  /** The posteriors below which an edge is dropped. The unsplit grammar is trusted less. */
  private static final double COARSE_THRESHOLD = 1e-6;

  private static final double FINE_THRESHOLD = 1e-4;

  private final Pcfg base;
  private final CoarseChart.Rules coarseRules;
  private final List<Refinement> pruners;
  private final List<Refinement> finals;
  private final DecodingRule decoding;

  LatentModel(Pcfg base, List<Refinement> pruners, List<Refinement> finals, DecodingRule decoding) {
    this.base = base;
    this.coarseRules = new CoarseChart.Rules(base);
    this.pruners = List.copyOf(pruners);
    this.finals = List.copyOf(finals);
    this.decoding = decoding;
  }

  public static LatentModel load(Source source) {
    return FORMAT.read(
        source,
        in -> {
          Pcfg base = Pcfg.read(in);
          List<Refinement> pruners = read(in, base);
          List<Refinement> finals = read(in, base);
          in.require(!finals.isEmpty(), "it has no grammar");
          return new LatentModel(base, pruners, finals, DecodingRule.valueOf(in.readString()));
        });
  }

  public void save(Path file) {
    FORMAT.write(
        file,
        out -> {
          base.write(out);
          write(out, pruners);
          write(out, finals);
          out.writeString(decoding.name());
        });
  }

  public LatentModel with(DecodingRule decoding) {
    return new LatentModel(base, pruners, finals, decoding);
  }

  /** The number of states of all symbols, in the first of the final grammars. */
  public int states() {
    return finals.get(0).totalStates();
  }

  public GrammarParser parser() {
    return new GrammarParser(base, this::decode);
  }

  private Optional<SymbolTree> decode(SpanConstraints spans) {
    PackedForest forest = CoarseChart.prune(coarseRules, spans, COARSE_THRESHOLD);
    for (Refinement pruner : pruners) {
      InsideOutside sums = InsideOutside.of(forest, pruner);
      if (sums.hasTree()) {
        forest = forest.keeping(edge -> sums.posterior(edge) > FINE_THRESHOLD);
      }
    }
    return decoding.decode(forest, finals);
  }

  private static void write(ModelWriter out, List<Refinement> grammars) {
    out.writeInt(grammars.size());
    grammars.forEach(grammar -> grammar.write(out));
  }

  private static List<Refinement> read(ModelReader in, Pcfg base) {
    List<Refinement> grammars = new ArrayList<>();
    for (int count = in.readCount(Integer.BYTES); count > 0; count--) {
      grammars.add(Refinement.read(in, base));
    }
    return grammars;
  }
}
