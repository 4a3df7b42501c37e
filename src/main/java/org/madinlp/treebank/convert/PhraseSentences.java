package org.madinlp.treebank.convert;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.madinlp.sentence.EojeolArcs;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.PhraseTree;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Tag;
import org.madinlp.sentence.Token;
import org.madinlp.treebank.EojeolTokens;
import org.madinlp.treebank.MorphemeSpans;
import org.madinlp.treebank.TagMap;

/** Makes a sentence of a phrase-structure tree, which has morphemes but no text of its own. */
public final class PhraseSentences {
  private static final TagMap KTB_TAGS = TagMap.load("convert/ktb-to-sejong.tsv");

  private PhraseSentences() {}

  /**
   * The sentence with the tree and the dependencies of its {@link Anchors}. A tag that is neither
   * Sejong's nor the Penn Korean Treebank's becomes NA.
   *
   * @param text spells the words if it has as many; otherwise their morphemes are strung together
   * @throws IllegalArgumentException if the tree has only null elements
   */
  public static Sentence of(PhraseTree tree, String text, int offset) {
    List<List<PhraseTree>> words = Anchors.words(tree);
    String[] given = text.strip().split("\\s+", -1);
    boolean isSpelled = given.length == words.size() && !text.isBlank();
    StringBuilder all = new StringBuilder();
    List<Token> tokens = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      String spelling = isSpelled ? given[i] : spell(words.get(i));
      int begin = offset + all.append(i == 0 ? "" : " ").length();
      List<Morpheme> morphemes = MorphemeSpans.place(morphemes(words.get(i)), spelling, begin);
      tokens.addAll(EojeolTokens.split(Token.of(spelling, begin).withMorphemes(morphemes)));
      all.append(spelling);
    }
    Sentence sentence = Sentence.of(all.toString(), offset, tokens);
    return sentence
        .withDependencies(EojeolArcs.spread(sentence.eojeols(), Anchors.dependencies(tree)))
        .withPhrases(tree);
  }

  private static List<Morpheme> morphemes(List<PhraseTree> word) {
    return KTB_TAGS.apply(
        word.stream().map(PhraseTree::form).toList(),
        word.stream()
            .map(PhraseTree::label)
            .map(tag -> KTB_TAGS.knows(tag) ? tag : Tag.named(tag).orElse(Tag.NA).name())
            .toList());
  }

  private static String spell(List<PhraseTree> word) {
    return word.stream().map(PhraseTree::form).collect(Collectors.joining());
  }
}
