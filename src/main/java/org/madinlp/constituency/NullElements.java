package org.madinlp.constituency;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.madinlp.sentence.PhraseTree;
import org.madinlp.text.Table;

/**
 * What a grammar does with null elements (Chung et al. 2010, sections 5 and 7). Those of a class
 * that is neither kept nor marked are removed, with every phrase that they leave empty.
 *
 * @param kept the classes that stay as leaves, which the parser must then be given
 * @param marked the classes that are removed but noted in the parent's label, so that the parser
 *     predicts them and {@link #restore} puts them back
 */
public record NullElements(Set<String> kept, Set<String> marked) {
  private static final Map<String, Pattern> CLASSES = readClasses();

  /** Removes them all. */
  public static final NullElements STRIP = new NullElements(Set.of(), Set.of());

  private static final Pattern INDEX = Pattern.compile("[-=]\\d+$");

  /** No label or form from a file has these. A note is: place, label, form. */
  private static final String NOTE = "\n";

  private static final String FIELD = "\t";

  /** Refuses an unknown class, or one that is both kept and marked. */
  public NullElements {
    kept = Set.copyOf(kept);
    marked = Set.copyOf(marked);
    List<String> named = new ArrayList<>(kept);
    named.addAll(marked);
    for (String name : named) {
      if (!classes().contains(name)) {
        throw new IllegalArgumentException(
            "no class of null elements '" + name + "'; choose from " + classes());
      } else if (kept.contains(name) && marked.contains(name)) {
        throw new IllegalArgumentException("'" + name + "' cannot be both kept and marked");
      }
    }
  }

  /** The names of the classes. */
  public static List<String> classes() {
    return List.copyOf(CLASSES.keySet());
  }

  /** The class of a null element. */
  public static String classOf(PhraseTree leaf) {
    String form = withoutIndex(leaf.form());
    return CLASSES.entrySet().stream()
        .filter(entry -> entry.getValue().matcher(form).matches())
        .map(Map.Entry::getKey)
        .findFirst()
        .orElseThrow();
  }

  /** A label or a null element's form without the number that ties it to another. */
  public static String withoutIndex(String text) {
    return INDEX.matcher(text).replaceFirst("");
  }

  /** The tree as the grammar sees it. It must have a leaf that is not null. */
  public PhraseTree apply(PhraseTree node) {
    if (node.isLeaf()) {
      return node.size() > 0 ? node : PhraseTree.leaf(node.label(), withoutIndex(node.form()));
    }
    StringBuilder label = new StringBuilder(node.label());
    List<PhraseTree> children = new ArrayList<>();
    for (PhraseTree child : node.children()) {
      if (child.size() > 0 || holds(child, kept)) {
        children.add(apply(child));
      } else if (holds(child, marked)) {
        String form = withoutIndex(child.leaves().get(0).form());
        label.append(NOTE).append(children.size()).append(FIELD + child.label() + FIELD + form);
      }
    }
    return PhraseTree.of(label.toString(), children);
  }

  /** A parser's tree with the null elements that its labels note. */
  public static PhraseTree restore(PhraseTree node) {
    if (node.isLeaf()) {
      return node;
    }
    List<PhraseTree> children = new ArrayList<>();
    for (PhraseTree child : node.children()) {
      children.add(restore(child));
    }
    String[] notes = node.label().split(NOTE, -1);
    for (int i = notes.length - 1; i > 0; i--) {
      String[] fields = notes[i].split(FIELD, -1);
      PhraseTree leaf = PhraseTree.leaf(PhraseTree.NULL_TAG, fields[2]);
      children.add(
          Math.min(Integer.parseInt(fields[0]), node.children().size()),
          fields[1].equals(leaf.label()) ? leaf : PhraseTree.of(fields[1], List.of(leaf)));
    }
    return PhraseTree.of(notes[0], children);
  }

  /** Whether a tree has a null element of one of some classes. */
  public static boolean holds(PhraseTree tree, Set<String> classes) {
    return tree.leaves().stream()
        .anyMatch(leaf -> leaf.size() == 0 && classes.contains(classOf(leaf)));
  }

  private static Map<String, Pattern> readClasses() {
    Map<String, Pattern> classes = new LinkedHashMap<>();
    for (Table.Row row : Table.shipped("constituency/null-classes.tsv")) {
      classes.put(row.get(0), Pattern.compile(row.get(1), Pattern.DOTALL));
    }
    return classes;
  }
}
