package org.madinlp.constituency.shiftreduce;

import java.util.List;
import org.madinlp.learn.ModelReader;
import org.madinlp.learn.ModelWriter;

/**
 * One step of a parse, such as {@code REDUCE 2 TO S AS _SBJ HEAD}. A role is {@link #HEAD}, {@link
 * #PLAIN}, or the function tags that it adds to a category, with the treebank's own separator.
 *
 * @param count how many frames are reduced, or before which occurrence of a tag a word is split
 * @param category of the new frame, or the tag to split before; see {@link Kind} for the empty one
 * @param roles one for each frame that is reduced, or that of the finished tree
 */
record Action(Kind kind, int count, String category, List<String> roles) {
  /** The role of a last child that has whatever function its parent comes to have. */
  static final String HEAD = "HEAD";

  /** The role of a child without function tags. */
  static final String PLAIN = "PLAIN";

  static final Action PREFER = new Action(Kind.PREFER, 0, "", List.of());
  static final Action DISMISS = new Action(Kind.DISMISS, 0, "", List.of());

  enum Kind {
    /** Pushes the next word as a phrase, or without a category as loose morphemes. */
    SHIFT,
    /** Cuts the next word in two, where the treebank ends a phrase inside it. */
    SPLIT,
    /** Makes a phrase of the top frames. Without a category, it has that of the last one. */
    REDUCE,
    /** Ends the parse. */
    DONE,
    /** Replaces the analysis of the next word with its rival. */
    PREFER,
    /** Drops the rival, so that the next one is weighed. */
    DISMISS
  }

  static Action shift(String category) {
    return new Action(Kind.SHIFT, 0, category, List.of());
  }

  static Action split(String tag, int occurrence) {
    return new Action(Kind.SPLIT, occurrence, tag, List.of());
  }

  static Action reduce(String category, List<String> roles) {
    return new Action(Kind.REDUCE, roles.size(), category, List.copyOf(roles));
  }

  static Action done(String role) {
    return new Action(Kind.DONE, 0, "", List.of(role));
  }

  /** The action without its labels, which is what the parser decides first. */
  Action operation() {
    return new Action(kind, kind == Kind.REDUCE ? count : 0, "", List.of());
  }

  /** Whether this chooses among the analyses of a word. */
  boolean isChoice() {
    return kind == Kind.PREFER || kind == Kind.DISMISS;
  }

  /** Whether this takes up the next word, whose analysis must be settled by then. */
  boolean readsInput() {
    return kind == Kind.SHIFT || kind == Kind.SPLIT;
  }

  void write(ModelWriter out) {
    out.writeString(kind.name());
    out.writeInt(count);
    out.writeString(category);
    out.writeStrings(roles);
  }

  static Action read(ModelReader in) {
    return new Action(
        Kind.valueOf(in.readString()), in.readInt(), in.readString(), in.readStrings());
  }

  @Override
  public String toString() {
    String link = kind == Kind.REDUCE ? " TO " : kind == Kind.SPLIT ? " BEFORE " : " ";
    return kind
        + (count == 0 ? "" : " " + count)
        + (category.isEmpty() ? "" : link + category)
        + (roles.isEmpty() ? "" : " AS " + String.join(" ", roles));
  }
}
