package org.madinlp.constituency.pcfg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.madinlp.constituency.pcfg.Production.Shape;
import org.madinlp.learn.ModelFormat;
import org.madinlp.learn.ModelReader;
import org.madinlp.learn.ModelWriter;
import org.madinlp.sentence.PhraseTree;

/** A binarised probabilistic context-free grammar. Rules are known by their numbers. Immutable. */
public final class Pcfg {
  /** The model file of the method {@code pcfg}. */
  public static final ModelFormat FORMAT = new ModelFormat("pcfg", 1);

  private static final List<Shape> SHAPES =
      List.of(Shape.BINARY, Shape.UNARY, Shape.LEXICAL, Shape.ROOT);
  private static final int[] NO_RULES = {};

  private final Alphabet alphabet;
  private final TreeConventions conventions;
  private final Production[] rules;
  private final float[] scores;
  private final int[][] byLeft;
  private final int[][] byRight;
  private final int[][] byTag;
  private final int[][] byTerminal;
  private final int[][] byTop;

  Pcfg(Alphabet alphabet, TreeConventions conventions, List<Production> rules, float[] scores) {
    this.alphabet = alphabet;
    this.conventions = conventions;
    this.rules = rules.toArray(Production[]::new);
    this.scores = scores;
    byLeft = index(Shape.BINARY, Production::left, alphabet.size());
    byRight = index(Shape.BINARY, Production::right, alphabet.size());
    byTag = index(Shape.UNARY, Production::left, alphabet.size());
    byTerminal = index(Shape.LEXICAL, Production::left, alphabet.terminalCount());
    byTop = index(Shape.ROOT, Production::left, alphabet.size());
  }

  public Alphabet alphabet() {
    return alphabet;
  }

  public TreeConventions conventions() {
    return conventions;
  }

  /** The number of rules. */
  public int size() {
    return rules.length;
  }

  public Production rule(int id) {
    return rules[id];
  }

  /** The natural logarithm of a rule's probability. */
  public float logProbability(int rule) {
    return scores[rule];
  }

  /** The binary rules with this first child. Like the arrays below, it must not be changed. */
  public int[] rulesWithLeft(int symbol) {
    return byLeft[symbol];
  }

  /** The binary rules with this second child. */
  public int[] rulesWithRight(int symbol) {
    return byRight[symbol];
  }

  /** The unary rules over this tag. */
  public int[] rulesOver(int tag) {
    return byTag[tag];
  }

  /** The rule that starts a tree with this symbol, if there is one. */
  public int[] rootRules(int symbol) {
    return byTop[symbol];
  }

  /**
   * The lexical rules for a leaf: those of its tag, or of any tag if the grammar chooses tags or
   * lacks this one. A form that is new to the tag is unknown.
   */
  public int[] lexicalRules(PhraseTree leaf) {
    boolean isFree =
        leaf.size() > 0
            && (conventions.choosesTags() || alphabet.idOfTag(leaf.label()) == SymbolTree.NONE);
    Predicate<String> fits =
        isFree ? tag -> !tag.equals(PhraseTree.NULL_TAG) : leaf.label()::equals;
    int[] known = lexicalRules(alphabet.terminalOf(leaf.form()), fits);
    return known.length > 0 ? known : lexicalRules(Alphabet.UNKNOWN, fits);
  }

  private int[] lexicalRules(int terminal, Predicate<String> fits) {
    return Arrays.stream(byTerminal[terminal])
        .filter(rule -> fits.test(alphabet.symbol(rules[rule].parent()).label()))
        .toArray();
  }

  private int[][] index(Shape shape, ToIntFunction<Production> key, int keys) {
    int[] counts = new int[keys];
    int[] ids = IntStream.range(0, size()).filter(id -> rules[id].shape() == shape).toArray();
    for (int id : ids) {
      counts[key.applyAsInt(rules[id])]++;
    }
    int[][] index = new int[keys][];
    Arrays.setAll(index, k -> counts[k] == 0 ? NO_RULES : new int[counts[k]]);
    for (int id : ids) {
      int k = key.applyAsInt(rules[id]);
      index[k][index[k].length - counts[k]--] = id;
    }
    return index;
  }

  public void write(ModelWriter out) {
    alphabet.write(out);
    conventions.write(out);
    byte[] shapes = new byte[size()];
    for (int id = 0; id < size(); id++) {
      shapes[id] = (byte) SHAPES.indexOf(rules[id].shape());
    }
    out.writeBytes(shapes);
    out.writeInts(Arrays.stream(rules).mapToInt(Production::parent).toArray());
    out.writeInts(Arrays.stream(rules).mapToInt(Production::left).toArray());
    out.writeInts(Arrays.stream(rules).mapToInt(Production::right).toArray());
    out.writeFloats(scores);
  }

  public static Pcfg read(ModelReader in) {
    Alphabet alphabet = Alphabet.read(in);
    TreeConventions conventions = TreeConventions.read(in);
    byte[] shapes = in.readBytes();
    int[] parents = in.readInts();
    int[] lefts = in.readInts();
    int[] rights = in.readInts();
    float[] scores = in.readFloats();
    List<Production> rules = new ArrayList<>();
    for (int id = 0; id < scores.length; id++) {
      Shape shape = SHAPES.get(shapes[id]);
      in.require(
          shape == Shape.ROOT || (parents[id] >= 0 && parents[id] < alphabet.size()),
          "a rule has no symbol");
      rules.add(new Production(shape, parents[id], lefts[id], rights[id]));
    }
    return new Pcfg(alphabet, conventions, rules, scores);
  }
}
