package org.madinlp.entity;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.madinlp.sentence.Tag;
import org.madinlp.text.Hangul;

/** Reads calendar dates, times of day and durations of several parts, into ISO 8601. */
final class Dates {
  private static final String SINO = "[이삼사오]?십[일이삼사오육칠팔구]?|[일이삼사오육칠팔구]";
  private static final String SMALL = "(\\d{1,2}|" + SINO + ")";
  private static final String QUOTE = "['‘’`′]";
  private static final String YEAR = "(\\d{4}|" + QUOTE + "?\\d\\d|[일이]?천[일이삼사오육칠팔구십백 ]{0,8}?)";
  private static final String DOTTED_YEAR = "((?:1[89]|2[01])\\d\\d|" + QUOTE + "\\d\\d)";
  private static final String MONTH = "(\\d{1,2}|십[일이]?|[일이삼사오유육칠팔구시]) ?[월月]";
  private static final String DAY = SMALL + " ?[일日](?!요일)";
  private static final String NO_MORE = "(?![.,:/-]?\\d)";
  private static final String PERIOD = "(?:(오전|오후|새벽|아침|낮|저녁|밤|심야|[AaPp][Mm]) ?)?";
  private static final String NATIVE_HOUR = "열 ?[한두]|[한두세네열]|다섯|여섯|일곱|여덟|아홉";

  /** Two digits after an apostrophe are a year from 1950 to 2049. */
  private static final int PIVOT = 50;

  private static final Map<String, String> COUNTED_DAYS =
      Map.of(
          "하루", "1", "이틀", "2", "사흘", "3", "나흘", "4", "닷새", "5", "엿새", "6", "열흘", "10", "보름", "15");

  private enum Sureness {
    CERTAIN,
    /** A time of day, which is certain if it has a part of the day, 분, or a full hour in digits. */
    CLOCK,
    LIKELY,
    /** It is read only where the model has found an entity. */
    POSSIBLE
  }

  private interface Value {
    @Nullable String of(Matcher groups);
  }

  private record Spelling(Pattern pattern, String type, Sureness sureness, Value value) {}

  /** The first that matches counts. */
  private static final List<Spelling> SPELLINGS =
      List.of(
          date(YEAR + " ?[년年]도? ?" + MONTH + " ?" + DAY, Sureness.CERTAIN),
          date(YEAR + " ?[년年]도? ?" + MONTH, Sureness.CERTAIN),
          date(
              DOTTED_YEAR + " ?\\. ?(\\d\\d?) ?\\. ?(\\d\\d?)" + NO_MORE + "(?:\\.(?!\\.))?",
              Sureness.CERTAIN),
          date(
              DOTTED_YEAR + "[-/](\\d\\d?)[-/](\\d\\d?)(?![./]?\\d|-(?!\\d{4}[-/])\\d)",
              Sureness.CERTAIN),
          date(DOTTED_YEAR + "\\. ?(1[0-2]|0?[1-9])\\.(?!\\.| ?\\d)", Sureness.CERTAIN),
          date(DOTTED_YEAR + "(?:\\. |[-/](?=\\d\\d))(1[0-2]|0?[1-9])" + NO_MORE, Sureness.LIKELY),
          date(DOTTED_YEAR + "\\.(1[0-2]|0?[1-9])", Sureness.POSSIBLE),
          date(DOTTED_YEAR + "(\\d\\d)(\\d\\d)", Sureness.POSSIBLE),
          date(
              "([12]\\d{3}|"
                  + QUOTE
                  + "\\d\\d|이?천[일이삼사오육칠팔구십백]{2,6}) ?[년年](?!대|간| ?동안)(?:도(?![가-힣])|도(?=[에의부까는]))?",
              Sureness.LIKELY),
          spelling(MONTH + " ?" + DAY, Mention.DATE, Sureness.LIKELY, groups -> null),
          spelling(
              "(\\d{1,3}) ?년 ?(\\d\\d?) ?개월",
              Mention.DATE,
              Sureness.LIKELY,
              groups -> duration("P", "YM", groups)),
          spelling(
              "([1-9일이삼사오육칠팔구]) ?년",
              Mention.DATE,
              Sureness.POSSIBLE,
              groups -> duration("P", "Y", groups)),
          spelling(
              "(3[2-9]|[4-9]\\d|[1-9]\\d{2,5}) ?일",
              Mention.DATE,
              Sureness.POSSIBLE,
              groups -> duration("P", "D", groups)),
          spelling(
              "(" + String.join("|", new TreeSet<>(COUNTED_DAYS.keySet())) + ")간?",
              Mention.DATE,
              Sureness.POSSIBLE,
              groups -> "P" + COUNTED_DAYS.get(groups.group(1)) + "D"),
          spelling(
              "(\\d{1,4}|"
                  + NATIVE_HOUR
                  + ") ?시간 ?(?:"
                  + SMALL
                  + " ?분(?: ?"
                  + SMALL
                  + " ?초)?|반(?![가-힣&&[^이을은의에만동도]]))",
              Mention.TIME,
              Sureness.LIKELY,
              groups -> duration("PT", "HMS", groups) + (groups.group(2) == null ? "30M" : "")),
          spelling(
              "(\\d{1,3}) ?분 ?(\\d\\d?) ?초",
              Mention.TIME,
              Sureness.LIKELY,
              groups -> duration("PT", "MS", groups)),
          spelling(
              PERIOD
                  + "(\\d\\d?|"
                  + NATIVE_HOUR
                  + "|영|십[일이삼사오육칠팔구]|이십[일이삼사]?) ?시(?![간즌리장작험설점행도군민스대기청]|가[가-힣])"
                  + "(?: ?(?:"
                  + SMALL
                  + " ?분(?: ?"
                  + SMALL
                  + " ?초)?|(반)(?![가-힣&&[^에부까이경쯤께을은의으입]])))?",
              Mention.TIME,
              Sureness.CLOCK,
              groups -> time(groups, groups.group(5) != null, false)),
          spelling(
              PERIOD
                  + "([01]?\\d|2[0-4]):([0-5]\\d)(?::([0-5]\\d))?(?![.:]?\\d)(?: ?([AaPp][Mm])(?![A-Za-z]))?",
              Mention.TIME,
              Sureness.CLOCK,
              groups -> time(groups, false, true)),
          spelling("(?:낮 )?정오", Mention.TIME, Sureness.LIKELY, groups -> "12:00"),
          spelling("(?:밤 )?자정", Mention.TIME, Sureness.POSSIBLE, groups -> "00:00"));

