package org.madinlp.treebank.check;

import java.util.List;

/**
 * Something suspicious on a line of a treebank.
 *
 * @param edits those that correct it, if that is safe
 */
record Finding(long line, String text, List<Edit> edits) {
  /** Replaces some characters of a line; lines count from 1 and columns from 0. */
  record Edit(long line, int column, int length, String replacement) {}
}
