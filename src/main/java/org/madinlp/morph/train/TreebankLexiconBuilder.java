package org.madinlp.morph.train;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.madinlp.morph.lexicon.Grammar;
import org.madinlp.morph.lexicon.TagSets;
import org.madinlp.morph.lexicon.TreebankLexicon;
import org.madinlp.morph.user.UserEntry;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Tag;
import org.madinlp.sentence.Token;

/** Counts the treebanks' morphemes into a {@link TreebankLexicon}. */
final class TreebankLexiconBuilder {
  private static final long LEFT_OUT = TagSets.parse("S NF NV NA");
  private static final long NOUNS = TagSets.parse("NNG NNP");

  /** Below this, what only other treebanks have may be their slip, unless it is a noun. */
  private static final int TRUSTED_COUNT = 3;

  private static final Comparator<UserEntry.Piece> ORDER =
      Comparator.comparing(UserEntry.Piece::form).thenComparing(UserEntry.Piece::tag);

  private TreebankLexiconBuilder() {}

  /** The lexicon of some treebanks, of which the first is the primary one. */
  static TreebankLexicon build(List<List<Sentence>> treebanks) {
    Map<UserEntry.Piece, int[]> counts = new TreeMap<>(ORDER);
    for (int treebank = 0; treebank < treebanks.size(); treebank++) {
      for (Sentence sentence : treebanks.get(treebank)) {
        for (Token token : sentence.tokens()) {
          for (Morpheme morpheme : token.morphemes()) {
            count(morpheme, Math.min(treebank, 1), counts);
          }
        }
      }
    }
    counts.entrySet().removeIf(entry -> !isTrusted(entry.getKey().tag(), entry.getValue()));
    List<String> forms = new ArrayList<>();
    byte[] tags = new byte[counts.size()];
    int[] primary = new int[tags.length];
    int[] secondary = new int[tags.length];
    counts.forEach(
        (morpheme, count) -> {
          tags[forms.size()] = (byte) morpheme.tag().id();
          primary[forms.size()] = count[0];
          secondary[forms.size()] = count[1];
          forms.add(morpheme.form());
        });
    return new TreebankLexicon(forms, tags, primary, secondary);
  }

  private static void count(Morpheme morpheme, int column, Map<UserEntry.Piece, int[]> counts) {
    String form = morpheme.form();
    Tag tag = morpheme.tag();
    if (TagSets.has(LEFT_OUT, tag) || !LexiconCompiler.isSpeltInHangul(form)) {
      return;
    }
    for (String shape : tag.isEnding() ? Grammar.shapes(Grammar.basicShape(form)) : List.of(form)) {
      counts.computeIfAbsent(new UserEntry.Piece(shape, tag), unused -> new int[2])[column]++;
    }
  }

  private static boolean isTrusted(Tag tag, int[] counts) {
    return counts[0] > 0
        || TagSets.has(NOUNS, tag)
        || (tag != Tag.MM && counts[1] >= TRUSTED_COUNT);
  }
}
