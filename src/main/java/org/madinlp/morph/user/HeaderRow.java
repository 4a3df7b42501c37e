package org.madinlp.morph.user;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * The row in which a spreadsheet names its columns.
 *
 * @param word the index of the column of words
 * @param tag the index of the column of tags, or -1
 * @param entityType the index of the column of entity types, or -1
 */
record HeaderRow(char delimiter, int word, int tag, int entityType) {
  private static final Set<String> WORD_HEADINGS =
      Set.of("word", "form", "surface", "term", "단어", "용어", "어휘", "표제어", "표층형", "표면형", "형태", "형태소");
  private static final Set<String> TAG_HEADINGS =
      Set.of("tag", "pos", "postag", "partofspeech", "품사", "태그", "품사태그");
  private static final Set<String> ENTITY_HEADINGS =
      Set.of("entity", "entitytype", "ner", "개체", "개체명", "개체유형", "개체명유형");

  /** Reads a row that has no tag in it. Only a file's first row may lack the heading of tags. */
  static Optional<HeaderRow> of(List<String> cells, char delimiter, boolean isFirst) {
    List<String> headings =
        cells.stream().map(cell -> cell.replaceAll("[ _-]", "").toLowerCase(Locale.ROOT)).toList();
    int word = indexOf(headings, WORD_HEADINGS);
    int tag = indexOf(headings, TAG_HEADINGS);
    if (headings.stream().filter(heading -> !heading.isEmpty()).count() < 2
        || (tag < 0 && (word < 0 || !isFirst))) {
      return Optional.empty();
    }
    int besideTag = tag == 0 || headings.get(Math.max(tag - 1, 0)).isEmpty() ? tag + 1 : tag - 1;
    return Optional.of(
        new HeaderRow(
            delimiter, word < 0 ? besideTag : word, tag, indexOf(headings, ENTITY_HEADINGS)));
  }

  String wordOf(List<String> cells) {
    return word < cells.size() ? cells.get(word) : "";
  }

  String tagOf(List<String> cells) {
    return tag >= 0 && tag < cells.size() ? cells.get(tag) : "";
  }

  String entityTypeOf(List<String> cells) {
    return entityType >= 0 && entityType < cells.size() ? cells.get(entityType) : "";
  }

  private static int indexOf(List<String> headings, Set<String> names) {
    return headings.stream().filter(names::contains).findFirst().map(headings::indexOf).orElse(-1);
  }
}
