package org.madinlp.format.html;

import java.util.List;
import org.madinlp.text.Table;

/** What the tags and labels mean, in English and Korean. */
enum Glossary {
  TAGS("tags", "Morpheme tags", "형태소 태그"),
  LABELS("labels", "Sejong phrase types and functions", "세종 구문 태그와 기능 태그"),
  RELATIONS("relations", "Universal relations", "범용 의존 관계"),
  ENTITIES("entities", "Types of entities", "개체명 유형");

  /** The meaning of one tag or label. */
  record Entry(String name, String english, String korean) {}

  private final String id;
  private final String english;
  private final String korean;

  Glossary(String id, String english, String korean) {
    this.id = id;
    this.english = english;
    this.korean = korean;
  }

  /** The name and the titles of the list itself. */
  Entry title() {
    return new Entry(id, english, korean);
  }

  List<Entry> entries() {
    return Table.shipped("format/html/" + id + ".tsv").stream()
        .map(row -> new Entry(row.get(0), row.get(1), row.get(2)))
        .toList();
  }
}
