package org.madinlp.eval;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.madinlp.frames.FrameWord;
import org.madinlp.roles.CaseResolver;
import org.madinlp.sentence.Argument;
import org.madinlp.sentence.Case;
import org.madinlp.sentence.DependencyTree;
import org.madinlp.sentence.Eojeol;
import org.madinlp.sentence.EojeolArcs;
import org.madinlp.sentence.Predication;
import org.madinlp.sentence.Sentence;
import org.madinlp.treebank.convert.HeadFinal;

/**
 * How well subject is told from object where no particle does it. The items are the topic-marked
 * and bare nouns that a treebank labels SBJ or OBJ under a predicate. A system's answer is "object"
 * if it calls the noun that, and else "subject".
 *
 * @param items how many such nouns there are
 * @param objects how many of them are objects
 * @param claimed how many the system calls objects
 * @param found how many of those are objects
 */
public record CaseScores(int items, int objects, int claimed, int found) {
  /** Of the resolver alone: on the gold trees, with subject and object labels not told apart. */
  public static CaseScores of(CaseResolver resolver, List<Sentence> gold) {
    return ofPredications(gold, resolver.blindToLabels()::resolve);
  }

  /** Of the predications that a system gives each gold sentence. */
  public static CaseScores ofPredications(List<Sentence> gold, UnaryOperator<Sentence> system) {
    return count(gold, sentence -> accusatives(system.apply(sentence)));
  }

  /** Of the labels in the tree that a system gives each gold sentence. */
  public static CaseScores ofLabels(List<Sentence> gold, UnaryOperator<Sentence> system) {
    return count(gold, sentence -> labelledObjects(HeadFinal.convert(system.apply(sentence))));
  }

  private interface Answers {
    /** Where the tokens begin that a system calls objects. */
    Set<Integer> in(Sentence sentence);
  }

  private static CaseScores count(List<Sentence> gold, Answers system) {
    int items = 0;
    int objects = 0;
    int claimed = 0;
    int found = 0;
    for (Sentence sentence : gold) {
      if (sentence.dependencies().isEmpty()) {
        continue;
      }
      Set<Integer> answers = system.in(sentence);
      List<Eojeol> eojeols = sentence.eojeols();
      List<FrameWord> words = FrameWord.of(eojeols);
      DependencyTree tree = EojeolArcs.fold(HeadFinal.convert(sentence));
      for (int i = 0; i < words.size(); i++) {
        String label = tree.relation(i + 1);
        int head = tree.head(i + 1);
        boolean isObject = label.equals("NP_OBJ");
        if ((isObject || label.equals("NP_SBJ"))
            && words.get(i).hidesCase()
            && head > 0
            && words.get(head - 1).isPredicate()) {
          boolean isClaimed =
              eojeols.get(i).tokens().stream().anyMatch(token -> answers.contains(token.begin()));
          items++;
          objects += isObject ? 1 : 0;
          claimed += isClaimed ? 1 : 0;
          found += isObject && isClaimed ? 1 : 0;
        }
      }
    }
    return new CaseScores(items, objects, claimed, found);
  }

  private static Set<Integer> accusatives(Sentence sentence) {
    Set<Integer> begins = new HashSet<>();
    for (Predication predication : sentence.predications().orElseThrow()) {
      for (Argument argument : predication.arguments()) {
        if (argument.role() == Case.ACC && argument.marking() != Argument.Marking.RELATIVE) {
          begins.add(sentence.tokens().get(argument.word() - 1).begin());
        }
      }
    }
    return begins;
  }

  private static Set<Integer> labelledObjects(Sentence sentence) {
    DependencyTree tree = sentence.dependencies().orElseThrow();
    Set<Integer> begins = new HashSet<>();
    for (int word = 1; word <= tree.size(); word++) {
      if (tree.relation(word).endsWith("_OBJ")) {
        begins.add(sentence.tokens().get(word - 1).begin());
      }
    }
    return begins;
  }

  /** The share of right answers, in percent. */
  public double accuracy() {
    return percent(items - (objects - found) - (claimed - found), items);
  }

  /** The accuracy of always answering "subject". */
  public double baseline() {
    return percent(items - objects, items);
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "accuracy=%.2f always-subject=%.2f object-f1=%.2f nouns=%d objects=%d",
        accuracy(),
        baseline(),
        percent(2 * found, objects + claimed),
        items,
        objects);
  }

  private static double percent(int part, int whole) {
    return whole == 0 ? 0 : 100.0 * part / whole;
  }
}