  /** What a date or a time that is found without the model starts with. */
  private static final Pattern START =
      Pattern.compile(
          "\\d|"
              + QUOTE
              + "\\d|오전|오후|새벽|아침|낮|저녁|밤|심야|정오|[AaPp][Mm]|[일이]?천[일이삼사오육칠팔구십 년]|[일이삼사오유육칠팔구십시]{1,2}월|(?:"
              + NATIVE_HOUR
              + ") ?시");

  private static final BitSet FIRST_LETTERS = new BitSet();

  static {
    "0123456789'‘’`′오새아낮저밤심정AaPp일이천삼사유육칠팔구십시한두세네열다여".chars().forEach(FIRST_LETTERS::set);
  }

  private Dates() {}

  private static Spelling date(String pattern, Sureness sureness) {
    return spelling(pattern, Mention.DATE, sureness, Dates::date);
  }

  private static Spelling spelling(String pattern, String type, Sureness sureness, Value value) {
    return new Spelling(Pattern.compile(pattern), type, sureness, value);
  }

  static boolean mayStartWith(char c) {
    return FIRST_LETTERS.get(c);
  }

  /** The date or time that starts at an index, if its spelling shows one. */
  static @Nullable Mention find(Letters letters, int begin) {
    Matcher matcher = START.matcher(letters.text).region(begin, letters.length());
    if (!matcher.lookingAt()) {
      return null;
    }
    for (Spelling spelling : SPELLINGS) {
      if (spelling.sureness() != Sureness.POSSIBLE
          && matcher.usePattern(spelling.pattern()).lookingAt()) {
        Mention found = mention(spelling, matcher);
        // 한 시 and 정오 also start other words.
        boolean hasDigit = matcher.group().chars().anyMatch(c -> Numeral.isDigit((char) c));
        return hasDigit || found.isCertain() || isWord(letters, found) ? found : null;
      }
    }
    return null;
  }

  private static boolean isWord(Letters letters, Mention found) {
    Tag tag = letters.tag(found.begin());
    return tag != null
        && !tag.isPredicate()
        && (!Hangul.isSyllable(letters.at(found.end())) || letters.startsTail(found.end()));
  }

