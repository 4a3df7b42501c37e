package org.madinlp.cli.train;

import picocli.CommandLine.Command;

/** {@code madi train}: a subcommand for each kind of model, each with {@link TrainingOptions}. */
@Command(
    name = "train",
    description = "Trains a model.",
    subcommands = {
      // One a line, in the order of the pipeline.
      TrainSegmenterCommand.class,
      TrainLexiconCommand.class,
      TrainMorphCommand.class,
      TrainCommonWordsCommand.class,
      TrainEntitiesCommand.class,
      TrainParserCommand.class,
      TrainTripletCommand.class,
      TrainTripletCommand.Distance.class,
      TrainFramesCommand.class,
      TrainCasesCommand.class,
      TrainCaseFrameCommand.class,
      TrainPcfgCommand.class,
      TrainLatentCommand.class,
      TrainTsgCommand.class,
      TrainShiftReduceCommand.class,
      TrainEnglishCommand.class,
      TrainTranslationCommand.class,
      TrainBilingualGrammarCommand.class,
    })
public final class TrainCommand {}
