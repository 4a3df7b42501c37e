package org.madinlp.granularity;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.madinlp.sentence.Granularity;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Tag;

/** The rules of one level, indexed by the tags of two neighbours. Immutable. */
final class MergeTable {
  /** The search for the best rule is quadratic, so a longer token is first merged in pieces. */
  private static final int PIECE = 64;

  /** Stands for the tag after a token's last morpheme. */
  private static final int END = Tag.values().length;

  private static final MergeRule[] NO_RULES = {};

  private final MergeRule[][] candidates = new MergeRule[END * (END + 1)][];

  MergeTable(List<MergeRule> rules, Granularity level) {
    Tag[] tags = Tag.values();
    for (Tag first : tags) {
      List<MergeRule> starting =
          rules.stream()
              .filter(rule -> rule.level().compareTo(level) <= 0)
              .filter(rule -> rule.slots().get(0).tags().contains(first))
              .toList();
      for (int second = 0; second <= END; second++) {
        List<MergeRule> fitting = new ArrayList<>();
        for (MergeRule rule : starting) {
          if (rule.slots().size() == 1
              || (second < END && rule.slots().get(1).tags().contains(tags[second]))) {
            fitting.add(rule);
          }
        }
        candidates[first.id() * (END + 1) + second] = fitting.toArray(NO_RULES);
      }
    }
  }

  /** The morphemes once no rule applies: the very list given, if none did. */
  List<Morpheme> merge(List<Morpheme> morphemes) {
    if (morphemes.size() <= PIECE) {
      return mergeToFixedPoint(morphemes);
    }
    // Halves, so that a form which grows to the whole token is copied only log n times.
    int middle = morphemes.size() / 2;
    List<Morpheme> merged = new ArrayList<>(merge(morphemes.subList(0, middle)));
    merged.addAll(merge(morphemes.subList(middle, morphemes.size())));
    return mergeToFixedPoint(merged);
  }

  private List<Morpheme> mergeToFixedPoint(List<Morpheme> morphemes) {
    List<Morpheme> merged = morphemes;
    while (true) {
      MergeRule best = null;
      int place = 0;
      for (int i = 0; i < merged.size(); i++) {
        MergeRule rule = firstMatch(merged, i);
        if (rule != null && (best == null || rule.rank() < best.rank())) {
          best = rule;
          place = i;
        }
      }
      if (best == null) {
        return merged;
      }
      merged = merged == morphemes ? new ArrayList<>(morphemes) : merged;
      best.apply(merged, place);
    }
  }

  private @Nullable MergeRule firstMatch(List<Morpheme> morphemes, int at) {
    int second = at + 1 < morphemes.size() ? morphemes.get(at + 1).tag().id() : END;
    for (MergeRule rule : candidates[morphemes.get(at).tag().id() * (END + 1) + second]) {
      if (rule.matches(morphemes, at)) {
        return rule;
      }
    }
    return null;
  }
}
