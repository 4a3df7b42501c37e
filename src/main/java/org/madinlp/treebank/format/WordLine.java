package org.madinlp.treebank.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One word of a treebank, as its file has it. The columns that KLUE-DP lacks hold {@link #BLANK}.
 *
 * @param head the head's number, 0 at the root, or {@link #NO_HEAD}
 * @param line where the file has the word, from 1
 */
public record WordLine(
    String form,
    String lemma,
    String upos,
    String xpos,
    String features,
    int head,
    String relation,
    String enhanced,
    String misc,
    long line) {
  /** A column without a value. */
  public static final String BLANK = "_";

  /** The head of a word that is not parsed yet. */
  public static final int NO_HEAD = -1;

  public WordLine withArc(int head, String relation) {
    return new WordLine(form, lemma, upos, xpos, features, head, relation, enhanced, misc, line);
  }

  public WordLine withUpos(String upos) {
    return new WordLine(form, lemma, upos, xpos, features, head, relation, enhanced, misc, line);
  }

  public WordLine withMorphemes(String lemma, String xpos) {
    return new WordLine(form, lemma, upos, xpos, features, head, relation, enhanced, misc, line);
  }

  /** This word with one more item in MISC. */
  public WordLine withAttribute(String key, String value) {
    String items = (misc.equals(BLANK) ? "" : misc + "|") + key + "=" + value;
    return new WordLine(form, lemma, upos, xpos, features, head, relation, enhanced, items, line);
  }

  /** The tags of the word's morphemes. */
  public List<String> tags() {
    return split(xpos, '+');
  }

  /** Whether MISC lacks {@code SpaceAfter=No}. */
  public boolean spaceAfter() {
    return !misc.contains("SpaceAfter=No");
  }

  /** The value of a key of MISC. */
  public Optional<String> attribute(String key) {
    String prefix = key + "=";
    return split(misc, '|').stream()
        .filter(item -> item.startsWith(prefix))
        .map(item -> item.substring(prefix.length()))
        .findFirst();
  }

  /** The fields between separators, empty ones included. */
  public static List<String> split(String text, char separator) {
    List<String> fields = new ArrayList<>();
    int begin = 0;
    for (int end; (end = text.indexOf(separator, begin)) >= 0; begin = end + 1) {
      fields.add(text.substring(begin, end));
    }
    fields.add(text.substring(begin));
    return fields;
  }
}
