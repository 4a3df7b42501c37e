package org.madinlp.roles;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.madinlp.frames.FrameWord;
import org.madinlp.roles.Clause.Slot;
import org.madinlp.sentence.EojeolArcs;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Participant;
import org.madinlp.sentence.Tag;
import org.madinlp.sentence.Token;
import org.madinlp.text.Normalizer;

/** Turns a clause's arguments into participants: one for each conjunct, with its phrase. */
final class ArgumentPhrases {
  private static final Set<String> JOINING_MARKS =
      Set.of("ㆍ", "·", "・", "‧", "･", "∙", ",", "，", "、");
  private static final Set<String> CONJUNCTIONS = Set.of("및", "또는", "혹은", "그리고", "내지");

  private final ClauseTree tree;
  private final List<Participant> participants = new ArrayList<>();

  private ArgumentPhrases(ClauseTree tree) {
    this.tree = tree;
  }

  static List<Participant> of(Clause clause, ClauseTree tree) {
    ArgumentPhrases phrases = new ArgumentPhrases(tree);
    clause.slots.forEach(phrases::add);
    phrases.participants.sort(Comparator.comparingInt(Participant::word));
    return phrases.participants;
  }

  private void add(Slot slot) {
    // In A, B 등을 the list hangs on B.
    int word = slot.word();
    boolean closesList =
        tree.word(word).noun().equals("등")
            && word > slot.first()
            && tree.word(word - 1).hidesCase()
            && (!conjuncts(word - 1, slot).isEmpty()
                || !conjuncts(word, slot).isEmpty()
                || hasJoiningMark(word - 1));
    List<Integer> heads = new ArrayList<>(List.of(closesList ? word - 1 : word));
    if (closesList) {
      conjuncts(word, slot).stream().filter(other -> other < word - 1).forEach(heads::add);
    }
    for (int i = 0; i < heads.size(); i++) {
      heads.addAll(conjuncts(heads.get(i), slot));
    }
    heads.sort(null);
    int first = slot.first();
    for (int i = 0; i < heads.size(); i++) {
      int head = heads.get(i);
      while (first < head
          && CONJUNCTIONS.contains(Normalizer.composed(tree.eojeol(first).text()))) {
        first++;
      }
      addWord(slot, head, first, i + 1 == heads.size() ? slot.last() : head);
      first = head + 1;
    }
  }

  private List<Integer> conjuncts(int word, Slot slot) {
    List<Integer> conjuncts = new ArrayList<>();
    for (int dependent : tree.dependents(word)) {
      List<Token> tokens = tree.eojeol(dependent).tokens();
      boolean isListed =
          tree.function(dependent).equals("CNJ")
              || (tree.word(dependent).hidesCase()
                  && JOINING_MARKS.contains(tokens.get(tokens.size() - 1).text()));
      if (isListed
          && dependent >= slot.first()
          && tree.word(dependent).isNoun()
          && !tree.word(dependent).isPredicate()) {
        conjuncts.add(dependent);
      }
    }
    return conjuncts;
  }

  private boolean hasJoiningMark(int word) {
    return !joiningMarks(tree.eojeol(word).tokens()).isEmpty();
  }

  /** One participant for a word, or several if marks join conjuncts inside it: 교사ㆍ학생이. */
  private void addWord(Slot slot, int word, int first, int last) {
    List<Token> tokens = tree.eojeol(word).tokens();
    int begin = tree.eojeol(first).begin();
    int from = 0;
    for (int mark : joiningMarks(tokens)) {
      int head = from + EojeolArcs.carrier(tokens.subList(from, mark));
      addParticipant(slot, tree.token(word, head), begin, tokens.get(mark - 1).end());
      from = mark + 1;
      begin = tokens.get(from).begin();
    }
    addParticipant(slot, tree.token(word), begin, end(last));
  }

  /** The marks outside brackets that stand between the word's conjuncts. */
  private static List<Integer> joiningMarks(List<Token> tokens) {
    List<Integer> marks = new ArrayList<>();
    int carrier = EojeolArcs.carrier(tokens);
    for (int i = 1, depth = 0; i < carrier; i++) {
      String text = tokens.get(i).text();
      depth += text.equals("(") ? 1 : text.equals(")") ? -1 : 0;
      if (depth == 0
          && JOINING_MARKS.contains(text)
          && !JOINING_MARKS.contains(tokens.get(i - 1).text())) {
        marks.add(i);
      }
    }
    // 시ㆍ도지사 and 국ㆍ공립학교 share the end of the word, and the first part is no noun of its own.
    boolean sharesEnd =
        marks.size() == 1
            && Normalizer.composed(tokens.get(marks.get(0) - 1).text()).length() == 1
            && tokens.get(carrier).lemma().length() > 2;
    return sharesEnd ? List.of() : marks;
  }

  /** Where a word ends, without the marks that end its clause, or a parenthesis that it opens. */
  private int end(int word) {
    List<Token> tokens = tree.eojeol(word).tokens();
    int last = tokens.size() - 1;
    boolean isBare =
        tree.word(word).particle() == FrameWord.Particle.NONE && !tree.word(word).isPredicate();
    for (int i = last; i > 0 && !tokens.get(i).text().equals(")"); i--) {
      last = tokens.get(i).text().equals("(") ? i - 1 : last;
    }
    while (last > 0 && isTrailing(tokens.get(last), isBare)) {
      last--;
    }
    return tokens.get(last).end();
  }

  private static boolean isTrailing(Token token, boolean followsBareNoun) {
    List<Morpheme> morphemes = token.morphemes();
    return !morphemes.isEmpty()
        && morphemes.stream()
            .allMatch(m -> m.tag().isPunctuation() && !(followsBareNoun && m.tag() == Tag.SS));
  }

  private void addParticipant(Slot slot, int token, int begin, int end) {
    participants.add(
        new Participant(token, slot.role(), slot.marking(), begin, end, slot.shared()));
  }
}
