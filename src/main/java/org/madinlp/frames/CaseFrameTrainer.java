package org.madinlp.frames;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.madinlp.frames.FrameClusterer.Cluster;
import org.madinlp.learn.Progress;
import org.madinlp.learn.Vocabulary;
import org.madinlp.text.BadInputException;

/** Makes {@link CaseFrames} of a {@link MinedText}. The same text gives the same frames. */
public final class CaseFrameTrainer {
  /** A predicate or a noun is kept if it was seen this many times the least count, less one. */
  private static final int WORD_FACTOR = 3;

  private final MinedText text;
  private final int leastCount;
  private final int leastWordCount;
  private final StructureList structures;
  private final int[][] byPredicate;
  private final List<SparseCounts[]> arguments;
  private final List<SparseCounts[]> genitives;

  /** For each noun of the text, its number in the model. */
  private final int[] nounIds;

  private CaseFrameTrainer(MinedText text, MinedText.Method method, int leastCount) {
    this.text = text;
    this.leastCount = leastCount;
    leastWordCount = WORD_FACTOR * (leastCount - 1) + 1;
    structures = text.foundBy(method).structures();
    byPredicate = structures.byHead(text.predicates.size());
    arguments = slots(structures, byPredicate);
    StructureList pairs = text.foundBy(method).genitives();
    genitives = slots(pairs, pairs.byHead(text.nouns.size()));
    nounIds = new int[text.nouns.size()];
  }

  /**
   * Clusters the structures that one method found.
   *
   * @param leastCount how often a noun must fill a slot to be kept there
   * @throws BadInputException if no predicate is frequent enough
   */
  public static CaseFrames train(
      MinedText text,
      MinedText.Method method,
      List<NounHierarchy> hierarchies,
      int leastCount,
      Progress progress) {
    return new CaseFrameTrainer(text, method, leastCount).train(hierarchies, progress);
  }

  private CaseFrames train(List<NounHierarchy> hierarchies, Progress progress) {
    int[] kept =
        IntStream.range(0, byPredicate.length)
            .filter(predicate -> byPredicate[predicate].length >= leastWordCount)
            .toArray();
    if (kept.length == 0) {
      throw new BadInputException(
          structures.size() == 0
              ? "the input has no predicate with a case-marked noun"
              : "no predicate is frequent enough; give more text or a lower --min-count");
    }
    hierarchies.forEach(hierarchy -> progress.report(hierarchy.coverage(text.nouns)));
    progress.begin("finding similar nouns", -1);
    List<SparseCounts> contexts = new ArrayList<>();
    arguments.forEach(slots -> contexts.addAll(Arrays.asList(slots)));
    genitives.forEach(slots -> contexts.add(slots[0]));
    LearnedHierarchy learned = new LearnedHierarchy(new NounContexts(contexts, nounIds.length));
    NounVocabulary nouns = numberNouns(contexts, learned);

    Vocabulary predicates = new Vocabulary();
    SelectionalPreferences.Builder byCase = new SelectionalPreferences.Builder(nouns, leastCount);
    for (int predicate : kept) {
      predicates.add(text.predicates.get(predicate));
      byCase.add(renumbered(arguments.get(predicate)));
    }
    FrameClusterer clusterer =
        new FrameClusterer(new NounSimilarity(text.nouns, hierarchies, learned.paths));
    return new CaseFrames(
        nouns, predicates, frames(kept, clusterer, progress), byCase.build(), genitives(nouns));
  }

  private CaseFrames.FrameList frames(int[] kept, FrameClusterer clusterer, Progress progress) {
    progress.begin("clustering", structures.size());
    int[] starts = new int[kept.length + 1];
    IntStream.Builder counts = IntStream.builder();
    IntStream.Builder closest = IntStream.builder();
    SlotTable.Builder fillers = new SlotTable.Builder(leastCount);
    for (int i = 0; i < kept.length; i++) {
      List<Cluster> clusters = clusterer.cluster(read(structures, byPredicate[kept[i]]));
      for (Cluster cluster : clusters) {
        counts.add(cluster.structures.size());
        closest.add(cluster.closest);
        fillers.add(renumbered(SparseCounts.byCase(cluster.structures)));
      }
      starts[i + 1] = starts[i] + clusters.size();
      progress.advance(byPredicate[kept[i]].length);
    }
    return new CaseFrames.FrameList(
        starts, counts.build().toArray(), closest.build().toArray(), fillers.build());
  }

  /** The commonest get the smallest numbers, which take the fewest bytes. */
  private NounVocabulary numberNouns(List<SparseCounts> contexts, LearnedHierarchy learned) {
    int[] frequencies = new int[nounIds.length];
    for (SparseCounts context : contexts) {
      for (int i = 0; i < context.size(); i++) {
        frequencies[context.id(i)] += context.count(i);
      }
    }
    Vocabulary forms = new Vocabulary();
    forms.add("");
    IntStream.range(0, nounIds.length)
        .filter(noun -> frequencies[noun] + genitives.get(noun)[0].total() >= leastWordCount)
        .boxed()
        .sorted(Comparator.comparingInt(noun -> -frequencies[noun]))
        .forEachOrdered(noun -> nounIds[noun] = forms.add(text.nouns.get(noun)));
    int[] counts = new int[forms.size()];
    char[] classes = new char[forms.size()];
    for (int noun = 0; noun < nounIds.length; noun++) {
      counts[nounIds[noun]] += frequencies[noun];
      classes[nounIds[noun]] = (char) learned.classes[noun];
    }
    classes[NounVocabulary.RARE] = LearnedHierarchy.NO_CLASS;
    return new NounVocabulary(forms, counts, classes);
  }

  private SelectionalPreferences genitives(NounVocabulary nouns) {
    SelectionalPreferences.Builder modifiers =
        new SelectionalPreferences.Builder(nouns, leastCount);
    for (int noun = 0; noun < nouns.size(); noun++) {
      modifiers.add(
          noun == NounVocabulary.RARE
              ? new SparseCounts[0]
              : renumbered(genitives.get(text.nouns.idOf(nouns.form(noun)))));
    }
    return modifiers.build();
  }

  private SparseCounts[] renumbered(SparseCounts[] slots) {
    return Arrays.stream(slots)
        .map(slot -> slot.size() == 0 ? slot : slot.renumbered(noun -> nounIds[noun]))
        .toArray(SparseCounts[]::new);
  }

  private static List<SparseCounts[]> slots(StructureList list, int[][] byHead) {
    return Arrays.stream(byHead)
        .map(positions -> SparseCounts.byCase(read(list, positions)))
        .toList();
  }

  private static List<int[]> read(StructureList list, int[] positions) {
    return Arrays.stream(positions).mapToObj(list::fillers).toList();
  }
}
