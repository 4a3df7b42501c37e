package org.madinlp.treebank.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.madinlp.text.Source;
import org.madinlp.treebank.check.Finding.Edit;
import org.madinlp.treebank.format.RawSentence;
import org.madinlp.treebank.format.RawSentenceReader;
import org.madinlp.treebank.format.TreebankFormat;
import org.madinlp.treebank.format.WordLine;

/** Checks each word of a KLUE-DP or CoNLL-U file, and that the heads make a tree. */
final class DependencyCheck {
  private static final int KLUE_RELATION = 5;
  private static final int CONLLU_RELATION = 7;

  private final Patterns patterns;
  private final List<String> lines;
  private final List<Finding> findings;
  private final RawSentence block;
  private final List<WordLine> rows;

  private DependencyCheck(
      Patterns patterns, List<String> lines, List<Finding> findings, RawSentence block) {
    this.patterns = patterns;
    this.lines = lines;
    this.findings = findings;
    this.block = block;
    this.rows = block.rows();
  }

  /** Adds the findings for a source with these lines, and returns the number of sentences. */
  static int run(Patterns patterns, Source source, List<String> lines, List<Finding> findings) {
    try (RawSentenceReader reader = RawSentenceReader.open(source, Checker.ENCODING)) {
      int sentences = 0;
      for (RawSentence block; (block = reader.read()) != null; sentences++) {
        new DependencyCheck(patterns, lines, findings, block).check();
      }
      return sentences;
    }
  }

  private void check() {
    rows.forEach(this::checkMorphemes);
    if (rows.stream().allMatch(row -> row.head() == WordLine.NO_HEAD)) {
      return;
    }
    List<List<PatternSymbol>> families = new ArrayList<>();
    rows.forEach(row -> families.add(new ArrayList<>()));
    for (int i = 0; i < rows.size(); i++) {
      WordLine row = rows.get(i);
      families.get(i).add(new PatternSymbol(row.form(), "@" + tagsOf(row)));
      if (row.head() > 0) {
        families.get(row.head() - 1).add(new PatternSymbol(row.form(), row.relation()));
      }
    }
    for (int i = 0; i < rows.size(); i++) {
      judge(Level.DEPENDENTS, rows.get(i), families.get(i));
    }
    checkTree();
    if (block.format() == TreebankFormat.KLUE) {
      checkCrossing();
    }
  }

  private static String tagsOf(WordLine row) {
    return row.upos().equals(WordLine.BLANK) ? row.xpos() : row.upos() + ":" + row.xpos();
  }

  private void checkMorphemes(WordLine row) {
    List<String> tags = row.tags();
    List<String> forms = block.forms(row);
    boolean isPaired = forms.size() == tags.size();
    // A CoNLL-U lemma need not list the morphemes: it may be the bare stem.
    boolean isStem = block.format() == TreebankFormat.CONLLU && forms.size() == 1;
    boolean mayDiffer =
        isStem || row.lemma().equals(WordLine.BLANK) || row.xpos().equals(WordLine.BLANK);
    if (!isPaired && !mayDiffer) {
      report(row, "'" + row.lemma() + "' does not have a morpheme for each tag of " + row.xpos());
    }
    if (row.head() != WordLine.NO_HEAD) {
      judge(
          Level.WORDS,
          row,
          IntStream.range(0, tags.size())
              .mapToObj(i -> new PatternSymbol(isPaired ? forms.get(i) : "", tags.get(i)))
              .toList());
    }
  }

  private void judge(Level level, WordLine row, List<PatternSymbol> symbols) {
    patterns
        .judge(level, row.relation(), symbols)
        .ifPresent(
            objection ->
                findings.add(
                    new Finding(
                        row.line(),
                        objection.text(),
                        objection.safeLabel().map(label -> relabel(row, label)).stream()
                            .toList())));
  }

  private Edit relabel(WordLine row, String label) {
    String line = lines.get((int) row.line() - 1);
    int column = block.format() == TreebankFormat.KLUE ? KLUE_RELATION : CONLLU_RELATION;
    int begin = 0;
    for (int i = 0; i < column; i++) {
      begin = line.indexOf('\t', begin) + 1;
    }
    int end = line.indexOf('\t', begin);
    return new Edit(row.line(), begin, (end < 0 ? line.length() : end) - begin, label);
  }

  private void checkTree() {
    int roots = 0;
    int[] firstReachedFrom = new int[rows.size() + 1];
    for (int start = 1; start <= rows.size(); start++) {
      WordLine row = rows.get(start - 1);
      if (row.head() == WordLine.NO_HEAD) {
        report(row, "The word has no head");
      } else if (row.head() == 0 && ++roots > 1) {
        report(row, "The sentence has a root already");
      }
      int word = start;
      for (; word > 0 && firstReachedFrom[word] == 0; word = rows.get(word - 1).head()) {
        firstReachedFrom[word] = start;
      }
      if (word > 0 && firstReachedFrom[word] == start) {
        report(rows.get(word - 1), "The heads lead from this word back to it");
      }
    }
  }

  /** Of arcs that point right, as the Sejong scheme's all do. */
  private void checkCrossing() {
    Deque<WordLine> open = new ArrayDeque<>();
    for (int word = 1; word <= rows.size(); word++) {
      while (!open.isEmpty() && open.peek().head() <= word) {
        open.pop();
      }
      WordLine row = rows.get(word - 1);
      if (!open.isEmpty() && row.head() > open.peek().head()) {
        report(row, "The arc crosses that of line " + open.peek().line());
      } else if (row.head() > word) {
        open.push(row);
      }
    }
  }

  private void report(WordLine row, String text) {
    findings.add(new Finding(row.line(), text, List.of()));
  }
}
