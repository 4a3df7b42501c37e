package org.madinlp.treebank.format;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.madinlp.sentence.PhraseTree;
import org.madinlp.sentence.PhraseTree.Spacing;
import org.madinlp.text.BadInputException;
import org.madinlp.text.LineReader;
import org.madinlp.text.Source;

/**
 * Streams phrase-structure trees in any {@link BracketNotation}. Between trees, lines that start
 * with ; or # are comments, and lines that start with &lt; are markup. An outer bracket that is
 * unlabelled, TOP or ROOT is dropped, and with it an (ID …) beside the tree.
 */
public final class BracketReader implements AutoCloseable {
  private static final Set<String> WRAPPERS = Set.of("", "TOP", "ROOT");

  /** A place in a file: the line from 1, and the column from 0. */
  public record Place(long line, int column) {}

  private final LineReader lines;
  private final IdentityHashMap<PhraseTree, Place> labelByPhrase = new IdentityHashMap<>();
  private final IdentityHashMap<PhraseTree, Long> lineByNode = new IdentityHashMap<>();
  private String line = "";
  private int position;
  private long firstLine;
  private String text = "";
  private BracketNotation notation = BracketNotation.PENN;
  private boolean isInHeader;

  private BracketReader(LineReader lines) {
    this.lines = lines;
  }

  /** Opens a treebank; without a charset, the encoding is detected. */
  public static BracketReader open(Source source, @Nullable Charset charset) {
    return new BracketReader(LineReader.open(source, charset));
  }

  /** All trees of a file. */
  public static List<PhraseTree> readAll(Source source, @Nullable Charset charset) {
    try (BracketReader reader = open(source, charset)) {
      List<PhraseTree> trees = new ArrayList<>();
      for (PhraseTree tree; (tree = reader.read()) != null; ) {
        trees.add(tree);
      }
      return trees;
    }
  }

  /** Whether a file starts as brackets do, and not as a dependency treebank. Opens it once. */
  public static boolean recognizes(Source source, @Nullable Charset charset) {
    try (BracketReader reader = open(source, charset)) {
      return reader.findTree() && reader.line.charAt(reader.position) == '(';
    }
  }

  /**
   * The next tree, or null at the end.
   *
   * @throws BadInputException if brackets are unbalanced, empty or nested too deeply
   */
  public @Nullable PhraseTree read() {
    lineByNode.clear();
    labelByPhrase.clear();
    text = "";
    if (!findTree()) {
      return null;
    }
    firstLine = lines.lineNumber();
    if (line.charAt(position) != '(') {
      throw lines.error(
          line.charAt(position) == ')'
              ? "unbalanced brackets: a ) closes nothing"
              : "expected ( to start a tree");
    }
    return bracket(0);
  }

  /** The line on which a node of the last tree starts; for any other node, the tree's first. */
  public long lineOf(PhraseTree node) {
    return lineByNode.getOrDefault(node, firstLine);
  }

  /** Where the label of a phrase of the last tree starts, if the file has it. */
  public Optional<Place> placeOfLabel(PhraseTree phrase) {
    return Optional.ofNullable(labelByPhrase.get(phrase));
  }

  /** The sentence as a ; comment before the last tree gave it; empty if none did. */
  public String text() {
    return text;
  }

  /** The notation, as far as the trees so far show it. */
  public BracketNotation notation() {
    return notation;
  }

  @Override
  public void close() {
    lines.close();
  }

  private boolean findTree() {
    while (skipBlanks()) {
      char first = line.charAt(position);
      if (first == ';') {
        text = line.substring(position).replaceFirst("^;+(\\d+:\\d+:)?", "").strip();
      } else if (first == '<' || isInHeader) {
        // The Sejong files start with a TEI header, in which prose may run over several lines.
        isInHeader = (isInHeader || line.contains("<teiHeader")) && !line.contains("</teiHeader");
      } else if (first != '#') {
        return true;
      }
      position = line.length();
    }
    return false;
  }

