package org.madinlp.dependency.neural;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.madinlp.dependency.Augmenter;
import org.madinlp.learn.Progress;
import org.madinlp.sentence.EojeolArcs;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.BadInputException;
import org.madinlp.treebank.Treebanks;
import org.madinlp.treebank.convert.HeadFinal;

/** A training set brought to the words and trees of its scheme, on its way to becoming examples. */
final class PreparedTreebank {
  /** A feature gets an embedding if so many different sentences have it. */
  private static final int LEAST_SENTENCES = 3;

  /** A lesson has far more sentences, and its rare words are not worth their bytes. */
  private static final int LEAST_IN_LESSON = 12;

  private record Entry(String text, List<List<ParserWord>> readings, SchemeTree tree) {}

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
      if (isHeadFinal && !SchemeTree.of(sentence, set.scheme()).fitsScheme()) {
        skipped++;
        continue;
      }
      entries.add(entry(sentence.text(), sentence, set.scheme(), analyzer));
      if (isHeadFinal && augmenter != null) {
        // Under its original's text, so that it is no further witness of the features they share.
        augmenter
            .variant(sentence)
            .ifPresent(v -> entries.add(entry(sentence.text(), v, set.scheme(), analyzer)));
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
      String text, Sentence sentence, String scheme, @Nullable UnaryOperator<Sentence> analyzer) {
    List<List<ParserWord>> readings =
        analyzer == null
            ? List.of(ParserWord.of(sentence, scheme))
            : List.of(
                ParserWord.of(analyzer.apply(sentence), scheme),
                ParserWord.of(Treebanks.withKlueMorphemes(sentence), scheme));
    return new Entry(text, readings, SchemeTree.of(sentence, scheme));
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
    return new EncodedSentence(origin, readings, entry.tree().arcs(), entry.tree().tags(), null);
  }

  /** A lesson's examples. Each feature enters the table once the lesson has had it often enough. */
  static List<EncodedSentence> taught(
      Lesson lesson,
      @Nullable Augmenter augmenter,
      EncodedSentence.Origin origin,
      FeatureTable table) {
    List<EncodedSentence> examples = new ArrayList<>();
    Map<Long, Integer> counts = new HashMap<>();
    lesson.forEach(
        taught -> {
          taught.words().forEach(word -> count(EmbeddingFeatures.of(word), counts, table));
          Decoder.Parse parse = taught.parse();
          List<int[][]> readings = Collections.singletonList(ids(taught.words(), table));
          examples.add(
              new EncodedSentence(
                  origin, readings, parse.tree, parse.tags, parse.headProbabilities));
          if (SchemeModel.isHeadFinal(lesson.scheme) && augmenter != null) {
            Sentence sentence = taught.sentence();
            augmenter
                .variant(
                    sentence.withDependencies(EojeolArcs.spread(sentence.eojeols(), parse.tree)))
                .map(variant -> entry(variant.text(), variant, lesson.scheme, null))
                .ifPresent(entry -> examples.add(example(entry, origin, table)));
          }
        });
    return examples;
  }

  private static void count(long[] keys, Map<Long, Integer> counts, FeatureTable table) {
    for (long key : keys) {
      if (table.idOf(key) == FeatureTable.ABSENT
          && counts.merge(key, 1, Integer::sum) == LEAST_IN_LESSON) {
        table.add(key);
      }
    }
  }

  private static int[][] ids(List<ParserWord> words, FeatureTable table) {
    return words.stream()
        .map(word -> table.idsOf(EmbeddingFeatures.of(word)))
        .toArray(int[][]::new);
  }
}
