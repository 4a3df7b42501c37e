package org.madinlp.constituency.shiftreduce;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.madinlp.morph.lexicon.Conjugation;
import org.madinlp.sentence.Eojeol;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.PhraseTree;
import org.madinlp.sentence.Tag;
import org.madinlp.sentence.Token;
import org.madinlp.text.Normalizer;

/**
 * Splits, merges and retags the morphemes of a word whose right analysis is not offered (section
 * 4.1). The focus moves from the word's last morpheme to its first. Immutable.
 *
 * @param focus the index of the morpheme to decide on, in the whole word; -1 once all are settled
 * @param changes how many were made so far
 */
record Resegmenter(Eojeol word, int focus, int changes) {
  /** Bounds the actions for a word, since a split inside a syllable makes it no shorter. */
  private static final int MOST_CHANGES = 6;

  /**
   * A way to cut a form in two.
   *
   * @param letters how far from the end the first written letter that it touches is
   * @param rule the key of the conjugation rule that joined the two inside a syllable, or empty
   */
  private record Cut(int letters, String rule, String left, String right, int leftEnd, int width) {}

  static Resegmenter of(Eojeol word) {
    return new Resegmenter(word, PhraseTree.leavesOf(word).size() - 1, 0);
  }

  boolean isDone() {
    return focus < 0;
  }

  /** The actions that lead from here to some morphemes, or null if none do. */
  @Nullable List<Action> actionsTo(List<PhraseTree> wanted) {
    List<Action> actions = new ArrayList<>();
    Resegmenter state = this;
    int target = wanted.size() - 1;
    while (!state.isDone() && target >= 0) {
      Action action = state.actionTo(wanted, target);
      Resegmenter next = state.after(action);
      if (next == null) {
        return null;
      }
      actions.add(action);
      target -= action.kind() == Action.Kind.MERGE ? 0 : 1;
      state = next;
    }
    return state.isDone() && target < 0 ? actions : null;
  }

  private Action actionTo(List<PhraseTree> wanted, int target) {
    PhraseTree leaf = PhraseTree.leavesOf(word).get(focus);
    String tag = wanted.get(target).label();
    if (leaf.form().equals(wanted.get(target).form())) {
      return leaf.label().equals(tag) ? Action.KEEP : Action.retag(tag);
    }
    Cut chosen = null;
    for (Cut cut : cuts(leaf.form())) {
      // Several rules may give one ending, each with another stem.
      if (target > 0
          && cut.right.equals(wanted.get(target).form())
          && (chosen == null || wanted.get(target - 1).form().endsWith(cut.left))) {
        chosen = cut;
      }
    }
    return chosen == null
        ? Action.merge(tag)
        : Action.split(chosen.letters, chosen.rule, wanted.get(target - 1).label(), tag);
  }

  /** The state after an action on the morpheme in focus, or null if that is not possible. */
  @Nullable Resegmenter after(Action action) {
    if (action.kind() == Action.Kind.KEEP) {
      return new Resegmenter(word, focus - 1, changes);
    }
    int place = 0;
    int index = focus;
    while (index >= PhraseTree.morphemesOf(word.tokens().get(place)).size()) {
      index -= PhraseTree.morphemesOf(word.tokens().get(place++)).size();
    }
    Token token = word.tokens().get(place);
    List<Morpheme> morphemes = new ArrayList<>(PhraseTree.morphemesOf(token));
    if (changes == MOST_CHANGES || !change(token, morphemes, index, action)) {
      return null;
    }
    List<Token> tokens = new ArrayList<>(word.tokens());
    tokens.set(place, token.withMorphemes(morphemes));
    // After a split the left part is in focus, and after a merge the whole.
    int next = action.kind() == Action.Kind.SPLIT ? focus : focus - 1;
    return new Resegmenter(new Eojeol(tokens), next, changes + 1);
  }

  private static boolean change(Token token, List<Morpheme> morphemes, int index, Action action) {
    Morpheme old = morphemes.get(index);
    Tag tag = Tag.named(action.category()).orElse(null);
    if (tag == null) {
      return false;
    } else if (action.kind() == Action.Kind.SPLIT) {
      return split(morphemes, index, action, tag);
    } else if (action.kind() == Action.Kind.RETAG) {
      morphemes.set(index, new Morpheme(old.form(), tag, old.begin(), old.end()));
      return true;
    } else if (index == 0) {
      return false;
    }
    morphemes.set(index - 1, merged(token, morphemes.get(index - 1), morphemes.remove(index), tag));
    return true;
  }

  /** Two that share a syllable become what is written: 가 and ㄴ give 간. */
  private static Morpheme merged(Token token, Morpheme left, Morpheme right, Tag tag) {
    int end = Math.max(left.end(), right.end());
    String written = token.text().substring(left.begin() - token.begin(), end - token.begin());
    String form = right.begin() < left.end() ? Normalizer.normalize(written).text().strip() : "";
    return new Morpheme(form.isEmpty() ? left.form() + right.form() : form, tag, left.begin(), end);
  }

  private static boolean split(List<Morpheme> morphemes, int index, Action action, Tag rightTag) {
    Morpheme whole = morphemes.get(index);
    Tag leftTag = Tag.named(action.roles().get(0)).orElse(null);
    for (Cut cut : cuts(whole.form())) {
      if (leftTag != null
          && cut.letters == action.count()
          && cut.rule.equals(action.roles().get(1))) {
        // A form may be longer than its span, if it was contracted or corrected.
        int start = whole.form().length() - cut.letters + Math.max(cut.width - 1, 0);
        int rightBegin = Math.min(whole.begin() + start, whole.end() - 1);
        int leftEnd = Math.min(whole.begin() + cut.leftEnd, whole.end());
        morphemes.set(index, new Morpheme(cut.left, leftTag, whole.begin(), leftEnd));
        morphemes.add(index + 1, new Morpheme(cut.right, rightTag, rightBegin, whole.end()));
        return true;
      }
    }
    return false;
  }

  /** Between any two letters, and inside each syllable that could be a contraction. */
  private static List<Cut> cuts(String form) {
    List<Cut> cuts = new ArrayList<>();
    for (int at = 0; at < form.length(); at++) {
      int letters = form.length() - at;
      if (at > 0 && !Character.isLowSurrogate(form.charAt(at))) {
        cuts.add(new Cut(letters, "", form.substring(0, at), form.substring(at), at, 0));
      }
      for (Conjugation.Reading reading : Conjugation.of(form.charAt(at)).readings) {
        int last = at + reading.width() - 1;
        char head =
            last < form.length() ? Conjugation.of(form.charAt(last)).heads[reading.number()] : 0;
        if (head != 0) {
          String left = form.substring(0, at) + reading.tail();
          String rule = Integer.toHexString(reading.rule().key());
          String right = head + form.substring(last + 1);
          cuts.add(new Cut(letters, rule, left, right, left.length(), reading.width()));
        }
      }
    }
    return cuts;
  }
}
