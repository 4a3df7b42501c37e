package org.madinlp.segment;

import java.util.Set;
import org.madinlp.text.Hangul;

/**
 * Finds the strings that are one morpheme although they hold punctuation. Each method takes
 * normalised text and an index, and gives the end of the span that starts there, or that index if
 * none does. Asking at every index takes linear time, if the spans found are stepped over.
 */
public final class Spans {
  private static final int LONGEST_MAILBOX = 64;
  private static final int LONGEST_HOST = 253;
  private static final int LONGEST_SCHEME = 10;
  private static final int LONGEST_BRACKET = 100;

  /** What makes a host name with no scheme an address, unlike Node.js or a missing space. */
  private static final Set<String> TOP_LEVEL_DOMAINS =
      Set.of(
          "com", "net", "org", "edu", "gov", "info", "biz", "io", "ai", "co", "me", "tv", "ly",
          "app", "dev", "kr", "jp", "cn", "uk", "us", "de", "be", "gl");

  private Spans() {}

  /** The end of a URL, e-mail address, hashtag or mention. */
  public static int addressEnd(CharSequence text, int begin) {
    char first = text.charAt(begin);
    if (first == '#') {
      return hashtagEnd(text, begin);
    }
    if (first == '@') {
      return mentionEnd(text, begin);
    }
    int end = emailEnd(text, begin);
    return end > begin ? end : urlEnd(text, begin);
  }

  /**
   * The earliest place at which an address may end. Only morphology can tell how much of a final
   * run of syllables is a particle (#맛집을, …/wiki/서울에서), so any end from here on is possible.
   */
  public static int shortestEnd(CharSequence text, int begin, int end) {
    int shortest = end;
    while (shortest > begin + 2 && Hangul.isSyllable(text.charAt(shortest - 1))) {
      shortest--;
    }
    return shortest;
  }

  /** The end of digits with their separators: 42, 2.75, 1,250.5, 2031.4.7, 192.0.2.1. */
  public static int numberEnd(CharSequence text, int begin) {
    int end = digitsEnd(text, begin);
    if (end == begin) {
      return begin;
    }
    // 3,4 is a list, unlike 3,400.
    boolean isGrouped = end - begin <= 4;
    while (isGrouped && at(text, end) == ',' && digitsEnd(text, end + 1) == end + 4) {
      end += 4;
    }
    while (at(text, end) == '.' && digitsEnd(text, end + 1) > end + 1) {
      end = digitsEnd(text, end + 1);
    }
    return end;
  }

  /** The end of a URL with a scheme, or with a host name such as www.example.org. */
  private static int urlEnd(CharSequence text, int begin) {
    if (!startsLatinWord(text, begin)) {
      return begin;
    }
    int scheme = begin;
    while (scheme - begin < LONGEST_SCHEME && isAlphanumeric(at(text, scheme))) {
      scheme++;
    }
    if (at(text, scheme) == ':' && at(text, scheme + 1) == '/' && at(text, scheme + 2) == '/') {
      int end = pathEnd(text, scheme + 3);
      return end > scheme + 3 ? end : begin;
    }
    int host = hostEnd(text, begin);
    if (host == begin || !isKnownHost(text.subSequence(begin, host).toString())) {
      return begin;
    }
    char next = at(text, host);
    boolean goesOn =
        next == '/'
            || (next == ':' && isDigit(at(text, host + 1)))
            || (next == '?' && isAlphanumeric(at(text, host + 1)));
    return goesOn ? pathEnd(text, host) : host;
  }

  private static int emailEnd(CharSequence text, int begin) {
    if (!startsLatinWord(text, begin)) {
      return begin;
    }
    int sign = begin;
    while (sign - begin < LONGEST_MAILBOX && isAlphanumericOr(at(text, sign), "._%+-")) {
      sign++;
    }
    int end = at(text, sign) == '@' ? hostEnd(text, sign + 1) : begin;
    return end > sign + 1 ? end : begin;
  }

