package org.madinlp.dependency.neural;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.madinlp.dependency.Augmenter;
import org.madinlp.dependency.SentenceChunks;
import org.madinlp.learn.Progress;
import org.madinlp.sentence.DependencyTree;
import org.madinlp.sentence.EojeolArcs;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Token;
import org.madinlp.text.BadInputException;
import org.madinlp.treebank.Treebanks;
import org.madinlp.treebank.convert.HeadFinal;

/** A training set brought to the words and trees of its scheme, on its way to becoming examples. */
final class PreparedTreebank {
  /** A feature gets an embedding if so many different sentences have it. */
  private static final int LEAST_SENTENCES = 3;

  private record Entry(
      String text, List<List<ParserWord>> readings, DependencyTree tree, List<String> tags) {}

  private final List<Entry> entries = new ArrayList<>();

  /** With an analyser, each sentence is read both with its morphemes and with the treebank's. */
  PreparedTreebank(
      TrainingSet set,
      @Nullable UnaryOperator<Sentence> analyzer,
      @Nullable Augmenter augmenter,
      Progress progress) {
    boolean isHeadFinal = SchemeModel.isHeadFinal(set.scheme());
    int skipped = 0;
    for (Sentence given : set.sentences()) {
      Sentence sentence = isHeadFinal ? HeadFinal.convert(given) : given;
      progress.advance(1);
      if (isHeadFinal && !isHeadFinal(EojeolArcs.fold(sentence))) {
        skipped++;
        continue;
      }
      entries.add(entry(sentence.text(), sentence, isHeadFinal, analyzer));
      if (isHeadFinal && augmenter != null) {
        // Under its original's text, so that it is no further witness of the features they share.
        augmenter
            .variant(sentence)
            .ifPresent(v -> entries.add(entry(sentence.text(), v, true, analyzer)));
      }
    }
    if (entries.isEmpty()) {
      throw new BadInputException(
          set.name(), "no tree is head-final; to keep the trees as they are, use --scheme ud");
    } else if (skipped > 0) {
      progress.report(set.name() + ": skipped " + skipped + " trees that are not head-final");
    }
  }

  private static Entry entry(
      String text,
      Sentence sentence,
      boolean isHeadFinal,
      @Nullable UnaryOperator<Sentence> analyzer) {
    DependencyTree tree =
        isHeadFinal ? EojeolArcs.fold(sentence) : sentence.dependencies().orElseThrow();
    List<String> tags =
        isHeadFinal
            ? Collections.nCopies(tree.size(), Labels.NO_TAG)
            : sentence.tokens().stream().map(Token::upos).toList();
    List<List<ParserWord>> readings =
        analyzer == null
            ? List.of(words(sentence, isHeadFinal))
            : List.of(
                words(analyzer.apply(sentence), isHeadFinal),
                words(Treebanks.withKlueMorphemes(sentence), isHeadFinal));
    return new Entry(text, readings, tree, tags);
  }

  private static boolean isHeadFinal(DependencyTree tree) {
    return IntStream.range(1, tree.size()).allMatch(word -> tree.head(word) > word);
  }

  private static List<ParserWord> words(Sentence sentence, boolean isHeadFinal) {
    return isHeadFinal
        ? ParserWord.ofEojeols(sentence.eojeols())
        : ParserWord.ofTokens(sentence.tokens());
  }

  /** Adds the features that are common enough in the corpora together. */
  static void addCommonFeatures(List<PreparedTreebank> corpora, FeatureTable table) {
    Map<Long, Set<String>> witnesses = new HashMap<>();
    for (PreparedTreebank corpus : corpora) {
      for (Entry entry : corpus.entries) {
        for (List<ParserWord> reading : entry.readings()) {
          for (ParserWord word : reading) {
            witness(EmbeddingFeatures.of(word), entry.text(), witnesses, table);
          }
        }
      }
    }
  }

  private static void witness(
      long[] keys, String text, Map<Long, Set<String>> witnesses, FeatureTable table) {
    for (long key : keys) {
      if (table.idOf(key) == FeatureTable.ABSENT) {
        Set<String> texts = witnesses.computeIfAbsent(key, unused -> new HashSet<>());
        if (texts.add(text) && texts.size() == LEAST_SENTENCES) {
          table.add(key);
        }
      }
    }
  }

  List<EncodedSentence> examples(EncodedSentence.Origin origin, FeatureTable table) {
    return entries.stream().map(entry -> example(entry, origin, table)).toList();
  }

  private static EncodedSentence example(
      Entry entry, EncodedSentence.Origin origin, FeatureTable table) {
    List<int[][]> readings = entry.readings().stream().map(words -> ids(words, table)).toList();
    return new EncodedSentence(origin, readings, entry.tree(), entry.tags(), null);
  }

  /** The text as the teacher parses it, less any sentence of one word or of very many. */
  static List<EncodedSentence> taught(
      RawText text,
      Decoder teacher,
      @Nullable Augmenter augmenter,
      EncodedSentence.Origin origin,
      FeatureTable table) {
    boolean isHeadFinal = SchemeModel.isHeadFinal(origin.scheme());
    List<EncodedSentence> examples = new ArrayList<>();
    text.forEach(
        sentence -> {
          List<ParserWord> words = words(sentence, isHeadFinal);
          if (words.size() > 1 && words.size() <= SentenceChunks.LONGEST) {
            Decoder.Parse parse = teacher.decode(words);
            List<int[][]> readings = Collections.singletonList(ids(words, table));
            examples.add(
                new EncodedSentence(
                    origin, readings, parse.tree, parse.tags, parse.headProbabilities));
            if (isHeadFinal && augmenter != null) {
              augmenter
                  .variant(
                      sentence.withDependencies(EojeolArcs.spread(sentence.eojeols(), parse.tree)))
                  .ifPresent(
                      v -> examples.add(example(entry(v.text(), v, true, null), origin, table)));
            }
          }
        });
    return examples;
  }

  private static int[][] ids(List<ParserWord> words, FeatureTable table) {
    return words.stream()
        .map(word -> table.idsOf(EmbeddingFeatures.of(word)))
        .toArray(int[][]::new);
  }
}
