package org.madinlp.morph.lexicon;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.madinlp.segment.UnbreakableSpans;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Source;

/** A user's own words, which the analyser prefers to its other readings. Immutable. */
public final class UserDictionary implements UnbreakableSpans {
  public static final UserDictionary EMPTY = new UserDictionary(List.of());

  public final CharTrie trie;

  private final List<UserEntry> entries;
  private final boolean hasPhrases;

  private UserDictionary(List<UserEntry> unsorted) {
    List<UserEntry> sorted = new ArrayList<>(unsorted);
    // A total order, so that the order of the file's lines can break no tie.
    sorted.sort(
        Comparator.comparing(UserEntry::surface).thenComparing(entry -> entry.pieces().toString()));
    entries = new ArrayList<>(sorted.size());
    for (UserEntry entry : sorted) {
      if (entries.isEmpty() || !entry.equals(entries.get(entries.size() - 1))) {
        entries.add(entry);
      }
    }
    trie = new CharTrie(entries.stream().map(UserEntry::surface).toList());
    hasPhrases =
        entries.stream()
            .anyMatch(
                entry ->
                    !entry.surface().chars().allMatch(Character::isLetterOrDigit)
                        || entry.surface().contains("ㆍ"));
  }

  /**
   * Reads a dictionary. A null encoding is detected.
   *
   * @throws BadInputException naming the first bad line
   */
  public static UserDictionary load(Source source, @Nullable Charset encoding) {
    return new UserDictionary(UserDictionaryReader.read(source, encoding));
  }

  @Override
  public int spanEnd(CharSequence text, int begin) {
    int end = begin;
    int node = hasPhrases ? CharTrie.ROOT : CharTrie.NONE;
    for (int i = begin; i < text.length() && node != CharTrie.NONE; i++) {
      node = trie.child(node, text.charAt(i));
      end = trie.firstKey(node) < trie.endKey(node) ? i + 1 : end;
    }
    return end;
  }

  /** Whether some entry has a space or a symbol, and so may run over several tokens. */
  public boolean hasPhrases() {
    return hasPhrases;
  }

  public List<UserEntry> entriesAt(int node) {
    return entries.subList(trie.firstKey(node), trie.endKey(node));
  }
}
