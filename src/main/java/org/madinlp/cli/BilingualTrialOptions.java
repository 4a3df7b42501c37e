package org.madinlp.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.madinlp.Madi;
import org.madinlp.bilingual.LinkSet;
import org.madinlp.eval.trial.BilingualTrial;
import org.madinlp.models.BilingualModels;
import org.madinlp.text.Source;
import picocli.CommandLine.Option;

/** The options of {@code madi evaluate --english}. */
final class BilingualTrialOptions {
  @Option(
      names = "--english",
      required = true,
      paramLabel = "FILE",
      description = "The English trees of the same sentences, in CoNLL-U.")
  private Path englishFile = Path.of("");

  @Option(
      names = "--max-words",
      paramLabel = "N",
      description = "Leave out pairs with more tokens on both sides together.")
  private int maxWords = Integer.MAX_VALUE;

  @Option(
      names = "--links",
      paramLabel = "SET",
      description = "The word links to choose from: intersection (default) or union.")
  private LinkSet links = LinkSet.INTERSECTION;

  @Option(names = "--baselines", description = "Also score branching trees and the SITGs.")
  private boolean baselines;

  @Option(
      names = "--grammar-model",
      paramLabel = "MODEL",
      description = "A Korean grammar. Several share the pairs, as the folds of a paired t-test.")
  private List<String> grammars = new ArrayList<>();

  @Option(names = "--english-model", paramLabel = "MODEL", description = "Your own English parser.")
  private @Nullable String englishModel;

  @Option(
      names = "--translation-model",
      paramLabel = "MODEL",
      description = "Your own word alignment.")
  private @Nullable String translationModel;

  String evaluate(Source gold, @Nullable Charset encoding, Madi analyzer) {
    List<BilingualTrial.Fold> folds =
        grammars.isEmpty() ? List.of(fold(null)) : grammars.stream().map(this::fold).toList();
    return new BilingualTrial(
            folds, baselines ? BilingualModels.translation(translationModel) : null, maxWords)
        .run(gold, Source.of(englishFile), encoding, analyzer::complete);
  }

  private BilingualTrial.Fold fold(@Nullable String grammar) {
    return new BilingualTrial.Fold(
        BilingualModels.grammar(grammar),
        BilingualModels.parser(englishModel, grammar, translationModel, links));
  }
}
