package org.madinlp.cli.train;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.madinlp.cli.common.Console;
import org.madinlp.cli.common.UsageException;
import org.madinlp.dependency.triplet.CandidateRules;
import org.madinlp.dependency.triplet.JapaneseTransfer;
import org.madinlp.dependency.triplet.TripletCorpus;
import org.madinlp.models.Models;
import org.madinlp.morph.MorphAnalyzer;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.Source;
import org.madinlp.treebank.TrainingTrees;
import org.madinlp.treebank.format.Bunsetsu;
import org.madinlp.treebank.format.KnpReader;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that name the data and the rule files of a triplet or distance parser. */
final class TripletCorpora {
  @Parameters(
      paramLabel = "[NAME=]FILE",
      description =
          "A Korean treebank, KLUE-DP or CoNLL-U. Files with one NAME are one corpus. The model is"
              + " for the first corpus, so put your own domain first.")
  private List<String> korean = new ArrayList<>();

  @Option(
      names = "--japanese",
      paramLabel = "[NAME=]FILE",
      description = "A Japanese treebank in KNP format. May be repeated.")
  private List<String> japanese = new ArrayList<>();

  @Option(
      names = "--rules",
      paramLabel = "FILE",
      description = "Candidate rules for Korean, which the model keeps.")
  private @Nullable Path rules;

  @Option(
      names = "--japanese-rules",
      paramLabel = "FILE",
      description = "Candidate rules for Japanese.")
  private @Nullable Path japaneseRules;

  @Option(
      names = "--mapping",
      paramLabel = "FILE",
      description = "The mapping from Japanese tags and function words to Korean ones.")
  private @Nullable Path mapping;

  /** The names of the corpora, in order. */
  List<String> names() {
    List<String> names = new ArrayList<>(byName(korean).keySet());
    for (String name : byName(japanese).keySet()) {
      if (names.contains(name)) {
        throw new UsageException(name + " names both a Korean and a Japanese corpus");
      }
      names.add(name);
    }
    if (names.isEmpty()) {
      throw new UsageException("give a Korean treebank, or a Japanese one with --japanese");
    } else if (japanese.isEmpty() && (japaneseRules != null || mapping != null)) {
      throw new UsageException("--japanese-rules and --mapping need --japanese");
    }
    return names;
  }

  /** All files that will be read. */
  List<Path> files() {
    Stream<Path> treebanks =
        Stream.of(korean, japanese).flatMap(List::stream).map(argument -> parse(argument).file());
    return Stream.concat(
            treebanks, Stream.of(rules, japaneseRules, mapping).flatMap(Stream::ofNullable))
        .toList();
  }

  CandidateRules rules() {
    return CandidateRules.korean(orElse(rules, CandidateRules.KOREAN));
  }

  /** Reads the corpora, in the order of {@link #names}. */
  List<TripletCorpus> read(CandidateRules rules, @Nullable Charset encoding, Console console) {
    JapaneseTransfer transfer =
        JapaneseTransfer.load(
            orElse(japaneseRules, CandidateRules.JAPANESE),
            orElse(mapping, JapaneseTransfer.MAPPING));
    List<TripletCorpus> corpora = new ArrayList<>();
    for (Map.Entry<String, List<Path>> corpus : byName(korean).entrySet()) {
      List<Sentence> sentences = new ArrayList<>();
      corpus.getValue().forEach(file -> sentences.addAll(readKorean(file, encoding, console)));
      corpora.add(TripletCorpus.korean(corpus.getKey(), sentences, rules, console::report));
    }
    for (Map.Entry<String, List<Path>> corpus : byName(japanese).entrySet()) {
      List<List<Bunsetsu>> sentences = new ArrayList<>();
      corpus
          .getValue()
          .forEach(file -> sentences.addAll(KnpReader.read(Source.of(file), console::report)));
      corpora.add(TripletCorpus.japanese(corpus.getKey(), sentences, transfer, console::report));
    }
    return corpora;
  }

  /** The sentences that have trees. One whose annotators left out the morphemes gets Madi's. */
  static List<Sentence> readKorean(Path file, @Nullable Charset encoding, Console console) {
    List<Sentence> trees = TrainingTrees.read(file, encoding, console::report);
    if (trees.stream().noneMatch(TripletCorpora::isBare)) {
      return trees;
    }
    MorphAnalyzer analyzer = Models.analyzer(null);
    return trees.stream().map(s -> isBare(s) ? analyzer.analyzeKeepingTokens(s) : s).toList();
  }

  private static boolean isBare(Sentence sentence) {
    return sentence.tokens().stream().allMatch(token -> token.morphemes().isEmpty());
  }

  private static Map<String, List<Path>> byName(List<String> arguments) {
    Map<String, List<Path>> files = new LinkedHashMap<>();
    for (String argument : arguments) {
      WeightedFile named = parse(argument);
      files.computeIfAbsent(named.scheme(), name -> new ArrayList<>()).add(named.file());
    }
    return files;
  }

  /** A file without a name is a corpus of its own, named by its path. */
  private static WeightedFile parse(String argument) {
    WeightedFile named = WeightedFile.parse(argument, argument);
    if (named.weight() != 1) {
      throw new UsageException(argument + ": this parser's corpora take no weight");
    }
    return named;
  }

  private static Source orElse(@Nullable Path file, Source shipped) {
    return file == null ? shipped : Source.of(file);
  }
}