  private PhraseTree bracket(int level) {
    long start = lines.lineNumber();
    if (level > PhraseTree.MAX_DEPTH) {
      throw tooDeep();
    }
    position++;
    String label = peek() == ' ' ? atom() : "";
    Place place = label.isEmpty() ? null : new Place(lines.lineNumber(), position - label.length());
    List<PhraseTree> children = new ArrayList<>();
    boolean joins = false;
    for (char next = peek(); next != ')'; next = peek()) {
      if (next == '(') {
        children.add(bracket(level + 1));
        continue;
      }
      String atom = atom();
      if (children.isEmpty() && peek() == ')' && BracketLeaves.isLeaf(label, atom)) {
        position++;
        return located(PhraseTree.leaf(label, BracketLeaves.unescape(atom)), start);
      }
      joins = addMorphemes(atom, joins, children);
    }
    position++;
    if (level == 0 && WRAPPERS.contains(label)) {
      children.removeIf(child -> child.isLeaf() && child.label().equals("ID"));
      if (children.size() == 1) {
        return children.get(0);
      }
      label = label.isEmpty() ? "TOP" : label;
    }
    PhraseTree phrase = phrase(label, children, start);
    if (place != null) {
      labelByPhrase.put(phrase, place);
    }
    return located(phrase, start);
  }

  private PhraseTree phrase(String label, List<PhraseTree> children, long start) {
    if (label.isEmpty() && !children.isEmpty()) {
      throw unclosed("before the unlabelled bracket on line " + start);
    } else if (children.isEmpty()) {
      throw lines.error("the bracket (" + label + ") is empty");
    } else if (children.stream().anyMatch(child -> child.depth() == PhraseTree.MAX_DEPTH)) {
      throw tooDeep();
    }
    return PhraseTree.of(label, children);
  }

  /** Adds the leaves of an atom, and returns whether the next atom continues their word. */
  private boolean addMorphemes(String atom, boolean joins, List<PhraseTree> children) {
    if (atom.equals("+")) {
      notation = BracketNotation.SEJONG;
      return true;
    }
    boolean continues = atom.startsWith("+") && !atom.matches("\\++/[A-Z].*");
    List<PhraseTree> leaves = BracketLeaves.leaves(continues ? atom.substring(1) : atom);
    if (leaves.isEmpty()) {
      throw atom.startsWith(";") && lines.lineNumber() > firstLine
          ? unclosed("before the comment on line " + lines.lineNumber())
          : lines.error("expected a bracket or form/TAG, found '" + atom + "'");
    }
    if (notation == BracketNotation.PENN && leaves.get(0).size() > 0) {
      notation = BracketNotation.KTB;
    }
    Spacing spacing = joins || continues ? Spacing.JOINED : Spacing.SPACED;
    for (PhraseTree leaf : leaves) {
      children.add(located(leaf.withSpacing(spacing), lines.lineNumber()));
      spacing = Spacing.JOINED;
    }
    return atom.endsWith("+");
  }

  private PhraseTree located(PhraseTree node, long start) {
    lineByNode.put(node, start);
    return node;
  }

  /** The next bracket, or a space if an atom comes first. */
  private char peek() {
    if (!skipBlanks()) {
      throw unclosed("at the end of the file");
    }
    return isBracket(position) ? line.charAt(position) : ' ';
  }

  private String atom() {
    int start = position;
    while (position < line.length() && line.charAt(position) > ' ' && !isBracket(position)) {
      position++;
    }
    return line.substring(start, position);
  }

  /** The Korean treebanks write a bracket of the text as it is, with its tag: {@code (/SS}. */
  private boolean isBracket(int at) {
    return (line.charAt(at) == '(' || line.charAt(at) == ')') && !line.startsWith("/S", at + 1);
  }

  private boolean skipBlanks() {
    while (position == line.length() || line.charAt(position) <= ' ') {
      if (position < line.length()) {
        position++;
        continue;
      }
      String next = lines.readLine();
      if (next == null) {
        return false;
      }
      line = next;
      position = 0;
    }
    return true;
  }

  private BadInputException unclosed(String where) {
    return new BadInputException(
        lines.name(), firstLine, "unbalanced brackets: the tree is not closed " + where);
  }

  private BadInputException tooDeep() {
    return new BadInputException(
        lines.name(),
        firstLine,
        "the tree is not closed, or is nested deeper than " + PhraseTree.MAX_DEPTH + " levels");
  }
}
