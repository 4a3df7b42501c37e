package org.madinlp.frames;

import java.util.ArrayList;
import java.util.List;
import org.madinlp.frames.FrameWord.Ending;
import org.madinlp.frames.FrameWord.Particle;
import org.madinlp.sentence.Case;
import org.madinlp.sentence.DependencyTree;
import org.madinlp.sentence.EojeolArcs;
import org.madinlp.sentence.Sentence;
import org.madinlp.treebank.convert.HeadFinal;

/**
 * What one sentence teaches (Park et al. 2013, sections 5.1 and 5.2). Any thread may find it; one
 * thread adds it to the {@link MinedText}.
 */
public final class ExtractedStructures {
  record Genitive(String modifier, String head) {}

  final List<ArgumentStructure> byPattern;
  final List<ArgumentStructure> byParse;
  final List<Genitive> genitivesByPattern;
  final List<Genitive> genitivesByParse;

  private ExtractedStructures(Sentence sentence) {
    List<FrameWord> words = FrameWord.of(sentence.eojeols());
    DependencyTree tree =
        sentence.dependencies().isPresent() ? EojeolArcs.fold(HeadFinal.convert(sentence)) : null;
    byPattern = byPattern(words);
    byParse = tree == null ? List.of() : byParse(words, tree);
    genitivesByPattern = genitivesByPattern(words);
    genitivesByParse = tree == null ? List.of() : genitivesByParse(words, tree);
  }

  /** The findings in a sentence that has morphemes, and perhaps a tree in any scheme. */
  public static ExtractedStructures in(Sentence sentence) {
    return new ExtractedStructures(sentence);
  }

  /** Gathers case-marked words up to a final or conjunctive ending; any other ending drops them. */
  private static List<ArgumentStructure> byPattern(List<FrameWord> words) {
    List<ArgumentStructure> structures = new ArrayList<>();
    List<FrameWord> arguments = new ArrayList<>();
    for (FrameWord word : words) {
      if (word.isPredicate() && word.ending() != Ending.ADVERBIAL) {
        if (word.ending() == Ending.CLOSING && !word.isAuxiliary() && !arguments.isEmpty()) {
          structures.add(ArgumentStructure.of(word, arguments));
        }
        arguments.clear();
      }
      if (isArgument(word)) {
        arguments.add(word);
      }
    }
    return structures;
  }

  /**
   * The case-marked dependents of each predicate and of its auxiliaries, less adjuncts. A topic
   * counts as the subject where the clause has an object, since it can then be nothing else.
   */
  private static List<ArgumentStructure> byParse(List<FrameWord> words, DependencyTree tree) {
    List<List<Integer>> dependents = new ArrayList<>();
    for (int word = 0; word <= words.size(); word++) {
      dependents.add(new ArrayList<>());
    }
    for (int word = 1; word <= words.size(); word++) {
      int head = tree.head(word);
      while (head > word + 1 && words.get(head - 1).isAuxiliary()) {
        head--;
      }
      dependents.get(head).add(word);
    }
    List<ArgumentStructure> structures = new ArrayList<>();
    for (int head = 1; head <= words.size(); head++) {
      FrameWord predicate = words.get(head - 1);
      if (predicate.isPredicate() && !predicate.isAuxiliary()) {
        List<FrameWord> arguments = arguments(dependents.get(head), words, tree);
        if (!arguments.isEmpty()) {
          structures.add(ArgumentStructure.of(predicate, arguments));
        }
      }
    }
    return structures;
  }

  private static List<FrameWord> arguments(
      List<Integer> dependents, List<FrameWord> words, DependencyTree tree) {
    boolean hasObject = dependents.stream().anyMatch(w -> words.get(w - 1).role() == Case.ACC);
    List<FrameWord> arguments = new ArrayList<>();
    for (int dependent : dependents) {
      FrameWord word = words.get(dependent - 1);
      if (isArgument(word) && !ClauseTypes.isAdjunct(word)) {
        arguments.add(word);
      } else if (hasObject
          && word.particle() == Particle.TOPIC
          && word.hidesCase()
          && tree.relation(dependent).equals("NP_SBJ")) {
        arguments.add(word.inCase(Case.NOM));
      }
    }
    return arguments;
  }

  /** Only where a particle or the copula closes the phrase, so that 의 can have no other head. */
  private static List<Genitive> genitivesByPattern(List<FrameWord> words) {
    List<Genitive> genitives = new ArrayList<>();
    for (int i = 1; i < words.size(); i++) {
      FrameWord modifier = words.get(i - 1);
      FrameWord head = words.get(i);
      boolean closes =
          head.isPredicate()
              ? head.ending() != Ending.ADNOMINAL
              : head.particle() == Particle.CASE || head.particle() == Particle.TOPIC;
      if (closes && modifier.isGenitiveOf(head)) {
        genitives.add(new Genitive(modifier.noun(), head.noun()));
      }
    }
    return genitives;
  }

  /** At any distance, as in 경지의 멜론향 비누를. */
  private static List<Genitive> genitivesByParse(List<FrameWord> words, DependencyTree tree) {
    List<Genitive> genitives = new ArrayList<>();
    for (int word = 1; word <= words.size(); word++) {
      FrameWord modifier = words.get(word - 1);
      int head = tree.head(word);
      if (head > word && modifier.isGenitiveOf(words.get(head - 1))) {
        genitives.add(new Genitive(modifier.noun(), words.get(head - 1).noun()));
      }
    }
    return genitives;
  }

  private static boolean isArgument(FrameWord word) {
    return word.role() != null && !word.noun().isEmpty();
  }
}
