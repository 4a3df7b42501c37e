package org.madinlp.entity;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.madinlp.sentence.Tag;
import org.madinlp.text.Hangul;
import org.madinlp.text.Table;

/** Reads a number with its unit: money, measures, counts, fractions and simple spans of time. */
final class Amounts {
  private enum Kind {
    /** Beyond doubt with any numeral but a native one. */
    MEASURE,
    /** Takes any numeral. */
    COUNTER,
    /** Takes no native numeral: 세 조 is not 제3조. */
    ORDINAL,
    DATE,
    TIME
  }

  /** For a unit of time, {@code duration} is the ISO form with # for the number, or empty. */
  private record Unit(String name, Kind kind, String duration) {}

  private static final Map<String, Unit> UNITS = new HashMap<>();
  private static final Map<String, String> CURRENCY_SIGNS = new LinkedHashMap<>();
  private static final List<String> FOLLOWERS = new ArrayList<>();
  private static final int LONGEST_UNIT = 7;
  private static final List<String> MINUS = List.of("-", "−", "영하 ", "영하", "마이너스 ");
  private static final String RANGE_MARKS = "~∼〜-–";
  private static final Pattern FRACTION_BAR = Pattern.compile(" ?분의 ?");
  private static final Pattern PROVISION =
      Pattern.compile(
          "(?:제\\d{1,4}[조항호](?:의\\d{1,3})?){2,4}|제\\d{1,4}[조항호]의\\d{1,3}(?![\\d가-힣&&[^에의는은을를이가와과부까도로으]])");
  private static final BitSet FIRST_LETTERS = new BitSet();

  static {
    for (Table.Row row : Table.shipped("entity/units.tsv")) {
      String extra = row.size() > 2 ? row.get(2) : "";
      for (String word : row.words(1)) {
        switch (row.get(0)) {
          case "sign" -> CURRENCY_SIGNS.put(word, extra);
          case "follower" -> FOLLOWERS.add(word);
          default ->
              UNITS.put(
                  word, new Unit(word, Kind.valueOf(row.get(0).toUpperCase(Locale.ROOT)), extra));
        }
      }
    }
    Stream.concat(MINUS.stream(), CURRENCY_SIGNS.keySet().stream())
        .forEach(word -> FIRST_LETTERS.set(word.charAt(0)));
    FIRST_LETTERS.set('제');
  }

  private final Letters letters;
  private final String text;
  private final int begin;
  private final int limit;

  /** Whether the span is known to be an entity, so that any reading of all of it will do. */
  private final boolean isGiven;

  private Amounts(Letters letters, int begin, int limit, boolean isGiven) {
    this.letters = letters;
    this.text = letters.text;
    this.begin = begin;
    this.limit = limit;
    this.isGiven = isGiven;
  }

  static boolean mayStartWith(char c) {
    return Numeral.mayStartWith(c) || FIRST_LETTERS.get(c);
  }

  /** The amount that starts at an index, if spelling and morphemes show one. */
  static @Nullable Mention find(Letters letters, int begin) {
    return new Amounts(letters, begin, letters.length(), false).read();
  }

  /** All of a span as an amount, if it is one. */
  static @Nullable Mention readWhole(Letters letters, int begin, int end) {
    Mention found = new Amounts(letters, begin, end, true).read();
    return found != null && found.end() == end ? found : null;
  }

  private @Nullable Mention read() {
    if (text.charAt(begin) == '제') {
      return readOrdinal(skipSpace(begin + 1));
    }
    for (String minus : MINUS) {
      // A hyphen is a minus only before a digit, and after a space or a bracket.
      if (text.startsWith(minus, begin)
          && (minus.length() > 1 || isGiven || " ([".indexOf(letters.at(begin - 1)) >= 0)) {
        Mention amount = readUnsigned(begin + minus.length());
        if (amount != null && amount.type().equals(Mention.QUANTITY)) {
          String value = amount.value();
          return amount.withValue(
              value == null || value.equals("0") ? value : "-" + value, amount.unit());
        }
      }
    }
    return readUnsigned(begin);
  }

