package org.madinlp.morph.lattice;

import org.jspecify.annotations.Nullable;
import org.madinlp.morph.lexicon.Edition;

/** A morpheme that a word may contain: a lexeme between two states. */
public final class Edge {
  static final Edge SPACE = new Edge(Lexeme.SPACE, new LatticeNode(0, 0), new LatticeNode(0, 0));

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
  int upToHere = Pruner.IMPOSSIBLE;

  int fromHere;

  /** The next edge out of the same state. */
  @Nullable Edge sibling;

  private final Prefix form;
  private final Edition edition;
  private @Nullable Lexeme lexeme;

  /** A lexeme that the lattice has yet to score. */
  Edge(Lexeme lexeme, LatticeNode from, LatticeNode to) {
    this(Prefix.EMPTY, lexeme.tag, lexeme.edition, from, to);
    this.lexeme = lexeme;
  }

  /** A reading of a form, which has its score. */
  static Edge scored(Prefix form, int tag, Edition edition, LatticeNode from, LatticeNode to) {
    Edge edge = new Edge(form, tag, edition, from, to);
    edge.score = form.score(tag);
    return edge;
  }

  private Edge(Prefix form, int tag, Edition edition, LatticeNode from, LatticeNode to) {
    this.form = form;
    this.tag = tag;
    this.edition = edition;
    this.from = from;
    this.to = to;
    this.begin = from.nextBegin;
    this.end = to.previousEnd;
  }

  /** It is unpacked when first asked for, since most edges are pruned before that. */
  public Lexeme lexeme() {
    if (lexeme == null) {
      lexeme = form.lexeme(tag, edition);
    }
    return lexeme;
  }

  boolean isLostCopula() {
    return from == to;
  }

  /** Whether the base form is just the text from {@link #begin} to {@link #end}. */
  boolean isSpelt(String text) {
    String given = lexeme().form;
    if (given != null) {
      return given.length() == end - begin && text.startsWith(given, begin);
    }
    return from.head == 0 && to.tail == 0 && from.position == begin && to.at == end;
  }

  /** The base form: what the rules restore at either end, and the text between. */
  String form(String text) {
    String given = lexeme().form;
    if (given != null) {
      return given;
    }
    if (from.head == 0 && to.tail == 0) {
      return text.substring(from.position, to.at);
    }
    char[] letters = new char[to.at - from.position + 3];
    int length = 0;
    letters[length] = from.head;
    length += from.head == 0 ? 0 : 1;
    text.getChars(from.position, to.at, letters, length);
    length += to.at - from.position;
    letters[length] = to.tail;
    letters[length + 1] = to.secondTail;
    return new String(letters, 0, length + to.tailLength());
  }
}
