package org.madinlp.morph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.madinlp.segment.Spans;
import org.madinlp.sentence.Tag;

/**
 * One reading of an eojeol, cut loose from its lattice so that it can be cached: its morphemes, and
 * what {@link ContextFeatures} asks about it. Immutable.
 */
final class Analysis {
  private static final long MARKS = Tags.parse("SF SP SS SE SO");
  private static final long BOUND = Tags.parse("J E XS VCP VX SF SP SS SE SO");
  private static final long AFTER_NAMES = Tags.parse("J VCP");

  /** Stands before and after a sentence. */
  static final Analysis BORDER = new Analysis(new Edge[] {Edge.SPACE}, "", 0);

  final float score;

  /** The outermost morphemes, punctuation aside. */
  final byte firstTag;

  final byte secondTag;
  final byte beforeLastTag;
  final byte lastTag;
  final int firstKey;
  final int secondKey;
  final int beforeLastKey;
  final int lastKey;

  /** The last content morpheme. */
  final int headKey;

  final int headIdentity;
  final byte headTag;

  /** The key of the punctuation mark at the end, or 0. */
  final int mark;

  /** All the tags as one key. */
  final int pattern;

  /** How many morphemes at the start come from one user entry. */
  final byte userMorphemes;

  private final String[] forms;

  /** The tag, begin and end of each morpheme. */
  private final int[] cells;

  Analysis(Edge[] edges, String text, float score) {
    this.score = score;
    int first = 0;
    int last = edges.length - 1;
    while (last > 0 && isAny(MARKS, edges[last])) {
      last--;
    }
    while (first < last && isAny(MARKS, edges[first])) {
      first++;
    }
    int head = last;
    while (head > first && isAny(BOUND, edges[head])) {
      head--;
    }
    Edge second = first < last ? edges[first + 1] : Edge.SPACE;
    Edge beforeLast = first < last ? edges[last - 1] : Edge.SPACE;
    firstTag = (byte) edges[first].tag;
    firstKey = edges[first].key;
    secondTag = (byte) second.tag;
    secondKey = second.key;
    beforeLastTag = (byte) beforeLast.tag;
    beforeLastKey = beforeLast.key;
    lastTag = (byte) edges[last].tag;
    lastKey = edges[last].key;
    headTag = (byte) edges[head].tag;
    headKey = edges[head].key;
    headIdentity = edges[head].identity;
    mark = last < edges.length - 1 ? edges[last + 1].key : 0;
    int tags = Keys.EMPTY_FORM;
    for (int i = head; i <= last; i++) {
      tags = Keys.extend(tags, (char) edges[i].tag);
    }
    pattern = tags;
    int pieces = edges[0].bonus > 0 ? 1 : 0;
    while (pieces > 0 && edges[pieces - 1].to.isFixed) {
      pieces++;
    }
    userMorphemes = (byte) pieces;

    String[] allForms = new String[edges.length];
    int[] allCells = new int[3 * edges.length];
    int size = 0;
    for (int i = 0; i < edges.length; i++, size++) {
      Edge edge = edges[i];
      boolean isAddress = edge.addressEnd > 0;
      i = isAddress ? lastOfAddress(edges, i, text) : i;
      allForms[size] = isAddress ? text.substring(edge.begin, edges[i].end) : edge.form(text);
      allCells[3 * size] = isAddress ? Tag.SL.id() : edge.tag;
      allCells[3 * size + 1] = edge.begin;
      allCells[3 * size + 2] = edges[i].end;
    }
    forms = size == edges.length ? allForms : Arrays.copyOf(allForms, size);
    cells = allCells;
  }

  static Analysis of(Path path, String text) {
    Edge[] edges = path.edges();
    // The path's last step is the space after the eojeol.
    return new Analysis(Arrays.copyOf(edges, edges.length - 1), text, path.score());
  }

  /** Each token as one NA, for the rare eojeol whose every path fell out of the beam. */
  static Analysis unanalysable(String text) {
    List<Edge> edges = new ArrayList<>();
    int begin = 0;
    for (String token : text.split(String.valueOf(Lattice.TOKEN_BREAK), -1)) {
      int end = begin + token.length();
      if (end > begin) {
        edges.add(Edge.of(token, Tag.NA, new State(begin, begin), new State(end, end)));
      }
      begin = end + 1;
    }
    return new Analysis(edges.toArray(Edge[]::new), text, 0);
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

  /** The last edge of a hashtag or URL that ends in syllables: all but its closing particles. */
  private static int lastOfAddress(Edge[] edges, int first, String text) {
    int shortest = Spans.shortestEnd(text, edges[first].begin, edges[first].addressEnd);
    int last = first;
    boolean isInflection = false;
    for (int i = first + 1; i < edges.length && edges[i].begin < edges[first].addressEnd; i++) {
      boolean opens =
          isAny(AFTER_NAMES, edges[i])
              && edges[i].length > 0
              && edges[i].begin >= Math.max(shortest, edges[i - 1].end);
      isInflection = opens || (isInflection && isAny(BOUND, edges[i]));
      last = isInflection ? last : i;
    }
    return last;
  }

  private static boolean isAny(long tags, Edge edge) {
    return Tags.has(tags, edge.tag);
  }
}
