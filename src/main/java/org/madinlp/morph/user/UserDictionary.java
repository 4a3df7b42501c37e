package org.madinlp.morph.user;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.madinlp.morph.lexicon.CharTrie;
import org.madinlp.segment.UnbreakableSpans;
import org.madinlp.sentence.Tag;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Normalizer;
import org.madinlp.text.Source;

/** A user's own words, which the analyser prefers to its other readings. Immutable. */
public final class UserDictionary implements UnbreakableSpans {
  public static final UserDictionary EMPTY = new UserDictionary(List.of(), List.of());

  public final CharTrie trie;

  private final List<UserEntry> entries;
  private final List<String> warnings;
  private final boolean hasPhrases;
  private final boolean hasEntities;

  UserDictionary(List<UserEntry> unsorted, List<String> warnings) {
    this.warnings = List.copyOf(warnings);
    List<UserEntry> sorted = new ArrayList<>(unsorted);
    // A total order, so that the order of the file's lines can break no tie.
    sorted.sort(
        Comparator.comparing(UserEntry::surface)
            .thenComparing(entry -> entry.pieces().toString())
            .thenComparing(entry -> entry.entityType().isEmpty())
            .thenComparing(UserEntry::entityType));
    entries = new ArrayList<>(sorted.size());
    for (UserEntry entry : sorted) {
      UserEntry last = entries.isEmpty() ? null : entries.get(entries.size() - 1);
      if (last == null
          || !entry.surface().equals(last.surface())
          || !entry.pieces().equals(last.pieces())) {
        entries.add(entry);
      }
    }
    trie = new CharTrie(entries.stream().map(UserEntry::surface).toList());
    hasEntities = entries.stream().anyMatch(entry -> !entry.entityType().isEmpty());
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
    return UserDictionaryReader.read(source, encoding);
  }

  /** The same for lines in memory, which errors call by the name. */
  public static UserDictionary of(String name, List<String> lines) {
    return UserDictionaryReader.read(name, lines);
  }

  /**
   * The line that lists a word, whatever it holds.
   *
   * @throws IllegalArgumentException if it is blank, or starts as a comment does
   */
  public static String lineOf(String form, Tag tag) {
    String clean = Normalizer.normalize(form).text().replaceAll("\\s", " ").strip();
    if (clean.isEmpty() || clean.startsWith("# ")) {
      throw new IllegalArgumentException("a word may not be blank or start with '# '");
    }
    return '"' + clean.replace("\"", "\"\"") + "\"\t" + tag.name();
  }

  /**
   * The line that lists a name with its type of entity.
   *
   * @throws IllegalArgumentException as {@link #lineOf} does, or if the type is not one word
   */
  public static String entityLineOf(String form, String type) {
    if (!UserDictionaryReader.isEntityType(type)) {
      throw new IllegalArgumentException(
          "an entity type is one word that starts with a letter, not '" + type + "'");
    }
    return lineOf(form, Tag.NNP) + "\t" + type;
  }

  /** The entries and warnings of all. Their order does not matter to the analysis. */
  public static UserDictionary union(List<UserDictionary> parts) {
    return parts.size() == 1
        ? parts.get(0)
        : new UserDictionary(
            parts.stream().flatMap(part -> part.entries.stream()).toList(),
            parts.stream().flatMap(part -> part.warnings.stream()).toList());
  }

  /** For each line that was skipped or is probably misread, its place and the cause. */
  public List<String> warnings() {
    return warnings;
  }

  /** Whether an entry matches just this normalised text. */
  public boolean contains(String text) {
    int node = CharTrie.ROOT;
    for (int i = 0; i < text.length(); i++) {
      node = trie.child(node, text.charAt(i));
    }
    return trie.firstKey(node) < trie.endKey(node);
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
  @Override
  public boolean hasPhrases() {
    return hasPhrases;
  }

  /** Whether some entry has a type of entity. */
  public boolean hasEntities() {
    return hasEntities;
  }

  public List<UserEntry> entriesAt(int node) {
    return entries.subList(trie.firstKey(node), trie.endKey(node));
  }
}
