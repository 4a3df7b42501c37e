package org.madinlp.roles;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.madinlp.dependency.Measures;
import org.madinlp.frames.ClauseTypes;
import org.madinlp.frames.FrameWord;
import org.madinlp.frames.FrameWord.Particle;
import org.madinlp.sentence.Argument.Marking;
import org.madinlp.sentence.Case;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Token;
import org.madinlp.text.Normalizer;

/** The clauses of a sentence, with the arguments whose case the text or the tree shows. */
final class Clauses {
  /** In words, with what leads up to it: (이하 이 조에서 "…"라 한다). */
  private static final int LONGEST_TERM = 10;

  final ClauseTree tree;

  /** In the order of the text. */
  final List<Clause> all = new ArrayList<>();

  /** The nouns whose clause and case are yet to be chosen. */
  final List<Integer> hidden = new ArrayList<>();

  private final @Nullable Clause[] owners;
  private final boolean[] isPostposition;

  Clauses(Sentence sentence) {
    tree = new ClauseTree(sentence);
    owners = new Clause[tree.size() + 1];
    isPostposition = new boolean[tree.size() + 1];
    VerbalComplexReader complexes = new VerbalComplexReader(tree.eojeols);
    for (int word = 1; word <= tree.size(); word++) {
      if (owners[word] == null
          && isPredicate(tree.word(word))
          && !isTerm(word)
          && !namesTerm(word)) {
        VerbalComplex complex = complexes.read(word);
        isPostposition[word] =
            word > 1
                && complex.last() == word
                && tree.head(word) != 0
                && ClauseTypes.isPostposition(tree.word(word - 1), tree.word(word));
        if (!isPostposition[word]) {
          add(new Clause(word, tree.word(word), complex));
        }
      }
    }
    for (int word = 1; word < tree.size(); word++) {
      read(word);
    }
    hidden.removeIf(this::settleAmount);
    all.removeIf(this::dropAdverb);
  }

  /** The clause whose verbal complex has a word. */
  @Nullable Clause of(int word) {
    return owners[word];
  }

  boolean isPostposition(int word) {
    return isPostposition[word];
  }

  /** The clause that the tree gives a word to. A postposition passes its dependents on. */
  @Nullable Clause governor(int word) {
    int head = tree.head(word);
    while (isPostposition[head] && !isAdnominal(head)) {
      head = tree.head(head);
    }
    return owners[head] == owners[word] ? null : owners[head];
  }

  boolean isAdnominal(int word) {
    return tree.word(word).ending() == FrameWord.Ending.ADNOMINAL;
  }

  /** Gives a clause a word whose case was hidden. */
  void addHidden(Clause clause, int word, Case role) {
    boolean isTopic = tree.word(word).particle() == Particle.TOPIC;
    addSlot(clause, word, role, isTopic ? Marking.TOPIC : Marking.BARE, word);
  }

  private static boolean isPredicate(FrameWord word) {
    return word.isPredicate() && !ClauseTypes.isFreeChoice(word);
  }

  /** The term of a definition is its topic, though it has the copula: "회원"이란 …을 말한다. */
  private boolean isTerm(int word) {
    Token last = tree.eojeol(word).tokens().get(tree.eojeol(word).tokens().size() - 1);
    return Normalizer.composed(last.text()).endsWith("란")
        && tree.word(word).lemma().equals("이다")
        && tree.head(word) != 0
        && tree.function(word).equals("SBJ");
  }

  /** Whether a word is in (이하 "회사"라 한다), which tells of no event. */
  private boolean namesTerm(int word) {
    for (int first = word; first >= Math.max(word - LONGEST_TERM, 1); first--) {
      String text = Normalizer.composed(tree.eojeol(first).text());
      if (first < word && text.contains(")") && text.lastIndexOf(')') > text.lastIndexOf("(이하")) {
        return false;
      } else if (text.contains("(이하")) {
        return true;
      }
    }
    return false;
  }

