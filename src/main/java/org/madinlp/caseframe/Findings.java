package org.madinlp.caseframe;

import java.util.ArrayList;
import java.util.List;
import org.madinlp.caseframe.Word.Ending;
import org.madinlp.caseframe.Word.Particle;
import org.madinlp.sentence.DependencyTree;
import org.madinlp.sentence.EojeolArcs;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.Internal;
import org.madinlp.treebank.HeadFinal;

/**
 * What one sentence teaches (Park et al. 2013, sections 5.1 and 5.2). Any thread may find it; one
 * thread adds it to the {@link MinedText}.
 */
@Internal
public final class Findings {
  record Genitive(String modifier, String head) {}

  final List<Structure> byPattern;
  final List<Structure> byParse;
  final List<Genitive> genitives;

  private Findings(Sentence sentence) {
    List<Word> words = Word.of(sentence.eojeols());
    boolean isParsed = sentence.dependencies().isPresent();
    byPattern = byPattern(words);
    byParse = isParsed ? byParse(words, EojeolArcs.fold(HeadFinal.convert(sentence))) : List.of();
    genitives = genitives(words);
  }

  /** The findings in a sentence that has morphemes, and perhaps a tree in any scheme. */
  public static Findings in(Sentence sentence) {
    return new Findings(sentence);
  }

  /** Gathers case-marked words up to a final or conjunctive ending; any other ending drops them. */
  private static List<Structure> byPattern(List<Word> words) {
    List<Structure> structures = new ArrayList<>();
    List<Word> arguments = new ArrayList<>();
    for (Word word : words) {
      if (word.isPredicate() && word.ending() != Ending.ADVERBIAL) {
        if (word.ending() == Ending.CLOSING && !word.isAuxiliary() && !arguments.isEmpty()) {
          structures.add(Structure.of(word, arguments));
        }
        arguments.clear();
      }
      if (isArgument(word)) {
        arguments.add(word);
      }
    }
    return structures;
  }

  /** The case-marked dependents of each predicate. */
  private static List<Structure> byParse(List<Word> words, DependencyTree tree) {
    List<List<Word>> dependents = new ArrayList<>();
    for (int word = 0; word <= words.size(); word++) {
      dependents.add(new ArrayList<>());
    }
    for (int word = 1; word <= words.size(); word++) {
      if (isArgument(words.get(word - 1))) {
        dependents.get(tree.head(word)).add(words.get(word - 1));
      }
    }
    List<Structure> structures = new ArrayList<>();
    for (int head = 1; head <= words.size(); head++) {
      Word word = words.get(head - 1);
      if (word.isPredicate() && !word.isAuxiliary() && !dependents.get(head).isEmpty()) {
        structures.add(Structure.of(word, dependents.get(head)));
      }
    }
    return structures;
  }

  /** Only where a particle or the copula closes the phrase, so that 의 can have no other head. */
  private static List<Genitive> genitives(List<Word> words) {
    List<Genitive> genitives = new ArrayList<>();
    for (int i = 1; i < words.size(); i++) {
      Word modifier = words.get(i - 1);
      Word head = words.get(i);
      boolean closes =
          head.isPredicate()
              ? head.ending() != Ending.ADNOMINAL
              : head.particle() == Particle.CASE || head.particle() == Particle.TOPIC;
      if (modifier.particle() == Particle.GENITIVE
          && modifier.isNoun()
          && head.isNoun()
          && closes) {
        genitives.add(new Genitive(modifier.noun(), head.noun()));
      }
    }
    return genitives;
  }

  private static boolean isArgument(Word word) {
    return word.role() != null && !word.noun().isEmpty();
  }
}
