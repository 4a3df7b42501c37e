package org.madinlp.morph.lattice;

import org.jspecify.annotations.Nullable;

/** A morpheme that a word may contain: a lexeme between two states. */
public final class Edge {
  static final Edge SPACE = new Edge(Lexeme.SPACE, new LatticeNode(0, 0), new LatticeNode(0, 0));

  public final Lexeme lexeme;
  public final int tag;
  final LatticeNode from;
  final LatticeNode to;

  int begin;
  int end;

  /** The lexeme's score, and what a user's entry gains over the model's own readings. */
  float score;

  /** Whether it begins a user's entry. */
  boolean isUsers;

  /** Whether it begins a reading that only the sentence can rule out: see {@link Pruner}. */
  boolean isRival;

  /** Where the URL or hashtag that this edge opens may run on to; 0 for all else. */
  int addressEnd;

  /** Whether the copula may go unwritten after this morpheme. */
  boolean mayLoseCopula;

  /** The {@link Pruner}'s best scores of what comes before this edge, and of it and all after. */
  float upToHere = Float.NEGATIVE_INFINITY;

  float fromHere;

  /** The next edge out of the same state. */
  @Nullable Edge sibling;

  Edge(Lexeme lexeme, LatticeNode from, LatticeNode to) {
    this(lexeme, lexeme.tag, lexeme.score, from, to);
  }

  /** Does not read the lexeme, which is seldom in the processor's cache: most edges are pruned. */
  Edge(Lexeme lexeme, int tag, float score, LatticeNode from, LatticeNode to) {
    this.lexeme = lexeme;
    this.tag = tag;
    this.score = score;
    this.from = from;
    this.to = to;
    this.begin = from.nextBegin;
    this.end = to.previousEnd;
  }

  /** Whether the base form is just the text from {@link #begin} to {@link #end}. */
  boolean isSpelt(String text) {
    if (lexeme.form != null) {
      return lexeme.form.length() == end - begin && text.startsWith(lexeme.form, begin);
    }
    return from.head == 0 && to.tail.isEmpty() && from.position == begin && to.at == end;
  }

  /** The base form: what the rules restore at either end, and the text between. */
  String form(String text) {
    if (lexeme.form != null) {
      return lexeme.form;
    }
    String body = text.substring(from.position, to.at);
    return from.head == 0 && to.tail.isEmpty()
        ? body
        : (from.head == 0 ? "" : String.valueOf(from.head)) + body + to.tail;
  }
}
