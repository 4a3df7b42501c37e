package org.madinlp.sentence;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.madinlp.text.Internal;

/**
 * A node of a phrase-structure tree: a phrase with children, or a leaf, which is a tag with a form.
 * In a sentence's tree the leaves are its morphemes, in order, and any null elements. Immutable.
 *
 * <pre>{@code (S (NP_SBJ (NNG 비) (JKS 가)) (VP (VV 오) (EF ㄴ다)))}</pre>
 */
public final class PhraseTree {
  /** The most levels that a tree has, so that code may recurse over any tree. */
  public static final int MAX_DEPTH = 400;

  /** The tag of a null element, such as the dropped subject {@code *pro*}. */
  public static final String NULL_TAG = "-NONE-";

  private static final Pattern BLANK = Pattern.compile("[\\p{Z}\\p{Cc}]");

  /** Whether a leaf starts a word. */
  @Internal
  public enum Spacing {
    /** It does, unless the sibling before it is a leaf. */
    USUAL,
    /** It does. */
    SPACED,
    /** It does not. */
    JOINED
  }

  private final String label;
  private final String form;
  private final Spacing spacing;
  private final List<PhraseTree> children;
  private final int size;
  private final int depth;

  private PhraseTree(String label, String form, Spacing spacing, List<PhraseTree> children) {
    if (label.isEmpty()) {
      throw new IllegalArgumentException("a node needs a label");
    }
    this.label = label;
    this.form = form;
    this.spacing = spacing;
    this.children = children;
    int leaves = 0;
    int deepest = 0;
    for (PhraseTree child : children) {
      leaves += child.size;
      deepest = Math.max(deepest, child.depth);
    }
    size = children.isEmpty() && !label.equals(NULL_TAG) ? 1 : leaves;
    depth = deepest + 1;
    if (depth > MAX_DEPTH) {
      throw new IllegalArgumentException("a tree has at most " + MAX_DEPTH + " levels");
    }
  }

  /** A leaf; neither the tag nor the form may be empty. */
  public static PhraseTree leaf(String tag, String form) {
    if (form.isEmpty()) {
      throw new IllegalArgumentException("a leaf needs a form");
    }
    return new PhraseTree(tag, form, Spacing.USUAL, List.of());
  }

  /**
   * A phrase.
   *
   * @throws IllegalArgumentException if it has no children or is deeper than {@link #MAX_DEPTH}
   */
  public static PhraseTree of(String label, List<PhraseTree> children) {
    if (children.isEmpty()) {
      throw new IllegalArgumentException("a phrase needs a child");
    }
    return new PhraseTree(label, "", Spacing.USUAL, List.copyOf(children));
  }

  /** The leaves for an eojeol: its morphemes, and the text of a token that has none, tagged NA. */
  @Internal
  public static List<PhraseTree> leavesOf(Eojeol eojeol) {
    List<PhraseTree> leaves = new ArrayList<>();
    for (Token token : eojeol.tokens()) {
      morphemesOf(token).forEach(m -> leaves.add(leaf(m.tag().name(), m.form())));
    }
    return leaves;
  }

  /** What each leaf of a token stands for. */
  @Internal
  public static List<Morpheme> morphemesOf(Token token) {
    return token.morphemes().isEmpty()
        ? List.of(new Morpheme(token.text(), Tag.NA, token.begin(), token.end()))
        : token.morphemes();
  }

  /** This node with another label. */
  public PhraseTree withLabel(String label) {
    return new PhraseTree(label, form, spacing, children);
  }

  /** This leaf with the spacing that a treebank gives it. */
  @Internal
  public PhraseTree withSpacing(Spacing spacing) {
    return new PhraseTree(label, form, spacing, children);
  }

  /** Whether this leaf starts a word. */
  @Internal
  public Spacing spacing() {
    return spacing;
  }

  /** The whole label of a phrase, such as NP_SBJ, or the tag of a leaf. */
  public String label() {
    return label;
  }

  /** The label without function tags and indices: NP for NP_SBJ and NP-SBJ-1. A tag stays whole. */
  public String category() {
    return isLeaf() ? label : categoryOf(label);
  }

  /** What follows the category and its separator: SBJ for NP_SBJ. Empty if nothing does. */
  public String function() {
    return label.substring(Math.min(category().length() + 1, label.length()));
  }

  /** The {@link #category} of a phrase with this label. */
  @Internal
  public static String categoryOf(String label) {
    for (int i = 1; i < label.length(); i++) {
      if ("-_=;".indexOf(label.charAt(i)) >= 0 || label.charAt(i) < ' ') {
        return label.substring(0, i);
      }
    }
    return label;
  }

  /** The form of a leaf; empty for a phrase. */
  public String form() {
    return form;
  }

  /** The children in order; none for a leaf. */
  public List<PhraseTree> children() {
    return children;
  }

  /** Whether this is a tag with a form. */
  public boolean isLeaf() {
    return children.isEmpty();
  }

  /** Whether this is a phrase of leaves alone, which in a Sejong-style tree is an eojeol. */
  public boolean isWord() {
    return depth == 2;
  }

  /** The number of leaves that are not null elements. */
  public int size() {
    return size;
  }

  /** The number of levels; 1 for a leaf. */
  public int depth() {
    return depth;
  }

  /** The leaves in order, null elements included. */
  public List<PhraseTree> leaves() {
    return words().stream().flatMap(List::stream).toList();
  }

  /** The leaves, grouped into words as their {@link Spacing} says. */
  @Internal
  public List<List<PhraseTree>> words() {
    List<List<PhraseTree>> words = new ArrayList<>();
    addWords(false, words);
    return words;
  }

  private void addWords(boolean followsLeaf, List<List<PhraseTree>> words) {
    if (isLeaf()) {
      if (words.isEmpty()
          || (spacing == Spacing.USUAL ? !followsLeaf : spacing == Spacing.SPACED)) {
        words.add(new ArrayList<>());
      }
      words.get(words.size() - 1).add(this);
    }
    for (int i = 0; i < children.size(); i++) {
      children.get(i).addWords(i > 0 && children.get(i - 1).isLeaf(), words);
    }
  }

  /** Trees are equal if their labels, forms and shapes are. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PhraseTree that
        && label.equals(that.label)
        && form.equals(that.form)
        && children.equals(that.children);
  }

  @Override
  public int hashCode() {
    return Objects.hash(label, form, children);
  }

  /** Penn brackets on one line. Round brackets become -LRB- and -RRB-, and a space becomes _. */
  @Override
  public String toString() {
    return append(new StringBuilder()).toString();
  }

  private StringBuilder append(StringBuilder out) {
    out.append('(').append(escape(label));
    if (isLeaf()) {
      out.append(' ').append(escape(form));
    }
    for (PhraseTree child : children) {
      child.append(out.append(' '));
    }
    return out.append(')');
  }

  /** A label or form as {@link #toString} writes it. */
  @Internal
  public static String escape(String text) {
    return BLANK.matcher(text).replaceAll("_").replace("(", "-LRB-").replace(")", "-RRB-");
  }
}
