package org.madinlp.constituency.pcfg;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.madinlp.constituency.LeafParser;
import org.madinlp.constituency.NullElements;
import org.madinlp.learn.ModelFormat;
import org.madinlp.sentence.PhraseTree;
import org.madinlp.text.Source;

/**
 * Parses with a grammar, and finds a tree even where the grammar has none: a word of unheard-of
 * shape is parsed as a shorter one, and fragments that do not combine are set side by side.
 */
public final class GrammarParser extends LeafParser {
  private final Pcfg grammar;
  private final Function<SpanConstraints, Optional<SymbolTree>> decoder;

  /** A parser that finds the most probable derivation. */
  public GrammarParser(Pcfg grammar) {
    this(grammar, spans -> new ViterbiChart(grammar, spans).best());
  }

  /** A parser with a decoder of its own, for a refinement of the grammar. */
  public GrammarParser(Pcfg grammar, Function<SpanConstraints, Optional<SymbolTree>> decoder) {
    this.grammar = grammar;
    this.decoder = decoder;
  }

  /** Loads a model whose body is a {@link Pcfg}. */
  public static GrammarParser load(ModelFormat format, Source source) {
    return new GrammarParser(format.read(source, Pcfg::read));
  }

  @Override
  public List<String> categories() {
    return grammar.alphabet().categories();
  }

  /** The null elements that the grammar keeps are part of its input. */
  @Override
  public List<List<PhraseTree>> inputOf(PhraseTree gold) {
    return grammar.conventions().nulls().apply(gold).words();
  }

  @Override
  protected PhraseTree parsePiece(List<List<PhraseTree>> words) {
    SpanConstraints spans = spans(words);
    Optional<SymbolTree> best = decoder.apply(spans);
    if (best.isPresent()) {
      PhraseTree tree = decode(List.of(best.get()), spans);
      // A tag that the grammar lacks was parsed as another, but the tree shows the given one.
      boolean keepsTags =
          grammar.conventions().wordsArePhrases() && !grammar.conventions().choosesTags();
      return NullElements.restore(keepsTags ? withWords(tree, words.iterator()) : tree);
    } else if (!grammar.conventions().wordsArePhrases()) {
      return NullElements.restore(decode(new ViterbiChart(grammar, spans).fragments(), spans));
    }
    SpanConstraints shorter = spans(words.stream().map(this::derivable).toList());
    List<SymbolTree> cover =
        decoder
            .apply(shorter)
            .map(List::of)
            .orElseGet(() -> new ViterbiChart(grammar, shorter).fragments());
    if (cover.isEmpty()) {
      return PhraseTree.of(JOINED, words.stream().map(word -> PhraseTree.of("X", word)).toList());
    }
    return NullElements.restore(withWords(decode(cover, shorter), words.iterator()));
  }

  private SpanConstraints spans(List<List<PhraseTree>> words) {
    return new SpanConstraints(words, grammar.conventions().wordsArePhrases());
  }

  private PhraseTree decode(List<SymbolTree> cover, SpanConstraints spans) {
    Iterator<PhraseTree> leaves = spans.leaves().iterator();
    List<PhraseTree> nodes = new ArrayList<>();
    cover.forEach(tree -> nodes.addAll(grammar.alphabet().decode(tree, leaves)));
    return nodes.size() == 1 && !nodes.get(0).isLeaf()
        ? nodes.get(0)
        : PhraseTree.of(JOINED, nodes);
  }

  /**
   * The word, or else the most of it that the grammar derives. Its end tells its role, so that is
   * kept longest. The last resort is one leaf that may have any tag.
   */
  private List<PhraseTree> derivable(List<PhraseTree> word) {
    List<PhraseTree> unmarked =
        word.stream()
            .filter(leaf -> leaf.form().codePoints().anyMatch(Character::isLetterOrDigit))
            .toList();
    List<List<PhraseTree>> candidates = new ArrayList<>(List.of(word));
    for (int first = 0; first < unmarked.size(); first++) {
      candidates.add(unmarked.subList(first, unmarked.size()));
    }
    for (int end = unmarked.size() - 1; end > 0; end--) {
      candidates.add(unmarked.subList(0, end));
    }
    return candidates.stream()
        .filter(leaves -> !new ViterbiChart(grammar, spans(List.of(leaves))).fragments().isEmpty())
        .findFirst()
        .orElse(List.of(PhraseTree.leaf(" ", " ")));
  }

  private static PhraseTree withWords(PhraseTree node, Iterator<List<PhraseTree>> words) {
    if (node.isWord()) {
      return PhraseTree.of(node.label(), words.next());
    }
    List<PhraseTree> children = new ArrayList<>();
    for (PhraseTree child : node.children()) {
      children.add(withWords(child, words));
    }
    return PhraseTree.of(node.label(), children);
  }
}
