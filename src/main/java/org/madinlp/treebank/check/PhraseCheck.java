package org.madinlp.treebank.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.madinlp.sentence.PhraseTree;
import org.madinlp.text.Source;
import org.madinlp.treebank.check.Finding.Edit;
import org.madinlp.treebank.format.BracketReader;

/** Checks each phrase of a file of brackets. */
final class PhraseCheck {
  private final Patterns patterns;
  private final BracketReader reader;
  private final List<Finding> findings;

  private PhraseCheck(Patterns patterns, BracketReader reader, List<Finding> findings) {
    this.patterns = patterns;
    this.reader = reader;
    this.findings = findings;
  }

  /** Adds the findings, and returns the number of trees. */
  static int run(Patterns patterns, Source source, List<Finding> findings) {
    try (BracketReader reader = BracketReader.open(source, Checker.ENCODING)) {
      PhraseCheck check = new PhraseCheck(patterns, reader, findings);
      int trees = 0;
      for (PhraseTree tree; (tree = reader.read()) != null; trees++) {
        check.visit(tree, List.of());
      }
      return trees;
    }
  }

  /**
   * Checks a node and those below it.
   *
   * @param projections the phrases above that repeat its label, and so share its correction
   */
  private void visit(PhraseTree node, List<PhraseTree> projections) {
    if (node.isLeaf()) {
      return;
    }
    List<PhraseTree> spine = new ArrayList<>(projections);
    spine.add(node);
    List<PhraseTree> children = node.children();
    List<PatternSymbol> symbols =
        children.stream().map(c -> new PatternSymbol(c.form(), c.label())).toList();
    patterns
        .judge(node.isWord() ? Level.WORDS : Level.PHRASES, node.label(), symbols)
        .ifPresent(
            objection ->
                findings.add(
                    new Finding(
                        reader.lineOf(node),
                        objection.text(),
                        edits(spine, objection.safeLabel()))));
    for (int i = 0; i < children.size(); i++) {
      boolean continues = i == children.size() - 1 && children.get(i).label().equals(node.label());
      visit(children.get(i), continues ? spine : List.of());
    }
  }

  private List<Edit> edits(List<PhraseTree> spine, Optional<String> label) {
    List<Edit> edits = new ArrayList<>();
    for (PhraseTree node : label.isPresent() ? spine : List.<PhraseTree>of()) {
      reader
          .placeOfLabel(node)
          .map(at -> new Edit(at.line(), at.column(), node.label().length(), label.orElseThrow()))
          .ifPresent(edits::add);
    }
    return edits;
  }
}
