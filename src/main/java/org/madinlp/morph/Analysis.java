package org.madinlp.morph;

import java.util.Arrays;
import org.madinlp.segment.Spans;
import org.madinlp.sentence.Tag;

/**
 * One reading of a word, cut loose from its lattice so that it can be cached: its morphemes, and
 * what {@link ContextFeatures} asks about it. Immutable.
 */
final class Analysis {
  private static final long BOUND = Tags.parse("J E XS VCP VX SF SP SS SE SO");
  private static final long AFTER_NAMES = Tags.parse("J VCP");

  /** Stands before and after a sentence. */
  static final Analysis BORDER = new Analysis(new Edge[] {Edge.SPACE}, "", false, 0);

  final float score;

  /** Whether the word follows another with marks but no space between. */
  final boolean isAttached;

  final byte firstTag;
  final byte secondTag;
  final byte beforeLastTag;
  final byte lastTag;
  final int firstKey;
  final int secondKey;
  final int beforeLastKey;
  final int lastKey;

  /** The last content morpheme. */
  final byte headTag;

  final int headKey;
  final int headForm;

  /** The tags from the head on, as one key. */
  final int pattern;

  /** How many morphemes at the start come from one user entry. */
  final byte userMorphemes;

  private final String[] forms;

  /** The tag, begin and end of each morpheme. */
  private final int[] cells;

  private Analysis(Edge[] edges, String text, boolean isAttached, float score) {
    this.score = score;
    this.isAttached = isAttached;
    int last = edges.length - 1;
    int head = last;
    while (head > 0 && Tags.has(BOUND, edges[head].tag)) {
      head--;
    }
    Lexeme second = last > 0 ? edges[1].lexeme : Lexeme.SPACE;
    Lexeme beforeLast = last > 0 ? edges[last - 1].lexeme : Lexeme.SPACE;
    firstTag = (byte) edges[0].tag;
    firstKey = edges[0].lexeme.key;
    secondTag = (byte) second.tag;
    secondKey = second.key;
    beforeLastTag = (byte) beforeLast.tag;
    beforeLastKey = beforeLast.key;
    lastTag = (byte) edges[last].tag;
    lastKey = edges[last].lexeme.key;
    headTag = (byte) edges[head].tag;
    headKey = edges[head].lexeme.key;
    headForm = edges[head].lexeme.formKey;
    pattern = pattern(edges, head);
    userMorphemes = (byte) userMorphemes(edges);

    String[] allForms = new String[edges.length];
    cells = new int[3 * edges.length];
    int size = 0;
    for (int i = 0; i < edges.length; i++, size++) {
      Edge edge = edges[i];
      boolean isAddress = edge.addressEnd > 0;
      i = isAddress ? lastOfAddress(edges, i, text) : i;
      allForms[size] = isAddress ? text.substring(edge.begin, edges[i].end) : edge.form(text);
      cells[3 * size] = isAddress ? Tag.SL.id() : edge.tag;
      cells[3 * size + 1] = edge.begin;
      cells[3 * size + 2] = edges[i].end;
    }
    forms = size == edges.length ? allForms : Arrays.copyOf(allForms, size);
  }

  /** The analysis of a complete path, whose last step is the space after the word. */
  static Analysis of(Path path, String text) {
    Edge[] edges = path.edges();
    boolean isAttached = text.charAt(0) == Lattice.ATTACHED;
    Edge[] morphemes = Arrays.copyOfRange(edges, isAttached ? 1 : 0, edges.length - 1);
    return new Analysis(morphemes, text, isAttached, path.score());
  }

  /** The whole word as one NA, should its every path fall out of the beam. */
  static Analysis unanalysable(String text) {
    int begin = text.charAt(0) == Lattice.ATTACHED ? 1 : 0;
    Lexeme whole = Lexeme.of(text.substring(begin), Tag.NA);
    Edge edge = new Edge(whole, new State(begin, begin), new State(text.length(), text.length()));
    return new Analysis(new Edge[] {edge}, text, begin > 0, 0);
  }

  int size() {
    return forms.length;
  }

  String form(int index) {
    return forms[index];
  }

  Tag tag(int index) {
    return Tags.byId(cells[3 * index]);
  }

  int begin(int index) {
    return cells[3 * index + 1];
  }

  int end(int index) {
    return cells[3 * index + 2];
  }

  boolean hasStem() {
    return headTag == Tag.VV.id() || headTag == Tag.VA.id();
  }

  boolean isModifyingStem() {
    return hasStem() && lastTag == Tag.ETM.id();
  }

  /** The key of the head with the tag of what closes the word: 길 as an object. */
  int phrase() {
    return Keys.extend(headForm, (char) lastTag);
  }

  private static int pattern(Edge[] edges, int head) {
    int tags = Keys.extend(Keys.EMPTY_FORM, head > 0 ? '+' : ' ');
    for (int i = head; i < edges.length; i++) {
      tags = Keys.extend(tags, (char) edges[i].tag);
    }
    return tags;
  }

  private static int userMorphemes(Edge[] edges) {
    int count = edges[0].bonus > 0 ? 1 : 0;
    while (count > 0 && edges[count - 1].to.isFixed) {
      count++;
    }
    return count;
  }

  /** The last edge of a hashtag or URL that ends in syllables: all but its closing particles. */
  private static int lastOfAddress(Edge[] edges, int first, String text) {
    int end = edges[first].addressEnd;
    int shortest = Spans.shortestEnd(text, edges[first].begin, end);
    int last = first;
    boolean isInflection = false;
    for (int i = first + 1; i < edges.length && edges[i].begin < end; i++) {
      Edge edge = edges[i];
      boolean isWritten =
          edge.lexeme.length > 0 && edge.begin >= Math.max(shortest, edges[i - 1].end);
      isInflection =
          (isWritten && Tags.has(AFTER_NAMES, edge.tag))
              || (isInflection && Tags.has(BOUND, edge.tag));
      last = isInflection ? last : i;
    }
    return last;
  }
}
