package org.madinlp.morph;

import org.jspecify.annotations.Nullable;
import org.madinlp.sentence.Tag;

/** A morpheme that an eojeol may contain, with all that {@link WordFeatures} asks about it. */
final class Edge {
  /** Where a morpheme comes from. */
  static final int SEEN = 0;

  static final int LISTED = 1;
  static final int UNKNOWN = 2;
  static final int SYMBOL = 3;

  /** Stands for the space on either side of an eojeol. */
  static final Edge SPACE = new Edge(Tags.EDGE, new State(0, 0), new State(0, 0));

  final int tag;
  final State from;
  final State to;

  int origin = UNKNOWN;

  /** The morpheme's identity. */
  int identity;

  /** Its identity if the treebanks have it, and otherwise {@link Keys#unseen}. */
  int key;

  /** Its form, unless that is to be read off the text. */
  @Nullable String form;

  int begin;
  int end;
  int length;
  char first;
  char beforeLast;
  char last;

  int primaryCount;
  int secondaryCount;
  int cost = Listing.UNLISTED;
  Listing listing = Listing.NONE;

  /** What a user's entry gains over the model's own readings. */
  float bonus;

  /** Where the URL or hashtag that this edge opens may run on to; 0 for all else. */
  int addressEnd;

  /** The next edge out of the same state. */
  @Nullable Edge sibling;

  Edge(int tag, State from, State to) {
    this.tag = tag;
    this.from = from;
    this.to = to;
    this.begin = from.nextBegin;
    this.end = to.previousEnd;
  }

  /** An edge whose form is given and not spelt by the text. */
  static Edge of(String form, Tag tag, State from, State to) {
    Edge edge = new Edge(tag.id(), from, to);
    edge.form = form;
    edge.identity = Keys.morpheme(form, tag);
    edge.key = edge.identity;
    edge.origin = SEEN;
    edge.length = form.length();
    edge.first = form.charAt(0);
    edge.last = form.charAt(form.length() - 1);
    return edge;
  }

  /** The base form: what the rules restore at either end, and the text between. */
  String form(String text) {
    if (form != null) {
      return form;
    }
    String body = text.substring(from.position, to.at);
    return from.head == 0 && to.tail.isEmpty()
        ? body
        : (from.head == 0 ? "" : String.valueOf(from.head)) + body + to.tail;
  }
}
