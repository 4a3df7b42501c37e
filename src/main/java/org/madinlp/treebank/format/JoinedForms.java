package org.madinlp.treebank.format;

import java.util.ArrayList;
import java.util.List;

/** Splits CoNLL-U's LEMMA, where a plus sign joins morphemes but may also be or be in one. */
public final class JoinedForms {
  private JoinedForms() {}

  /** The forms in a lemma: as many as expected, if the word's own plus signs explain the count. */
  public static List<String> split(String lemma, String word, int expected) {
    List<String> forms = splitAtJoints(lemma);
    if (forms.size() != expected && word.indexOf('+') >= 0) {
      List<String> guided = splitAlong(lemma, word);
      if (guided.size() == expected && !guided.contains("")) {
        return guided;
      }
    }
    return forms;
  }

  /** A plus sign where a form should start is that form: {@code 1+++1} is 1, + and 1. */
  private static List<String> splitAtJoints(String lemma) {
    List<String> forms = new ArrayList<>();
    for (int begin = 0; begin < lemma.length(); ) {
      int end = lemma.indexOf('+', begin + 1);
      end = end < 0 ? lemma.length() : end;
      forms.add(lemma.substring(begin, end));
      begin = end + 1;
    }
    return forms;
  }

  /** A plus sign is literal where the word has one too: {@code C+++를} for C++를. */
  private static List<String> splitAlong(String lemma, String word) {
    List<String> forms = new ArrayList<>();
    int begin = 0;
    int inWord = 0;
    for (int i = 0; i < lemma.length(); i++) {
      if (lemma.charAt(i) == '+' && !word.startsWith("+", inWord)) {
        forms.add(lemma.substring(begin, i));
        begin = i + 1;
      } else {
        inWord++;
      }
    }
    forms.add(lemma.substring(begin));
    return forms;
  }
}
