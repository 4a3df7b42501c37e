package org.madinlp.morph.lexicon;

import java.util.List;
import org.madinlp.learn.ModelReader;
import org.madinlp.learn.ModelWriter;
import org.madinlp.sentence.Tag;

/** The morphemes of the treebanks, sorted by form, with every shape of each ending. Immutable. */
public final class TreebankLexicon {
  /** How often the treebanks have a morpheme. */
  public interface Counts {
    /** The count in the treebank whose conventions the model follows. */
    int primary(int entry);

    /** The count in all the others. */
    int secondary(int entry);
  }

  public final CharTrie trie;
  public final Counts counts;

  private final List<String> forms;
  private final byte[] tags;
  private final int[] formKeys;
  private final int[] primary;
  private final int[] secondary;
  private final long[] tagsByFirstCharacter = new long[Character.MAX_VALUE + 1];

  public TreebankLexicon(List<String> forms, byte[] tags, int[] primary, int[] secondary) {
    this.forms = List.copyOf(forms);
    this.tags = tags;
    this.primary = primary;
    this.secondary = secondary;
    this.trie = new CharTrie(forms);
    this.formKeys = new int[tags.length];
    for (int entry = 0; entry < tags.length; entry++) {
      formKeys[entry] = MorphemeKeys.basicForm(form(entry), tag(entry));
      tagsByFirstCharacter[form(entry).charAt(0)] |= TagSets.of(tag(entry));
    }
    this.counts =
        new Counts() {
          @Override
          public int primary(int entry) {
            return primary[entry];
          }

          @Override
          public int secondary(int entry) {
            return secondary[entry];
          }
        };
  }

  String form(int entry) {
    return forms.get(entry);
  }

  public Tag tag(int entry) {
    return TagSets.byId(tags[entry]);
  }

  public int key(int entry) {
    return MorphemeKeys.morpheme(formKeys[entry], tag(entry));
  }

  public int formKey(int entry) {
    return formKeys[entry];
  }

  /** The entry of a morpheme, or -1. */
  public int find(String form, Tag tag) {
    int node = CharTrie.ROOT;
    for (int i = 0; i < form.length(); i++) {
      node = trie.child(node, form.charAt(i));
    }
    for (int entry = trie.firstKey(node); entry < trie.endKey(node); entry++) {
      if (tag(entry) == tag) {
        return entry;
      }
    }
    return -1;
  }

  /** The tags of the entries that begin with a character. */
  public long tagsStartingWith(char first) {
    return tagsByFirstCharacter[first];
  }

  public void write(ModelWriter out) {
    out.writeStrings(forms);
    out.writeBytes(tags);
    out.writeInts(primary);
    out.writeInts(secondary);
  }

  public static TreebankLexicon read(ModelReader in) {
    List<String> forms = in.readStrings();
    byte[] tags = in.readBytes();
    int[] primary = in.readInts();
    int[] secondary = in.readInts();
    int size = forms.size();
    in.require(
        tags.length == size && primary.length == size && secondary.length == size,
        "the lexicon's columns differ in length");
    return new TreebankLexicon(forms, tags, primary, secondary);
  }
}
