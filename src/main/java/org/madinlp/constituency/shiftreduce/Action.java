package org.madinlp.constituency.shiftreduce;

import java.util.List;
import org.madinlp.learn.ModelReader;
import org.madinlp.learn.ModelWriter;

/**
 * One step of a parse, such as {@code REDUCE 2 TO S AS _SBJ HEAD}. A role is {@link #HEAD}, {@link
 * #PLAIN}, or the function tags that it adds to a category, with the treebank's own separator.
 *
 * @param count how many frames are reduced; before which occurrence of a tag a word is divided; or
 *     how many letters from its end a morpheme is split
 * @param category of the new frame; the tag to divide before; or that of a new morpheme. See {@link
 *     Kind} for the empty one
 * @param roles one for each frame that is reduced, or that of the finished tree. A split has the
 *     tag of its left part and its conjugation rule here
 */
record Action(Kind kind, int count, String category, List<String> roles) {
  /** The role of a last child that has whatever function its parent comes to have. */
  static final String HEAD = "HEAD";

  /** The role of a child without function tags. */
  static final String PLAIN = "PLAIN";

  static final Action PREFER = new Action(Kind.PREFER, 0, "", List.of());
  static final Action DISMISS = new Action(Kind.DISMISS, 0, "", List.of());

  static final Action KEEP = new Action(Kind.KEEP, 0, "", List.of());

  enum Kind {
    /** Pushes the next word as a phrase, or without a category as loose morphemes. */
    SHIFT,
    /** Cuts the next word in two, where the treebank ends a phrase inside it. */
    DIVIDE,
    /** Makes a phrase of the top frames. Without a category, it has that of the last one. */
    REDUCE,
    /** Ends the parse. */
    DONE,
    /** Replaces the analysis of the next word with its rival. */
    PREFER,
    /** Drops the rival, so that the next one is weighed. */
    DISMISS,
    /** Leaves the morpheme in focus as it is. */
    KEEP,
    /** Gives it another tag. */
    RETAG,
    /** Joins it to the one before. */
    MERGE,
    /** Cuts it in two, perhaps inside a syllable. */
    SPLIT
  }

  /** What an action decides. Each has its own decision trees, and features that only it may ask. */
  enum Decision {
    /** The tree. */
    PARSE,
    /** Which of the offered analyses the next word has. */
    CHOICE,
    /** How that analysis has to be changed. */
    REPAIR
  }

  static Action shift(String category) {
    return new Action(Kind.SHIFT, 0, category, List.of());
  }

  static Action divide(String tag, int occurrence) {
    return new Action(Kind.DIVIDE, occurrence, tag, List.of());
  }

  static Action retag(String tag) {
    return new Action(Kind.RETAG, 0, tag, List.of());
  }

  static Action merge(String tag) {
    return new Action(Kind.MERGE, 0, tag, List.of());
  }

  static Action split(int letters, String rule, String leftTag, String rightTag) {
    return new Action(Kind.SPLIT, letters, rightTag, List.of(leftTag, rule));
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

  Decision decision() {
    return switch (kind) {
      case SHIFT, DIVIDE, REDUCE, DONE -> Decision.PARSE;
      case PREFER, DISMISS -> Decision.CHOICE;
      case KEEP, RETAG, MERGE, SPLIT -> Decision.REPAIR;
    };
  }

  /** Whether this takes up the next word, whose analysis must be settled by then. */
  boolean readsInput() {
    return kind == Kind.SHIFT || kind == Kind.DIVIDE;
  }

  void write(ModelWriter out) {
    out.writeString(kind.name());
    out.writeInt(count);
    out.writeString(category);
    out.writeStrings(roles);
  }

  static Action read(ModelReader in) {
    String name = in.readString();
    Kind kind = in.version() == 1 && name.equals("SPLIT") ? Kind.DIVIDE : Kind.valueOf(name);
    Action action = new Action(kind, in.readInt(), in.readString(), in.readStrings());
    in.require(kind != Kind.SPLIT || action.roles.size() == 2, "a split has no left part");
    return action;
  }

  @Override
  public String toString() {
    if (kind == Kind.SPLIT) {
      String place = roles.get(1).isEmpty() ? " BEFORE " : " INSIDE ";
      return kind + place + count + " TO " + roles.get(0) + " " + category;
    }
    String link = kind == Kind.SHIFT ? " " : kind == Kind.DIVIDE ? " BEFORE " : " TO ";
    return kind
        + (count == 0 ? "" : " " + count)
        + (category.isEmpty() ? "" : link + category)
        + (roles.isEmpty() ? "" : " AS " + String.join(" ", roles));
  }
}
