package org.madinlp.constituency.shiftreduce;

import java.util.ArrayList;
import java.util.List;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.PhraseTree;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Tag;
import org.madinlp.sentence.Token;
import org.madinlp.text.Source;
import org.madinlp.treebank.MorphemeSpans;
import org.madinlp.treebank.format.BracketReader;

final class ShiftReduceSamples {
  static final BackgroundKnowledge SHIPPED = BackgroundKnowledge.load(null, null);

  /** Sentence (1) of the paper. */
  static final PhraseTree BOUGHT =
      tree(
          "(S (NP_SBJ 나/NP+는/JX) (VP (NP_AJT 어제/NNG)"
              + " (VP (NP_OBJ (DP 그/MMD) (NP_OBJ 책/NNG+을/JKO)) (VP 사/VV+았/EP+다/EF+./SF))))");

  private ShiftReduceSamples() {}

  static PhraseTree tree(String brackets) {
    return BracketReader.readAll(Source.ofText("tree", brackets), null).get(0);
  }

  static ActionSequence derivation(PhraseTree tree, Sentence... analyses) {
    return ActionSequence.of(tree, List.of(analyses), SHIPPED.ontology());
  }

  /** A sentence of one word, whose morphemes lie where the text spells them. */
  static Sentence word(String text, String analysis) {
    List<Morpheme> placed =
        MorphemeSpans.place(sentence(analysis).tokens().get(0).morphemes(), text, 0);
    return Sentence.of(text, 0, List.of(Token.of(text, 0).withMorphemes(placed)));
  }

  /** A sentence of words such as {@code 비/NNG+가/JKS}, each spelled with one letter. */
  static Sentence sentence(String words) {
    List<Token> tokens = new ArrayList<>();
    for (String word : words.split(" ", -1)) {
      int begin = 2 * tokens.size();
      List<Morpheme> morphemes = new ArrayList<>();
      for (String morpheme : word.split("\\+", -1)) {
        String[] parts = morpheme.split("/", -1);
        morphemes.add(new Morpheme(parts[0], Tag.valueOf(parts[1]), begin, begin + 1));
      }
      tokens.add(Token.of("말", begin).withMorphemes(morphemes));
    }
    return Sentence.of("말 ".repeat(tokens.size()).strip(), 0, tokens);
  }
}