  /** The end of a hashtag, with any particle after it: see {@link #shortestEnd}. */
  private static int hashtagEnd(CharSequence text, int begin) {
    if (at(text, begin) != '#' || isAlphanumeric(at(text, begin - 1))) {
      return begin;
    }
    int end = begin + 1;
    while (Character.isLetterOrDigit(at(text, end)) || at(text, end) == '_') {
      end++;
    }
    return end > digitsEnd(text, begin + 1) ? end : begin;
  }

  /** The end of a mention. One of a Korean name includes any particle: see {@link #shortestEnd}. */
  private static int mentionEnd(CharSequence text, int begin) {
    if (at(text, begin) != '@' || Character.isLetterOrDigit(at(text, begin - 1))) {
      return begin;
    }
    int end = begin + 1;
    if (Hangul.isSyllable(at(text, end))) {
      while (Hangul.isSyllable(at(text, end))) {
        end++;
      }
      return end;
    }
    while (isAlphanumericOr(at(text, end), "_")
        || (end > begin + 1 && isIn(at(text, end), ".-") && isAlphanumeric(at(text, end + 1)))) {
      end++;
    }
    return end > digitsEnd(text, begin + 1) ? end : begin;
  }

  /** The end of two or more labels joined by dots. */
  private static int hostEnd(CharSequence text, int begin) {
    int end = begin;
    boolean hasDot = false;
    while (end - begin < LONGEST_HOST) {
      char c = at(text, end);
      boolean joins = end > begin && isIn(c, ".-") && isAlphanumeric(at(text, end + 1));
      if (!joins && !isAlphanumeric(c)) {
        break;
      }
      hasDot |= c == '.';
      end++;
    }
    return hasDot ? end : begin;
  }

  private static boolean isKnownHost(String host) {
    return host.startsWith("www.")
        || TOP_LEVEL_DOMAINS.contains(host.substring(host.lastIndexOf('.') + 1));
  }

  /** Hangul is part of a URL where it starts a path segment or a value, and else a particle. */
  private static int pathEnd(CharSequence text, int begin) {
    int end = begin;
    boolean isOpen = false;
    for (int i = begin; i < text.length() && i - end < LONGEST_BRACKET; i++) {
      char c = text.charAt(i);
      char before = text.charAt(i - 1);
      if (c == '(' && !isOpen && !isWordInBrackets(text, i)) {
        isOpen = true;
      } else if (c == ')' && isOpen) {
        isOpen = false;
        end = i + 1;
      } else if (isAlphanumericOr(c, "/=_#%&+-~@$")
          || (Hangul.isSyllable(c) && (Hangul.isSyllable(before) || isIn(before, "/=_#+-(")))) {
        end = isOpen ? end : i + 1;
      } else if (!isIn(c, ".,:;?!*")) {
        break;
      }
    }
    return end;
  }

  /** A remark such as (공식) that follows a URL directly; wikis put an underscore first. */
  private static boolean isWordInBrackets(CharSequence text, int bracket) {
    return at(text, bracket - 1) != '_' && !isAlphanumeric(at(text, bracket + 1));
  }

  private static boolean startsLatinWord(CharSequence text, int index) {
    return isAlphanumeric(at(text, index)) && !isAlphanumeric(at(text, index - 1));
  }

  private static int digitsEnd(CharSequence text, int begin) {
    int end = begin;
    while (isDigit(at(text, end))) {
      end++;
    }
    // A digit under an enclosing mark is a keycap emoji.
    boolean isKeycap = at(text, end) == '\uFE0F' || at(text, end) == '\u20E3';
    return isKeycap && end > begin ? end - 1 : end;
  }

  private static char at(CharSequence text, int index) {
    return index >= 0 && index < text.length() ? text.charAt(index) : ' ';
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isAlphanumeric(char c) {
    return isDigit(c) || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }

  private static boolean isAlphanumericOr(char c, String others) {
    return isAlphanumeric(c) || isIn(c, others);
  }

  private static boolean isIn(char c, String set) {
    return set.indexOf(c) >= 0;
  }
}
