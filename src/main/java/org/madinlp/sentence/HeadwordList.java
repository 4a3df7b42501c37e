package org.madinlp.sentence;

import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import org.madinlp.learn.ModelFormat;
import org.madinlp.learn.Trie;
import org.madinlp.text.Internal;
import org.madinlp.text.Source;

/** The headwords of the national dictionary, each with its word classes as bits. */
@Internal
public final class HeadwordList {
  public static final int NOUN = 1;
  public static final int VERB = 2;
  public static final int ADJECTIVE = 4;
  public static final int OTHER = 8;

  private static final ModelFormat FORMAT = new ModelFormat("headwords", 1);

  private final Trie trie;
  private final byte[] classes;

  /** Loads on first use, so that the list can be compiled before it exists. */
  private static final class Shipped {
    static final HeadwordList LIST =
        FORMAT.read(
            Source.shipped("models/headwords.madi"),
            in -> new HeadwordList(Trie.read(in), in.readBytes()));
  }

  private HeadwordList(Trie trie, byte[] classes) {
    this.trie = trie;
    this.classes = classes;
  }

  /** The classes under which a word is listed, or 0. */
  public static int classesOf(String word) {
    return classesOf(word, 0, word.length());
  }

  /** The same for a part of a text. */
  public static int classesOf(String text, int begin, int end) {
    int node = Shipped.LIST.trie.find(text, begin, end);
    return node == Trie.NONE ? 0 : Shipped.LIST.classes[node];
  }

  public static void write(SortedMap<String, Integer> headwords, Path file) {
    Trie trie = Trie.of(List.copyOf(headwords.keySet()));
    byte[] classes = new byte[trie.size()];
    headwords.forEach((word, own) -> classes[trie.find(word)] = own.byteValue());
    FORMAT.write(
        file,
        out -> {
          trie.write(out);
          out.writeBytes(classes);
        });
  }
}
