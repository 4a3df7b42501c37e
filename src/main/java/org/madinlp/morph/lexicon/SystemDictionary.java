package org.madinlp.morph.lexicon;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.madinlp.learn.ModelFormat;
import org.madinlp.learn.Trie;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Source;

/**
 * The lexicon that all models share: mecab-ko-dic, the national dictionary and colloquial words,
 * compiled by {@code LexiconCompiler}. It is a few flat arrays that are used as they are read. Most
 * forms share their entry with others, so a node of the trie needs only 16 bits for it. Immutable.
 */
public final class SystemDictionary {
  private static final ModelFormat FORMAT = new ModelFormat("lexicon", 1);

  public final Trie trie;
  private final char[] entryOfNode;
  private final DictionaryEntry[] entries;

  /** Loads on first use, so that the dictionary can be compiled before it exists. */
  private static final class Shipped {
    static final SystemDictionary DICTIONARY = load(Source.shipped("models/lexicon.madi"));
  }

  private SystemDictionary(Trie trie, char[] entryOfNode, int[] cells) {
    this.trie = trie;
    this.entryOfNode = entryOfNode;
    List<DictionaryEntry> views = new ArrayList<>();
    for (int start = 0; start < cells.length; start += views.get(views.size() - 1).size()) {
      views.add(new DictionaryEntry(cells, start));
    }
    entries = views.toArray(DictionaryEntry[]::new);
  }

  public static SystemDictionary shipped() {
    return Shipped.DICTIONARY;
  }

  public static SystemDictionary load(Source source) {
    return FORMAT.read(
        source, in -> new SystemDictionary(Trie.read(in), in.readChars(), in.readInts()));
  }

  /** The entry of the form that ends at a node, which may be {@link Trie#NONE}. */
  public DictionaryEntry entry(int node) {
    return node == Trie.NONE ? DictionaryEntry.NONE : entries[entryOfNode[node]];
  }

  public DictionaryEntry entry(String form) {
    return entry(trie.find(form));
  }

  public static void write(SortedMap<String, DictionaryEntry> forms, Path file) {
    Trie trie = Trie.of(List.copyOf(forms.keySet()));
    char[] entryOfNode = new char[trie.size()];
    Map<List<Integer>, Integer> numbers = new LinkedHashMap<>();
    numbers.put(DictionaryEntry.NONE.cells(), 0);
    forms.forEach(
        (form, entry) -> {
          int number = numbers.computeIfAbsent(entry.cells(), unused -> numbers.size());
          if (number > Character.MAX_VALUE) {
            throw new BadInputException("the lexicon has more than 65,536 different entries");
          }
          entryOfNode[trie.find(form)] = (char) number;
        });
    FORMAT.write(
        file,
        out -> {
          trie.write(out);
          out.writeChars(entryOfNode);
          out.writeInts(
              numbers.keySet().stream().flatMap(List::stream).mapToInt(cell -> cell).toArray());
        });
  }
}
