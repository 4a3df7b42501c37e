package org.madinlp.constituency.pcfg;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.madinlp.constituency.pcfg.GrammarSymbol.Kind;
import org.madinlp.learn.ModelReader;
import org.madinlp.learn.ModelWriter;
import org.madinlp.learn.Vocabulary;
import org.madinlp.sentence.PhraseTree;

/** Numbers the symbols and terminals of a grammar. Safe to share once training is over. */
public final class Alphabet {
  /** The terminal of every form that was too rare to get its own. */
  public static final int UNKNOWN = 0;

  private final List<GrammarSymbol> symbols = new ArrayList<>();
  private final Map<GrammarSymbol, Integer> ids = new HashMap<>();
  private final Vocabulary terminals;

  private Alphabet(Vocabulary terminals) {
    this.terminals = terminals;
  }

  /** An alphabet without symbols, with a terminal for each form that the trees have so often. */
  static Alphabet of(List<PhraseTree> trees, int minCount) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    trees.forEach(
        tree -> tree.leaves().forEach(leaf -> counts.merge(leaf.form(), 1, Integer::sum)));
    Vocabulary terminals = new Vocabulary();
    terminals.add("");
    counts.entrySet().stream()
        .filter(entry -> entry.getValue() >= minCount)
        .forEach(entry -> terminals.add(entry.getKey()));
    return new Alphabet(terminals);
  }

  Alphabet copy() {
    Alphabet copy = new Alphabet(terminals);
    symbols.forEach(copy::add);
    return copy;
  }

  /** The symbol's number, which is new if the symbol is. */
  public int add(GrammarSymbol symbol) {
    Integer known = ids.putIfAbsent(symbol, symbols.size());
    if (known != null) {
      return known;
    }
    symbols.add(symbol);
    return symbols.size() - 1;
  }

  /** The symbol of a tag, or {@link SymbolTree#NONE}. */
  public int idOfTag(String tag) {
    return ids.getOrDefault(GrammarSymbol.tag(tag), SymbolTree.NONE);
  }

  public GrammarSymbol symbol(int id) {
    return symbols.get(id);
  }

  /** The number of symbols. */
  public int size() {
    return symbols.size();
  }

  /** The categories of the phrases, without function tags. */
  public List<String> categories() {
    return symbols.stream()
        .filter(symbol -> symbol.kind() == Kind.PHRASE)
        .flatMap(symbol -> symbol.labels().stream())
        .map(PhraseTree::categoryOf)
        .distinct()
        .toList();
  }

  public int terminalOf(String form) {
    return Math.max(terminals.idOf(form), UNKNOWN);
  }

  public int terminalCount() {
    return terminals.size();
  }

  /** What a derivation stands for, over the next leaves: one node, or several for a part. */
  public List<PhraseTree> decode(SymbolTree node, Iterator<PhraseTree> leaves) {
    GrammarSymbol symbol = symbol(node.symbol());
    if (symbol.kind() == Kind.TAG) {
      return List.of(leaves.next().withLabel(symbol.label()));
    }
    List<PhraseTree> nodes = new ArrayList<>();
    for (SymbolTree child : node.children()) {
      nodes.addAll(decode(child, leaves));
    }
    for (int i = symbol.labels().size() - 1; i >= 0 && symbol.kind() == Kind.PHRASE; i--) {
      nodes = List.of(PhraseTree.of(symbol.labels().get(i), nodes));
    }
    return nodes;
  }

  void write(ModelWriter out) {
    terminals.write(out);
    Vocabulary names = new Vocabulary();
    int[] nameIds = new int[size()];
    for (int id = 0; id < size(); id++) {
      GrammarSymbol symbol = symbol(id);
      String isRefined = symbol.context().isEmpty() ? "" : "+";
      nameIds[id] =
          names.add(symbol.kind() + "\r" + isRefined + "\r" + String.join("\r", symbol.labels()));
    }
    names.write(out);
    out.writeInts(nameIds);
  }

  /** Contexts matter only in training, so a symbol that had one gets its own number for it. */
  static Alphabet read(ModelReader in) {
    Alphabet alphabet = new Alphabet(Vocabulary.read(in));
    List<List<String>> names =
        in.readStrings().stream().map(n -> List.of(n.split("\r", -1))).toList();
    for (int nameId : in.readInts()) {
      List<String> name = names.get(nameId);
      in.require(name.size() > 2 && !name.get(2).isEmpty(), "a symbol has no label");
      String context = name.get(1).isEmpty() ? "" : Integer.toString(alphabet.size());
      alphabet.add(
          new GrammarSymbol(Kind.valueOf(name.get(0)), name.subList(2, name.size()), context));
    }
    return alphabet;
  }
}
