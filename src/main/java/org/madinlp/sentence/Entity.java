package org.madinlp.sentence;

import java.util.Optional;

/**
 * A name, a date, a time or an amount. It may begin and end inside a token, and has no particle.
 *
 * @param text the characters as the document has them
 * @param type {@code PS} (person), {@code LC} (place), {@code OG} (organisation), {@code DT}
 *     (date), {@code TI} (time), {@code QT} (quantity), or a type of the user's
 * @param begin where it starts in the document, in UTF-16 units
 * @param end where it ends, exclusive
 * @param value a date, time or duration in ISO 8601, or an exact number, if the text settles one
 * @param unit what the number counts, such as 원
 */
public record Entity(
    String text, String type, int begin, int end, Optional<String> value, Optional<String> unit) {
  /** An entity without a value, whose text starts at the given offset of its document. */
  public static Entity of(String text, String type, int begin) {
    return new Entity(text, type, begin, begin + text.length(), Optional.empty(), Optional.empty());
  }

  /** As in {@code 부산/LC} or {@code 오백만원/QT=5000000원}. */
  @Override
  public String toString() {
    return text + "/" + type + value.map(known -> "=" + known + unit.orElse("")).orElse("");
  }
}
