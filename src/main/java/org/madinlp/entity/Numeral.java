package org.madinlp.entity;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.madinlp.text.Table;

/**
 * A number in digits, Sino-Korean numerals, native numerals or a mixture, read exactly.
 *
 * @param end where it ends in the text
 * @param value null if it is vague, as 수십, 두세 and 80여 are
 */
record Numeral(int end, @Nullable BigDecimal value, Kind kind) {
  enum Kind {
    /** It starts with a digit. */
    DIGITS,
    SINO_KOREAN,
    /** It ends in a native numeral, as 백스물세 does. */
    NATIVE
  }

  /** Longer runs of digits are codes, and arithmetic on them would be slow. */
  private static final int MOST_DIGITS = 40;

  private static final int MYRIAD = 4;
  private static final Map<Character, Integer> DIGITS = new HashMap<>();
  private static final Map<Character, Integer> POWERS = new HashMap<>();
  private static final Map<String, Integer> NATIVE_WORDS = new HashMap<>();
  private static final int VAGUE = -1;
  private static final int LONGEST_WORD = 3;
  private static final BitSet FIRST_LETTERS = new BitSet();

  static {
    for (Table.Row row : Table.shipped("entity/numerals.tsv")) {
      int value = row.get(1).equals("?") ? VAGUE : Integer.parseInt(row.get(1));
      for (String word : row.words(2)) {
        FIRST_LETTERS.set(word.charAt(0));
        switch (row.get(0)) {
          case "digit" -> DIGITS.put(word.charAt(0), value);
          case "power" -> POWERS.put(word.charAt(0), value);
          default -> NATIVE_WORDS.put(word, value);
        }
      }
    }
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  static boolean mayStartWith(char c) {
    return isDigit(c) || FIRST_LETTERS.get(c);
  }

  /** The value of a whole string; null if it is no exact number. */
  static @Nullable BigDecimal valueOf(String text) {
    List<Numeral> readings = read(text, 0, text.length());
    return readings.isEmpty() || readings.get(0).end < text.length() ? null : readings.get(0).value;
  }

  /**
   * The numbers that start at an index, the longest first. What follows chooses among them: 십일 is
   * eleven or ten days, and the 만 of 3만 may be a particle.
   */
  static List<Numeral> read(String text, int begin, int limit) {
    Reading reading = new Reading(text, begin, limit);
    while (reading.advance()) {
      reading.found.add(reading.numeral());
    }
    Collections.reverse(reading.found);
    return reading.found;
  }

  private static final class Reading {
    final List<Numeral> found = new ArrayList<>();
    private final String text;
    private final int limit;
    private int at;
    private Kind kind;
    private boolean isVague;

    /** The finished groups of 만, 억 and 조, the part below the last of them, and a last factor. */
    private BigDecimal groups = BigDecimal.ZERO;

    private BigDecimal group = BigDecimal.ZERO;
    private @Nullable BigDecimal factor;

    /** Powers fall from left to right, among the groups and inside each. */
    private int groupPower = Integer.MAX_VALUE;

    private int power = MYRIAD;

    /** Whether only a native numeral for the ones may follow, as after 스물. */
    private boolean hasNativeTens;

    Reading(String text, int begin, int limit) {
      this.text = text;
      this.limit = limit;
      at = begin;
      kind = isDigit(charAt(begin)) ? Kind.DIGITS : Kind.SINO_KOREAN;
    }

    Numeral numeral() {
      BigDecimal sum = groups.add(group).add(factor == null ? BigDecimal.ZERO : factor);
      return new Numeral(at, isVague ? null : sum, kind);
    }

    boolean advance() {
      if (found.size() == MOST_DIGITS) {
        return false;
      }
      if (!found.isEmpty()
          && charAt(at) == '여'
          && !isVague
          && charAt(at + 1) != '섯'
          && charAt(at + 1) != '덟') {
        isVague = true;
        at++;
        return true;
      }
      boolean isSpaced = !found.isEmpty() && charAt(at) == ' ';
      int next = isSpaced ? at + 1 : at;
      Integer nextPower = POWERS.get(charAt(next));
      if (nextPower != null) {
        // After a space only a group's name goes on, as in 3천 만 원, or the 천 of 만 천 원.
        return (!isSpaced || nextPower >= MYRIAD || factor == null) && readPower(next, nextPower);
      }
      if (factor != null) {
        return false;
      }
      return readNative(next) || (!hasNativeTens && (readDigits(next) || readSino(next)));
    }

    private boolean readPower(int index, int exponent) {
      boolean isBare = factor == null && group.signum() == 0;
      BigDecimal times = factor == null ? BigDecimal.ONE : factor;
      if (exponent < MYRIAD) {
        if (exponent >= power || kind == Kind.NATIVE) {
          return false;
        }
        group = group.add(times.scaleByPowerOfTen(exponent));
        power = exponent;
      } else {
        // 만 alone is a number, but 억 and 조 alone are other words.
        if (exponent >= groupPower
            || kind == Kind.NATIVE
            || (isBare && (exponent > MYRIAD || !found.isEmpty()))) {
          return false;
        }
        BigDecimal count = factor == null && !isBare ? group : group.add(times);
        groups = groups.add(count.scaleByPowerOfTen(exponent));
        group = BigDecimal.ZERO;
        groupPower = exponent;
        power = MYRIAD;
      }
      factor = null;
      at = index + 1;
      return true;
    }

    private boolean readDigits(int begin) {
      int end = digitsEnd(begin);
      // The 만 of 만 19세 says how the age is counted.
      if (end == begin
          || (found.size() == 1 && groupPower == MYRIAD && !POWERS.containsKey(charAt(end)))) {
        return false;
      }
      for (boolean isGrouped = end - begin <= 3;
          isGrouped && charAt(end) == ',' && digitsEnd(end + 1) == end + 4; ) {
        end += 4;
      }
      end = charAt(end) == '.' && isDigit(charAt(end + 1)) ? digitsEnd(end + 1) : end;
      return end - begin <= MOST_DIGITS
          && setFactor(new BigDecimal(text.substring(begin, end).replace(",", "")), end);
    }

    private boolean readSino(int index) {
      Integer digit = DIGITS.get(charAt(index));
      // After digits, 이 is a particle unless a power follows.
      if (digit == null
          || ((kind == Kind.DIGITS || digit == VAGUE) && !POWERS.containsKey(charAt(index + 1)))) {
        return false;
      }
      isVague |= digit == VAGUE;
      int end = index + 1;
      StringBuilder number = new StringBuilder().append(Math.abs(digit));
      if (charAt(end) == '점'
          && DIGITS.getOrDefault(charAt(end + 1), VAGUE) != VAGUE
          && !startsParticle(end + 1)) {
        number.append('.');
        while (DIGITS.getOrDefault(charAt(++end), VAGUE) != VAGUE
            && number.length() < MOST_DIGITS) {
          number.append(DIGITS.get(charAt(end)));
        }
      }
      return setFactor(new BigDecimal(number.toString()), end);
    }

    /** 오점이다 is five points, and 오점이 퍼센트 is too rare to risk that. */
    private boolean startsParticle(int index) {
      return charAt(index) == '이' && !DIGITS.containsKey(charAt(index + 1));
    }

    private boolean readNative(int begin) {
      for (int end = Math.min(limit, begin + LONGEST_WORD);
          end > begin && kind != Kind.DIGITS;
          end--) {
        Integer value = NATIVE_WORDS.get(text.substring(begin, end));
        if (value != null && (value < 10 || (!hasNativeTens && power > 1))) {
          isVague |= value == VAGUE;
          kind = Kind.NATIVE;
          if (value < 10) {
            return setFactor(BigDecimal.valueOf(value), end);
          }
          hasNativeTens = true;
          group = group.add(BigDecimal.valueOf(value));
          at = end;
          return true;
        }
      }
      return false;
    }

    /** A factor must be less than the power before it: 3천 2027 is two numbers. */
    private boolean setFactor(BigDecimal value, int end) {
      int room = power < MYRIAD ? power : groupPower;
      if (room != Integer.MAX_VALUE
          && value.compareTo(BigDecimal.ONE.scaleByPowerOfTen(room)) >= 0) {
        return false;
      }
      factor = value;
      at = end;
      return true;
    }

    private int digitsEnd(int begin) {
      int end = begin;
      while (isDigit(charAt(end))) {
        end++;
      }
      return end;
    }

    private char charAt(int index) {
      return index < limit ? text.charAt(index) : '\0';
    }
  }
}
