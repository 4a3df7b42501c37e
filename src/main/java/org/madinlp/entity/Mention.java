package org.madinlp.entity;

import org.jspecify.annotations.Nullable;

/**
 * An entity as a span of {@link Letters}.
 *
 * @param isCertain whether its spelling leaves no doubt of its span and type, as in 2027-06-30
 */
record Mention(
    int begin,
    int end,
    String type,
    @Nullable String value,
    @Nullable String unit,
    boolean isCertain) {
  static final String DATE = "DT";
  static final String TIME = "TI";
  static final String QUANTITY = "QT";

  Mention(int begin, int end, String type) {
    this(begin, end, type, null, null, false);
  }

  boolean isName() {
    return !type.equals(DATE) && !type.equals(TIME) && !type.equals(QUANTITY);
  }

  int length() {
    return end - begin;
  }

  boolean covers(Mention other) {
    return begin <= other.begin && other.end <= end;
  }

  Mention withValue(@Nullable String newValue, @Nullable String newUnit) {
    return new Mention(begin, end, type, newValue, newValue == null ? null : newUnit, isCertain);
  }
}
