package org.madinlp.treebank.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import org.madinlp.treebank.check.Finding.Edit;

/** What the checker found in one file. */
public final class CheckReport {
  private final String file;
  private final List<String> lines;
  private final int sentences;
  private final List<Finding> findings;

  CheckReport(String file, List<String> lines, int sentences, List<Finding> findings) {
    this.file = file;
    this.lines = lines;
    this.sentences = sentences;
    this.findings = findings.stream().sorted(Comparator.comparingLong(Finding::line)).toList();
  }

  public int sentences() {
    return sentences;
  }

  /** A line for each finding, in the order of the file, that starts with {@code FILE:LINE:}. */
  public List<String> findings() {
    return findings.stream().map(f -> file + ":" + f.line() + ": " + f.text()).toList();
  }

  /** How many findings have a safe correction. */
  public long fixable() {
    return findings.stream().filter(finding -> !finding.edits().isEmpty()).count();
  }

  /** The file's lines with the safe corrections made, and all else as it was. */
  public List<String> fixedLines() {
    // Of two edits to one label the first stays; going backwards keeps the other columns true.
    TreeSet<Edit> edits =
        new TreeSet<>(Comparator.comparingLong(Edit::line).thenComparingInt(Edit::column));
    findings.forEach(finding -> edits.addAll(finding.edits()));
    List<String> fixed = new ArrayList<>(lines);
    for (Edit edit : edits.descendingSet()) {
      int index = (int) edit.line() - 1;
      String line = fixed.get(index);
      String rest = line.substring(edit.column() + edit.length());
      fixed.set(index, line.substring(0, edit.column()) + edit.replacement() + rest);
    }
    return fixed;
  }
}
