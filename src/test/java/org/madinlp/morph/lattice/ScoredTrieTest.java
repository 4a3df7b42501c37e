package org.madinlp.morph.lattice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.madinlp.morph.MorphModel;
import org.madinlp.morph.Shipped;
import org.madinlp.morph.lexicon.CharTrie;
import org.madinlp.sentence.Tag;

class ScoredTrieTest {
  private static final MorphModel MODEL = Shipped.MODEL;

  private static ScoredTrie trie(PrefixCache cache) {
    return new ScoredTrie(MODEL.lexicons, MODEL.lexicons.treebank().counts, MODEL.weights, cache);
  }

  @Test
  void neitherTheFilterNorAnOverfullCacheLosesOrChangesAForm() {
    ScoredTrie plain = trie(null);
    ScoredTrie cached = trie(new PrefixCache(64));
    CharTrie forms = MODEL.lexicons.treebank().trie;
    Random random = new Random(1);
    for (int walk = 0; walk < 2000; walk++) {
      Prefix expected = Prefix.EMPTY;
      Prefix found = Prefix.EMPTY;
      int node = CharTrie.ROOT;
      for (String next = forms.labelsAfter(node); !next.isEmpty(); next = forms.labelsAfter(node)) {
        char letter = next.charAt(random.nextInt(next.length()));
        node = forms.child(node, letter);
        expected = plain.after(expected, letter);
        found = cached.after(found, letter);

        assertThat(found.treebankNode()).as(found.form()).isEqualTo(node);
        assertThat(found.tags()).isEqualTo(expected.tags());
        assertThat(found.score(Tag.NNG.id())).isEqualTo(expected.score(Tag.NNG.id()));
      }
    }
  }
}
