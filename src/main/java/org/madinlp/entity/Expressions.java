package org.madinlp.entity;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.madinlp.text.Hangul;

/**
 * The grammar of dates, times and amounts. It finds those that their spelling shows, which a model
 * of news misses in statutes and contracts, and gives any entity of their types its value.
 */
final class Expressions {
  /** Words around an expression that leave its value as it is. */
  private static final Pattern IDLE_BEFORE =
      Pattern.compile("(?:지난|오는|서기|약|총|일금|금|만(?= ?\\d+ ?[세살])|연(?= ?[\\d.]+ ?%)|영상) ?");

  private static final Pattern IDLE_AFTER =
      Pattern.compile(
          "(?: ?(?:[월화수목금토일]요일|\\([월화수목금토일]\\)|정각|(?<!\\d{4}년 ?)동안|가량|정도|쯤|경|께)|(?<=원)정)$");

  /** What else the model may join to an expression that is beyond doubt. */
  private static final Pattern JOINED =
      Pattern.compile(
          "(?:지난|오는|서기|음력|기원전|영상|전반|후반|연장 [전후]반)? ?\0 ?(?:[월화수목금토일]요일|말|초|[초중하]순|호|[초중후]반|대|여|경|께)?");

  /** Calendars that ISO 8601 does not count in. */
  private static final List<String> OTHER_CALENDARS = List.of("음력", "기원전", "불기", "BC");

  private Expressions() {}

  /** The expressions of a sentence, in order. */
  static List<Mention> find(Letters letters) {
    List<Mention> found = new ArrayList<>();
    for (int i = 0, lastEnd = 0; i < letters.length(); ) {
      char letter = letters.at(i);
      Mention mention = null;
      if ((Dates.mayStartWith(letter) || Amounts.mayStartWith(letter))
          && mayStartAt(letters, i, lastEnd)) {
        mention = Dates.mayStartWith(letter) ? Dates.find(letters, i) : null;
        mention = mention == null ? Amounts.find(letters, i) : mention;
      }
      if (mention == null) {
        i++;
      } else {
        found.add(mention);
        i = mention.end();
        lastEnd = i;
      }
    }
    return found;
  }

  /** Not inside a number, a code or a word. */
  private static boolean mayStartAt(Letters letters, int at, int lastEnd) {
    char letter = letters.at(at);
    char before = letters.at(at - 1);
    if (at == lastEnd || (at == lastEnd + 1 && lastEnd > 0 && "T-/,".indexOf(before) >= 0)) {
      return (letter != '-' || at == 0)
          && (!Hangul.isSyllable(letter) || !letters.startsTail(at) || at == 0);
    }
    if (Hangul.isSyllable(letter)) {
      boolean isAfterGold =
          before == '금' && (letters.at(at - 2) == '일' || !Hangul.isSyllable(letters.at(at - 2)));
      return !Character.isLetterOrDigit(before) || isAfterGold;
    }
    boolean isInNumber = ".,:/-".indexOf(before) >= 0 && Numeral.isDigit(letters.at(at - 2));
    return !isInNumber && !(before <= 'z' && Character.isLetterOrDigit(before));
  }

  /** Whether an expression gives way to an entity of the model that it overlaps. */
  static boolean yields(Letters letters, Mention expression, Mention rival) {
    if (!expression.isCertain()) {
      // A likely one only mends a part of itself: 3호선 may well be a place, and 9회 a date.
      return rival.covers(expression) || !expression.covers(rival);
    }
    if (!rival.covers(expression) || rival.length() == expression.length()) {
      return false;
    }
    String around =
        letters.text.substring(rival.begin(), expression.begin())
            + '\0'
            + letters.text.substring(expression.end(), rival.end());
    return rival.type().equals(expression.type()) && JOINED.matcher(around).matches();
  }

  /** A date, time or quantity with the value that its text settles, if any. */
  static Mention valued(Letters letters, Mention mention) {
    String text = letters.text;
    Mention read = mention.value() == null ? readWhole(letters, mention) : mention;
    int before = letters.at(mention.begin() - 1) == ' ' ? mention.begin() - 1 : mention.begin();
    boolean isOtherCalendar =
        mention.type().equals(Mention.DATE)
            && OTHER_CALENDARS.stream()
                .anyMatch(name -> text.startsWith(name, before - name.length()));
    return read == null
            || isOtherCalendar
            || cutsNumber(letters, mention.begin())
            || cutsNumber(letters, mention.end())
        ? mention.withValue(null, null)
        : mention.withValue(read.value(), read.unit());
  }

  private static boolean cutsNumber(Letters letters, int index) {
    return Numeral.isDigit(letters.at(index - 1)) && Numeral.isDigit(letters.at(index));
  }

  private static @Nullable Mention readWhole(Letters letters, Mention mention) {
    Matcher idle = IDLE_BEFORE.matcher(letters.text).region(mention.begin(), mention.end());
    int begin = idle.lookingAt() ? idle.end() : mention.begin();
    int end =
        idle.usePattern(IDLE_AFTER).region(begin, mention.end()).find()
            ? idle.start()
            : mention.end();
    if (begin == end) {
      return null;
    }
    Mention read =
        mention.type().equals(Mention.QUANTITY) ? null : Dates.readWhole(letters, begin, end);
    read = read == null ? Amounts.readWhole(letters, begin, end) : read;
    return read != null && read.type().equals(mention.type()) ? read : null;
  }
}
