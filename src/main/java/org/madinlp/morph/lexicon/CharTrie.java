package org.madinlp.morph.lexicon;

import java.util.List;
import org.madinlp.learn.Trie;

/** A trie over a sorted list, whose nodes know the range of the list that equals their key. */
public final class CharTrie {
  public static final int ROOT = Trie.ROOT;
  public static final int NONE = Trie.NONE;

  private final Trie trie;
  private final int[] firstKey;
  private final int[] endKey;

  public CharTrie(List<String> sortedKeys) {
    trie = Trie.of(sortedKeys);
    firstKey = new int[trie.size()];
    endKey = new int[trie.size()];
    for (int key = 0; key < sortedKeys.size(); key++) {
      int node = trie.find(sortedKeys.get(key));
      firstKey[node] = endKey[node] == 0 ? key : firstKey[node];
      endKey[node] = key + 1;
    }
  }

  /** The node after a character, or {@link #NONE}, which is also what follows {@code NONE}. */
  public int child(int node, char label) {
    return trie.child(node, label);
  }

  public String labelsAfter(int node) {
    return trie.labelsAfter(node);
  }

  /** The index of the first key that ends at a node. */
  public int firstKey(int node) {
    return node == NONE ? 0 : firstKey[node];
  }

  /** One past the last key that ends at a node. */
  public int endKey(int node) {
    return node == NONE ? 0 : endKey[node];
  }
}
