package org.madinlp.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.madinlp.Madi;
import org.madinlp.PairParser;
import org.madinlp.bilingual.LinkSet;
import org.madinlp.cli.common.UsageException;
import org.madinlp.eval.trial.BilingualTrial;
import org.madinlp.eval.trial.LinkTrial;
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
      names = "--raw-english",
      description = "Tokenise and tag the English text, as madi bilingual does.")
  private boolean rawEnglish;

  @Option(
      names = "--gold-links",
      paramLabel = "FILE",
      description = "Score links and phrases from raw text against this file, and not brackets.")
  private @Nullable Path goldLinks;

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
    if (goldLinks != null) {
      return LinkTrial.run(
          Source.of(goldLinks), gold, Source.of(englishFile), encoding, parser(analyzer)::parse);
    }
    if (rawEnglish && baselines) {
      throw new UsageException("--baselines needs the English trees, so it takes no --raw-english");
    }
    List<BilingualTrial.Fold> folds =
        grammars.isEmpty() ? List.of(fold(null)) : grammars.stream().map(this::fold).toList();
    return new BilingualTrial(
            folds,
            baselines ? BilingualModels.translation(translationModel) : null,
            rawEnglish ? BilingualModels.tagger() : null,
            maxWords)
        .run(gold, Source.of(englishFile), encoding, analyzer::complete);
  }

  private PairParser parser(Madi analyzer) {
    if (baselines || maxWords != Integer.MAX_VALUE || grammars.size() > 1) {
      throw new UsageException(
          "--gold-links takes no --baselines or --max-words, and at most one --grammar-model");
    }
    PairParser.Builder builder = PairParser.builder().korean(analyzer).links(links);
    grammars.forEach(builder::grammarModel);
    Optional.ofNullable(englishModel).ifPresent(builder::englishModel);
    Optional.ofNullable(translationModel).ifPresent(builder::translationModel);
    return builder.build();
  }

  private BilingualTrial.Fold fold(@Nullable String grammar) {
    return new BilingualTrial.Fold(
        BilingualModels.grammar(grammar),
        BilingualModels.parser(englishModel, grammar, translationModel, links));
  }
}
