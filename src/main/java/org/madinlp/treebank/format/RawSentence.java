package org.madinlp.treebank.format;

import java.util.List;
import java.util.Optional;

/**
 * One sentence of a treebank as its file has it, whatever its language and tag set. Writing it back
 * loses no column and no comment.
 *
 * @param rows the words; never empty
 * @param asides the other lines, in order
 */
public record RawSentence(TreebankFormat format, List<WordLine> rows, List<Aside> asides) {
  /**
   * A comment, a multiword range or an empty node.
   *
   * @param position how many words come before it
   */
  public record Aside(int position, String line) {
    public boolean isComment() {
      return line.startsWith("#");
    }
  }

  /** Copies the lists. */
  public RawSentence {
    rows = List.copyOf(rows);
    asides = List.copyOf(asides);
  }

  /** This sentence with as many other words. */
  public RawSentence withRows(List<WordLine> rows) {
    return new RawSentence(format, rows, asides);
  }

  /** The sentence's name: {@code sent_id}, or what precedes the tab in KLUE's last comment. */
  public Optional<String> id() {
    return format == TreebankFormat.CONLLU ? comment("sent_id") : klueId();
  }

  /** The value of a comment {@code # key = value}. */
  public Optional<String> comment(String key) {
    for (Aside aside : asides) {
      String line = aside.line();
      int equals = line.indexOf('=');
      if (aside.isComment() && equals > 0 && trim(line.substring(1, equals)).equals(key)) {
        return Optional.of(trim(line.substring(equals + 1))).filter(value -> !value.isEmpty());
      }
    }
    return Optional.empty();
  }

  /** The forms of a word's morphemes, which need not be as many as its tags. */
  public List<String> forms(WordLine row) {
    return format == TreebankFormat.KLUE
        ? WordLine.split(row.lemma(), ' ').stream().filter(form -> !form.isEmpty()).toList()
        : JoinedForms.split(row.lemma(), row.form(), row.tags().size());
  }

  /** Appends the sentence's lines and the blank line after them. */
  public void appendTo(StringBuilder out) {
    int next = 0;
    for (int position = 0; position <= rows.size(); position++) {
      for (; next < asides.size() && asides.get(next).position() == position; next++) {
        out.append(asides.get(next).line()).append('\n');
      }
      if (position < rows.size()) {
        out.append(position + 1).append('\t');
        out.append(String.join("\t", columns(rows.get(position)))).append('\n');
      }
    }
    out.append('\n');
  }

  private List<String> columns(WordLine row) {
    String head = row.head() == WordLine.NO_HEAD ? WordLine.BLANK : Integer.toString(row.head());
    return format == TreebankFormat.KLUE
        ? List.of(row.form(), row.lemma(), row.xpos(), head, row.relation())
        : List.of(
            row.form(),
            row.lemma(),
            row.upos(),
            row.xpos(),
            row.features(),
            head,
            row.relation(),
            row.enhanced(),
            row.misc());
  }

  /** Unlike {@link String#strip}, also removes the no-break spaces that pasted text brings. */
  private static String trim(String text) {
    int begin = 0;
    int end = text.length();
    while (begin < end && isSpace(text.charAt(begin))) {
      begin++;
    }
    while (begin < end && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(begin, end);
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }

  private Optional<String> klueId() {
    String id = "";
    for (Aside aside : asides) {
      int tab = aside.line().indexOf('\t');
      if (aside.line().startsWith("##") && tab > 0) {
        id = trim(aside.line().substring(2, tab));
      }
    }
    // The official file opens with a legend of the columns, "## name : INDEX<tab>WORD_FORM...".
    return id.isEmpty() || id.contains(" : ") ? Optional.empty() : Optional.of(id);
  }
}