  /** In 제3조, 조 is an article and no power. 제3조의2제1항 is one entity, and has no one value. */
  private @Nullable Mention readOrdinal(int start) {
    if (!isGiven && !Numeral.isDigit(letters.at(start))) {
      return null;
    }
    Matcher provision = PROVISION.matcher(text).region(begin, limit);
    if (provision.lookingAt()) {
      return quantity(provision.end(), null, null, true);
    }
    for (Numeral number : Numeral.read(text, start, limit)) {
      Mention found =
          text.substring(start, number.end()).contains("조") ? null : withUnit(start, number);
      if (found != null) {
        return quantity(found.end(), found.value(), found.unit(), false);
      }
    }
    return null;
  }

  private @Nullable Mention readUnsigned(int start) {
    for (Map.Entry<String, String> sign : CURRENCY_SIGNS.entrySet()) {
      int after = start + sign.getKey().length();
      if (text.startsWith(sign.getKey(), start) && Numeral.isDigit(letters.at(skipSpace(after)))) {
        return readPrice(skipSpace(after), sign.getValue());
      }
    }
    for (Numeral number : Numeral.read(text, start, limit)) {
      Mention found = readFraction(number);
      found = found == null ? readRange(number) : found;
      found = found == null ? withUnit(start, number) : found;
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private @Nullable Mention readPrice(int start, String currency) {
    for (Numeral number : Numeral.read(text, start, limit)) {
      int end = number.end() + (text.startsWith(currency, number.end()) ? currency.length() : 0);
      if (end <= limit && endsWord(end, true)) {
        return quantity(end, plain(number.value()), currency, true);
      }
    }
    return null;
  }

  /** 100분의 30 is 0.3, and 3분의 1, which no decimal holds, is 1/3. */
  private @Nullable Mention readFraction(Numeral below) {
    if (letters.at(skipSpace(below.end())) != '분') {
      return null;
    }
    Matcher bar = FRACTION_BAR.matcher(text).region(below.end(), limit);
    for (Numeral above :
        bar.lookingAt() ? Numeral.read(text, bar.end(), limit) : List.<Numeral>of()) {
      // In 30분의 한 장면 and 10분의 2회, 분 is minutes.
      if (above.kind() != Numeral.Kind.NATIVE && endsWord(above.end(), true)) {
        return quantity(
            above.end(),
            ratio(above.value(), below.value()),
            null,
            above.kind() == Numeral.Kind.DIGITS);
      }
    }
    return null;
  }

  private static @Nullable String ratio(@Nullable BigDecimal above, @Nullable BigDecimal below) {
    if (above == null || below == null || below.signum() == 0) {
      return null;
    }
    try {
      return plain(above.divide(below));
    } catch (ArithmeticException endless) {
      return plain(above) + "/" + plain(below);
    }
  }

  /** 3~5명 is one entity, and has no one value. */
  private @Nullable Mention readRange(Numeral low) {
    int mark = skipSpace(low.end());
    int start = skipSpace(mark + 1);
    if (low.kind() != Numeral.Kind.DIGITS
        || RANGE_MARKS.indexOf(letters.at(mark)) < 0
        || !Numeral.isDigit(letters.at(start))) {
      return null;
    }
    for (Numeral high : Numeral.read(text, start, limit)) {
      Mention found = withUnit(start, high);
      if (found != null) {
        return new Mention(begin, found.end(), found.type());
      }
    }
    return null;
  }

  private @Nullable Mention withUnit(int start, Numeral number) {
    // 3조 may be an article, a team or three trillion.
    boolean hasArticle =
        number.kind() == Numeral.Kind.DIGITS && text.substring(start, number.end()).contains("조");
    if (isGiven && number.end() == limit) {
      return quantity(
          limit,
          hasArticle && text.charAt(limit - 1) == '조' ? null : plain(number.value()),
          null,
          false);
    }
    int first = skipSpace(number.end());
    for (int end = Math.min(limit, first + LONGEST_UNIT); end > first; end--) {
      Unit unit = UNITS.get(text.substring(first, end));
      if (unit != null
          && (!hasArticle || unit.kind() != Kind.ORDINAL)
          && (isGiven ? end == limit : fits(start, number, unit, end))) {
        return of(number, unit, end);
      }
    }
    // The model knows more things that are counted than the table does, as in 두 회사.
    boolean isCounted =
        isGiven && first < limit && !hasArticle && isPlainNoun(first) && letters.isBoundary(first);
    return isCounted
        ? quantity(limit, plain(number.value()), text.substring(first, limit), false)
        : null;
  }

  private boolean isPlainNoun(int first) {
    for (int i = first; i < limit; i++) {
      Tag tag = letters.tag(i);
      if ((tag != Tag.NNG && tag != Tag.NNB) || (i > first && letters.isBoundary(i))) {
        return false;
      }
    }
    return !FOLLOWERS.contains(text.substring(first, limit));
  }

  private boolean fits(int start, Numeral number, Unit unit, int end) {
    boolean isSpaced = text.charAt(number.end()) == ' ';
    if (number.kind() == Numeral.Kind.DIGITS) {
      // The 인 of 8.5인데 and the 도 of 7도 안 된다 are no units.
      if (letters.startsTail(number.end())
          && unit.kind() != Kind.MEASURE
          && end == number.end() + 1) {
        return false;
      }
      // After a space, 도 or 일 is as likely the start of another word.
      return endsWord(end, !isSpaced || unit.kind() == Kind.MEASURE)
          && (!isSpaced || unit.kind() != Kind.ORDINAL);
    }
    Tag tag = letters.tag(start);
    boolean isTagged = tag == Tag.NR || tag == Tag.MMN || tag == Tag.MM;
    int length = number.end() - start;
    if (number.kind() == Numeral.Kind.NATIVE) {
      boolean takesNative = unit.kind() == Kind.COUNTER || List.of("시간", "달").contains(unit.name());
      return takesNative && (isTagged || length > 1) && endsWord(end, length > 2);
    }
    // 이 점 and 사원 are not numbers, while 오백만원 is one whatever the analyser made of it.
    boolean hasPower = number.value() == null || number.value().compareTo(BigDecimal.TEN) >= 0;
    boolean isPlain =
        length > 2 || (length == 2 && unit.kind() == Kind.MEASURE && letters.tag(start) != Tag.NNP);
    return (unit.kind() != Kind.ORDINAL || (isSpaced && length > 1))
        && (hasPower
            ? isTagged || isPlain
            : length > 2 || (isTagged && isSpaced && unit.name().length() > 1))
        && endsWord(end, isPlain);
  }

  /** Whether a word may end here. The analyser may miss the particle after a rare numeral. */
  private boolean endsWord(int end, boolean trustsSpelling) {
    char next = end < limit ? text.charAt(end) : ' ';
    if (!Hangul.isSyllable(next)) {
      return !Character.isLetter(next) || next > 'z';
    }
    return letters.startsTail(end)
        || ((trustsSpelling || letters.isBoundary(end))
            && FOLLOWERS.stream().anyMatch(word -> text.startsWith(word, end)));
  }

  private Mention of(Numeral number, Unit unit, int end) {
    String value = plain(number.value());
    if (unit.kind() == Kind.DATE || unit.kind() == Kind.TIME) {
      String duration =
          value == null || unit.duration().isEmpty() ? null : unit.duration().replace("#", value);
      return new Mention(
          begin,
          end,
          unit.kind() == Kind.DATE ? Mention.DATE : Mention.TIME,
          duration,
          null,
          false);
    }
    return quantity(end, value, unit.name(), unit.kind() == Kind.MEASURE);
  }

  private Mention quantity(
      int end, @Nullable String value, @Nullable String unit, boolean isCertain) {
    return new Mention(begin, end, Mention.QUANTITY, value, value == null ? null : unit, isCertain);
  }

  private int skipSpace(int index) {
    return index < limit && text.charAt(index) == ' ' ? index + 1 : index;
  }

  private static @Nullable String plain(@Nullable BigDecimal value) {
    return value == null ? null : value.stripTrailingZeros().toPlainString();
  }
}