  /** All of a span as a date or a time, if it is one. */
  static @Nullable Mention readWhole(Letters letters, int begin, int end) {
    Matcher matcher = START.matcher(letters.text).region(begin, end);
    for (Spelling spelling : SPELLINGS) {
      if (matcher.usePattern(spelling.pattern()).matches()) {
        return mention(spelling, matcher);
      }
    }
    return null;
  }

  private static Mention mention(Spelling spelling, Matcher groups) {
    String value = spelling.value().of(groups);
    boolean isCertain = spelling.sureness() == Sureness.CERTAIN;
    if (spelling.sureness() == Sureness.CLOCK) {
      boolean hasFullHour = value != null && groups.group(2).matches("\\d\\d");
      isCertain = groups.group(1) != null || groups.group().contains("분") || hasFullHour;
    }
    return new Mention(groups.start(), groups.end(), spelling.type(), value, null, isCertain);
  }

  /** The groups are the year, and perhaps the month and the day. */
  private static @Nullable String date(Matcher groups) {
    String written = groups.group(1).strip();
    boolean isShort = !Character.isLetterOrDigit(written.charAt(0));
    int year = number(isShort ? written.substring(1) : written);
    year += isShort ? (year < PIVOT ? 2000 : 1900) : 0;
    // Without its apostrophe, 27년 may be a year of a reign, or a prison term.
    if (year < 1000) {
      return null;
    }
    if (groups.groupCount() == 1) {
      return Integer.toString(year);
    }
    int month = number(groups.group(2).replace('유', '육').replace('시', '십'));
    if (month < 1 || month > 12) {
      return null;
    }
    YearMonth yearMonth = YearMonth.of(year, month);
    if (groups.groupCount() == 2) {
      return yearMonth.toString();
    }
    int day = number(groups.group(3));
    return yearMonth.isValidDay(day) ? yearMonth.atDay(day).toString() : null;
  }

  /** The groups are the part of the day, the hour, the minute, the second, and 반 or AM or PM. */
  private static @Nullable String time(Matcher groups, boolean isHalfPast, boolean isDigital) {
    String period = isDigital && groups.group(5) != null ? groups.group(5) : groups.group(1);
    String written = groups.group(2);
    int hour = number(written);
    int minute = groups.group(3) == null ? (isHalfPast ? 30 : 0) : number(groups.group(3));
    int second = groups.group(4) == null ? 0 : number(groups.group(4));
    if (period != null) {
      hour = hourOfDay(period.toUpperCase(Locale.ROOT), hour);
    } else if (hour >= 1 && hour <= 12 && !written.startsWith("0") && !(isDigital && hour >= 10)) {
      return null;
    }
    if (hour < 0
        || minute < 0
        || minute > 59
        || second < 0
        || second > 59
        || hour > (minute + second == 0 ? 24 : 23)) {
      return null;
    }
    return twoDigits(hour)
        + ":"
        + twoDigits(minute)
        + (groups.group(4) == null ? "" : ":" + twoDigits(second));
  }

  /** The hour on the 24-hour clock; -1 if that part of the day has no such hour. */
  private static int hourOfDay(String period, int hour) {
    int early = hour % 12;
    int late = early + 12;
    int result =
        switch (period) {
          case "오전", "AM", "새벽", "아침" -> hour == 12 && period.equals("아침") ? -1 : early;
          case "오후", "PM" -> late;
          case "낮" -> early >= 9 ? early : early <= 6 ? late : -1;
          case "저녁" -> early >= 4 ? late : -1;
          default -> early >= 6 ? late : early;
        };
    // 오후 15시 says the same twice, but 오전 15시 contradicts itself.
    return hour > 12 && hour != result ? -1 : result;
  }

  private static String duration(String prefix, String designators, Matcher groups) {
    StringBuilder duration = new StringBuilder(prefix);
    for (int i = 0; i < designators.length(); i++) {
      if (groups.group(i + 1) != null) {
        duration.append(number(groups.group(i + 1))).append(designators.charAt(i));
      }
    }
    return duration.toString();
  }

  /** -1 if the syllables are no number. */
  private static int number(String written) {
    BigDecimal value = Numeral.valueOf(written);
    return value == null ? -1 : value.intValue();
  }

  private static String twoDigits(int number) {
    return number < 10 ? "0" + number : Integer.toString(number);
  }
}
