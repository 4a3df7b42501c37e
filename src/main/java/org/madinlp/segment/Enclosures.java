package org.madinlp.segment;

import java.util.Arrays;

/** Pairs the quotes and brackets of a passage. A mark with no partner encloses nothing. */
final class Enclosures {
  /** The partner of a token that has none. */
  static final int NONE = -1;

  /** Two marks further apart than this many characters are more likely two strays than a pair. */
  static final int MAX_LENGTH = 1000;

  private static final int MAX_DEPTH = 16;

  private final Passage passage;
  private final int[] partners;
  private final int[] open = new int[MAX_DEPTH];
  private int depth;

  Enclosures(Passage passage) {
    this.passage = passage;
    partners = new int[passage.size()];
    Arrays.fill(partners, NONE);
    for (int token = 0; token < passage.size(); token++) {
      if (depth > 0 && passage.startsLine(token) && ListMarkers.opensItem(passage, token)) {
        depth = 0;
      }
      if (passage.kind(token).isPaired()) {
        visit(token);
      }
    }
  }

  int partner(int token) {
    return partners[token];
  }

  /** Whether a token closes a pair, or would if its partner were there. */
  boolean closes(int token) {
    if (partners[token] != NONE) {
      return partners[token] < token;
    }
    return passage.kind(token).isPaired()
        && (!Marks.canOpen(passage.first(token)) || !passage.isGlued(token + 1))
        && Marks.openerOf(passage.first(token)) != 0;
  }

  private void visit(int token) {
    char mark = passage.first(token);
    int level = levelClosedBy(token);
    if (level != NONE && mayClose(token)) {
      partners[token] = open[level];
      partners[open[level]] = token;
      depth = level;
    } else if (Marks.canOpen(mark) && mayOpen(token)) {
      // Quotes of one shape do not nest, so the earlier one was never closed.
      int earlier = passage.kind(token) == TokenKind.SPEECH ? levelOfSpeech(mark) : level;
      depth = earlier != NONE ? earlier : depth;
      if (depth == MAX_DEPTH) {
        System.arraycopy(open, 1, open, 0, --depth);
      }
      open[depth++] = token;
    }
  }

  private int levelClosedBy(int token) {
    char mark = passage.first(token);
    for (int level = depth - 1; level >= 0; level--) {
      int opener = open[level];
      if (passage.begin(token) - passage.begin(opener) > MAX_LENGTH) {
        break;
      }
      if (Marks.openerOf(mark) != 0
          && straighten(passage.first(opener)) == straighten(Marks.openerOf(mark))) {
        return level;
      }
    }
    return NONE;
  }

  private int levelOfSpeech(char mark) {
    for (int level = depth - 1; level >= 0; level--) {
      if (passage.first(open[level]) == mark) {
        return level;
      }
    }
    return NONE;
  }

  /** People mix straight and curly quotes within one pair. */
  private static char straighten(char opener) {
    return switch (opener) {
      case '“' -> '"';
      case '‘', '`' -> '\'';
      default -> opener;
    };
  }

  private boolean mayClose(int token) {
    char mark = passage.first(token);
    if (mark == '>') {
      return passage.isGlued(token) && !passage.is(token - 1, '-') && !passage.is(token - 1, '=');
    }

    return !Marks.canOpen(mark) || passage.isGlued(token) || !passage.isGlued(token + 1);
  }

  private boolean mayOpen(int token) {
    char mark = passage.first(token);
    if (mark == '<') {
      return passage.isGlued(token + 1) && passage.kind(token + 1) != TokenKind.BULLET;
    }

    if (Marks.openerOf(mark) == 0 || !passage.isGlued(token)) {
      return true;
    }
    // Inches, minutes and English possessives: 15", 30', users'.
    return passage.isGlued(token + 1) && !Marks.isLatinOrDigit(passage.last(token - 1));
  }
}
