package org.madinlp.frames;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.madinlp.learn.Vocabulary;

/**
 * Adds the frames of one model to those of another, without the text of either. Counts add up, and
 * each predicate has the frames of both. Nouns keep the base's classes, and new ones have none.
 */
public final class FrameMerger {
  private final CaseFrames base;
  private final CaseFrames added;
  private final NounVocabulary nouns;

  /** For each noun of the added model, its number in the result. Those of the base stay. */
  private final IntUnaryOperator nounIds;

  private record Frame(CaseFrames.FrameList list, int index, IntUnaryOperator nounIds) {}

  private FrameMerger(CaseFrames base, CaseFrames added) {
    this.base = base;
    this.added = added;
    nouns = base.nouns.plus(added.nouns);
    nounIds = noun -> nouns.idOf(added.nouns.form(noun));
  }

  public static CaseFrames merge(CaseFrames base, CaseFrames added) {
    return new FrameMerger(base, added).merge();
  }

  private CaseFrames merge() {
    Vocabulary predicates = new Vocabulary();
    for (Vocabulary known : List.of(base.predicates, added.predicates)) {
      IntStream.range(0, known.size()).mapToObj(known::get).forEach(predicates::add);
    }
    int[] addedPredicates = new int[predicates.size()];
    Arrays.setAll(addedPredicates, id -> added.predicates.idOf(predicates.get(id)));
    int[] addedHeads = new int[nouns.size()];
    Arrays.fill(addedHeads, Vocabulary.ABSENT);
    IntStream.range(0, added.nouns.size())
        .forEach(noun -> addedHeads[nounIds.applyAsInt(noun)] = noun);
    return new CaseFrames(
        nouns,
        predicates,
        frames(addedPredicates),
        base.arguments.plus(added.arguments, addedPredicates, nouns, nounIds),
        base.genitives.plus(added.genitives, addedHeads, nouns, nounIds));
  }

  private CaseFrames.FrameList frames(int[] addedPredicates) {
    int[] starts = new int[addedPredicates.length + 1];
    IntStream.Builder counts = IntStream.builder();
    IntStream.Builder closest = IntStream.builder();
    SlotTable.Builder fillers = new SlotTable.Builder(1);
    for (int predicate = 0; predicate < addedPredicates.length; predicate++) {
      List<Frame> frames = new ArrayList<>();
      if (predicate < base.predicates.size()) {
        collect(base.frames, predicate, IntUnaryOperator.identity(), frames);
      }
      if (addedPredicates[predicate] != Vocabulary.ABSENT) {
        collect(added.frames, addedPredicates[predicate], nounIds, frames);
      }
      frames.sort(Comparator.comparingInt(frame -> -frame.list.counts[frame.index]));
      for (Frame frame : frames) {
        counts.add(frame.list.counts[frame.index]);
        closest.add(frame.list.closest[frame.index]);
        fillers.addSum(List.of(new SlotTable.Part(frame.list.fillers, frame.index, frame.nounIds)));
      }
      starts[predicate + 1] = starts[predicate] + frames.size();
    }
    return new CaseFrames.FrameList(
        starts, counts.build().toArray(), closest.build().toArray(), fillers.build());
  }

  private static void collect(
      CaseFrames.FrameList list, int predicate, IntUnaryOperator nounIds, List<Frame> frames) {
    for (int frame = list.starts[predicate]; frame < list.starts[predicate + 1]; frame++) {
      frames.add(new Frame(list, frame, nounIds));
    }
  }
}
