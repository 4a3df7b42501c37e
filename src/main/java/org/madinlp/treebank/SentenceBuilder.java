package org.madinlp.treebank;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.madinlp.sentence.DependencyTree;
import org.madinlp.sentence.EojeolArcs;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Token;
import org.madinlp.treebank.format.RawSentence;
import org.madinlp.treebank.format.TreebankFormat;
import org.madinlp.treebank.format.WordLine;

/** Interprets the sentences of one treebank file. */
public final class SentenceBuilder {
  private final Warnings warnings;
  private final MorphemeColumns morphemeColumns;

  public SentenceBuilder(Warnings warnings) {
    this.warnings = warnings;
    this.morphemeColumns = new MorphemeColumns(warnings);
  }

  /** The sentence of a block, with its text starting at an offset. */
  public Sentence build(RawSentence block, int offset) {
    SentenceText layout = SentenceText.of(block);
    if (layout.text().length() >= Integer.MAX_VALUE - offset) {
      throw warnings.error(block.rows().get(0), "the text is too long for 32-bit offsets");
    }
    Sentence sentence = sentence(block, layout, offset);
    return block.id().map(sentence::withId).orElse(sentence);
  }

  private Sentence sentence(RawSentence block, SentenceText layout, int offset) {
    boolean klue = block.format() == TreebankFormat.KLUE;
    List<List<Morpheme>> analyses = morphemeColumns.read(block);
    List<Token> tokens = new ArrayList<>();
    for (int i = 0; i < block.rows().size(); i++) {
      WordLine row = block.rows().get(i);
      Token word = Token.of(row.form(), offset + layout.begin(i));
      word = word.withMorphemes(MorphemeSpans.place(analyses.get(i), word.text(), word.begin()));
      if (klue) {
        tokens.addAll(EojeolTokens.split(word));
      } else {
        tokens.add(row.upos().equals(WordLine.BLANK) ? word : word.withUpos(row.upos()));
      }
    }
    Sentence sentence = Sentence.of(layout.text(), offset, tokens);
    return tree(block.rows())
        .map(tree -> klue ? EojeolArcs.spread(sentence.eojeols(), tree) : tree)
        .map(sentence::withDependencies)
        .orElse(sentence);
  }

  private Optional<DependencyTree> tree(List<WordLine> rows) {
    // Files that await a parser have no heads, or 0 and no label throughout.
    if (rows.stream().allMatch(row -> row.head() == WordLine.NO_HEAD)
        || (rows.size() > 1 && rows.stream().allMatch(row -> row.head() == 0))) {
      return Optional.empty();
    }
    Optional<WordLine> headless =
        rows.stream().filter(row -> row.head() == WordLine.NO_HEAD).findFirst();
    if (headless.isPresent()) {
      warnings.add(headless.get(), "the word has no head; the sentence is read without a tree");
      return Optional.empty();
    }
    try {
      return Optional.of(
          DependencyTree.of(
              rows.stream().mapToInt(WordLine::head).toArray(),
              rows.stream().map(WordLine::relation).toList()));
    } catch (IllegalArgumentException e) {
      warnings.add(rows.get(0), e.getMessage() + "; the sentence is read without a tree");
      return Optional.empty();
    }
  }
}