  /** An adjective in -게 with no argument of its own is an adverb: 크게 웃었다. */
  private boolean dropAdverb(Clause clause) {
    boolean isAdverb =
        clause.word.ending() == FrameWord.Ending.ADVERBIAL
            && clause.last() == clause.predicate
            && clause.slots.isEmpty()
            && clause.hidden.isEmpty();
    owners[clause.predicate] = isAdverb ? null : clause;
    return isAdverb;
  }

  private void add(Clause clause) {
    all.add(clause);
    for (int word = clause.predicate; word <= clause.last(); word++) {
      owners[word] = clause;
    }
  }

  private void read(int dependent) {
    FrameWord word = tree.word(dependent);
    Clause clause = governor(dependent);
    Clause own = owners[dependent];
    String function = tree.function(dependent);
    if (own != null && dependent < own.last()) {
      return;
    } else if (isPostposition[dependent + 1]) {
      Clause outer = isAdnominal(dependent + 1) ? null : governor(dependent + 1);
      if (outer != null && own == null) {
        addSlot(outer, dependent, Case.OBL, Marking.PARTICLE, dependent + 1);
      }
    } else if (clause == null) {
      if (word.particle() == Particle.TOPIC && word.hidesCase() && isCore(function)) {
        hidden.add(dependent);
      }
    } else if (isTerm(dependent)) {
      addSlot(clause, dependent, Case.NOM, Marking.TOPIC, dependent);
    } else if (word.role() != null && !word.noun().isEmpty()) {
      addSlot(clause, dependent, word.role(), Marking.PARTICLE, dependent);
    } else if (word.particle() == Particle.CONJUNCTIVE && function.equals("AJT")) {
      // Taggers take the 와 of 친구와 싸우다 for "and"; the tree knows better.
      addSlot(clause, dependent, Case.COM, Marking.PARTICLE, dependent);
    } else if (word.hidesCase()) {
      readHidden(dependent, clause, function);
    } else if (own != null && (function.equals("CMP") || function.equals("OBJ"))) {
      clause.hasQuotation = true;
    }
  }

  private void readHidden(int word, Clause clause, String function) {
    boolean isTopic = tree.word(word).particle() == Particle.TOPIC;
    if (function.equals("CMP") && ClauseTypes.takesComplement(clause.word)) {
      addHidden(clause, word, Case.CMP);
    } else if (isTopic || isCore(function)) {
      hidden.add(word);
      clause.hidden.add(word);
    } else if (function.equals("AJT") || function.equals("CMP")) {
      addHidden(clause, word, Case.OBL);
    }
  }

  /** A bare amount measures the event (8.4% 늘었다), unless it counts a noun: 학생 세 명 왔다. */
  private boolean settleAmount(int word) {
    Clause clause = governor(word);
    if (clause == null || tree.word(word).particle() != Particle.NONE || !isAmount(word)) {
      return false;
    }
    int number = Measures.startsWithNumeral(tree.eojeol(word).morphemes()) ? word : word - 1;
    boolean countsNoun =
        tree.start(word) < number
            && tree.word(number - 1).hidesCase()
            && !isAmount(number - 1)
            && !tree.eojeol(word).text().contains("%");
    if (countsNoun) {
      return false;
    }
    clause.hidden.remove(Integer.valueOf(word));
    addHidden(clause, word, Case.OBL);
    return true;
  }

  private boolean isAmount(int word) {
    List<Morpheme> before = word > 1 ? tree.eojeol(word - 1).morphemes() : List.of();
    return Measures.isAmount(before, tree.eojeol(word).morphemes());
  }

  private static boolean isCore(String function) {
    return function.equals("SBJ") || function.equals("OBJ");
  }

  private void addSlot(Clause clause, int word, Case role, Marking marking, int last) {
    clause.slots.add(new Clause.Slot(word, role, marking, tree.start(word), last, false));
  }
}
