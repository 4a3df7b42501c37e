package org.madinlp.learn;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers strings from 0 in order of arrival. Safe to share once nothing more is added. */
public final class Vocabulary {
  /** The id of a string that was never added. */
  public static final int ABSENT = -1;

  private final Map<String, Integer> ids = new HashMap<>();
  private final List<String> strings = new ArrayList<>();

  /** The string's id, which is new if the string is. */
  public int add(String string) {
    Integer known = ids.putIfAbsent(string, strings.size());
    if (known != null) {
      return known;
    }
    strings.add(string);
    return strings.size() - 1;
  }

  public int idOf(String string) {
    return ids.getOrDefault(string, ABSENT);
  }

  public String get(int id) {
    return strings.get(id);
  }

  public int size() {
    return strings.size();
  }

  public void write(ModelWriter out) {
    out.writeStrings(strings);
  }

  public static Vocabulary read(ModelReader in) {
    Vocabulary vocabulary = new Vocabulary();
    in.readStrings().forEach(vocabulary::add);
    return vocabulary;
  }
}
