package org.madinlp.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Tells the encodings of Korean text apart, from a sample of bytes. No method consumes it. */
final class Encodings {
  private static final Charset CP949 = Charset.forName("x-windows-949");
  private static final Charset EUC_KR = Charset.forName("EUC-KR");

  /** Files called EUC-KR hold Windows' extra syllables, and Java takes "CP949" for IBM's page. */
  private static final Set<String> MEANT_AS_CP949 = Set.of("EUC-KR", "x-IBM949", "x-IBM949C");

  /** UTF-32LE comes first because its mark begins with that of UTF-16LE. */
  private static final List<Charset> WITH_MARK =
      List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_8, UTF_16LE, UTF_16BE);

  private static final char ESCAPE = 0x1B;
  private static final char UNDECODABLE = '\uFFFD';

  private Encodings() {}

  /**
   * The encoding that a byte-order mark, the user or the first bytes tell, in that order. Null
   * leaves the choice to {@link #ofNonAscii}.
   */
  static @Nullable Charset atStart(ByteBuffer sample, @Nullable Charset given) {
    for (Charset charset : WITH_MARK) {
      ByteBuffer mark = charset.encode("\uFEFF");
      if (sample.remaining() >= mark.remaining()
          && sample.slice(sample.position(), mark.remaining()).equals(mark)) {
        return charset;
      }
    }
    if (given == null) {
      return isUtf16(sample) ? likelierUtf16(sample) : null;
    }
    if (given.name().equals("UTF-16")) {
      return likelierUtf16(sample);
    }
    return MEANT_AS_CP949.contains(given.name()) ? CP949 : given;
  }

  /** CP949 if the sample reads as Korean in it; else UTF-8, whose decoder then finds any fault. */
  static Charset ofNonAscii(ByteBuffer sample) {
    String utf8 = decode(sample, UTF_8);
    int faults = utf8Faults(sample);
    if (faults == 0 ? !isAccidentalUtf8(utf8) : count(utf8, Encodings::isSyllable) >= faults) {
      return UTF_8;
    }
    String korean = decode(sample, CP949);
    return readsAsKorean(korean) && (faults > 0 || korean.indexOf(UNDECODABLE) < 0) ? CP949 : UTF_8;
  }

  /** Whether a sample has control codes all over, which no encoding of text would explain. */
  static boolean isBinary(ByteBuffer sample) {
    String bytewise = decode(sample, ISO_8859_1);
    int controls = count(bytewise, c -> isGarbage(c) && c != 0 && c != ESCAPE);
    return controls >= 8 && 25 * controls > bytewise.length();
  }

  /** Counts malformed sequences, but not a last one that the end of the sample may have cut. */
  private static int utf8Faults(ByteBuffer sample) {
    ByteBuffer bytes = sample.duplicate();
    CharBuffer chars = CharBuffer.allocate(bytes.remaining());
    CharsetDecoder decoder = UTF_8.newDecoder();
    int faults = 0;
    for (CoderResult result = decoder.decode(bytes, chars, false);
        result.isError();
        result = decoder.decode(bytes, chars, false)) {
      bytes.position(bytes.position() + result.length());
      faults++;
    }
    return faults;
  }

  /** A few CP949 words are valid UTF-8: 치킨 reads as ġŲ, rare Latin letters with no common one. */
  private static boolean isAccidentalUtf8(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x80) {
        boolean inLatinWord =
            (i > 0 && isAsciiLetter(text.charAt(i - 1)))
                || (i + 1 < text.length() && isAsciiLetter(text.charAt(i + 1)));
        if (inLatinWord || text.charAt(i) < 0x100 || text.charAt(i) > 0x23F) {
          return false;
        }
      }
    }
    return count(text, c -> c >= 0x80) > 1;
  }

  /**
   * Other code pages often decode as CP949 too: Western and Japanese ones to rare syllables,
   * Chinese ones to Hanja with no spaces between.
   */
  private static boolean readsAsKorean(String text) {
    int wide = count(text, c -> c >= 0x80);
    int hanja = count(text, Character::isIdeographic);
    boolean chinese = 4 * hanja > wide && wide > 16 * (1 + count(text, c -> c <= ' '));
    return !chinese && 2 * unusual(text) <= wide;
  }

  private static boolean isUtf16(ByteBuffer sample) {
    String bytewise = decode(sample, UTF_8);
    if (count(bytewise, Encodings::isGarbage) == 0) {
      return false;
    }
    String wide = decode(sample, likelierUtf16(sample));
    if (count(wide, c -> c < 0x80 && !isGarbage(c)) > 0) {
      // Each ASCII character of UTF-16 has a zero byte; a stray zero in other text is rare.
      int zeros = count(bytewise, c -> c == 0);
      return 4 * unusual(wide) <= wide.length()
          && 50 * zeros >= wide.length()
          && unusual(wide) < Math.min(unusual(bytewise), unusual(decode(sample, CP949)));
    }
    // With no space or line end at all, only syllables that are nothing else will do.
    return sample.remaining() % 2 == 0
        && count(wide, Encodings::isSyllable) == wide.length()
        && unusual(wide) == 0
        && unusual(decode(sample, CP949)) > 0;
  }

  private static Charset likelierUtf16(ByteBuffer sample) {
    return strangeness(decode(sample, UTF_16LE)) <= strangeness(decode(sample, UTF_16BE))
        ? UTF_16LE
        : UTF_16BE;
  }

  /** ASCII letters in the wrong byte order are Hanja, so those count a little. */
  private static int strangeness(String text) {
    return 2 * unusual(text) + count(text, Character::isIdeographic);
  }

  /** Counts garbage and the characters outside KS X 1001, the Korean standard, but not emoji. */
  private static int unusual(String text) {
    CharsetEncoder standard = EUC_KR.newEncoder();
    return count(
        text,
        c ->
            isGarbage(c)
                || (c >= 0x80
                    && !isJamo(c)
                    && !Character.isSurrogate((char) c)
                    && !standard.canEncode((char) c)));
  }

  private static boolean isGarbage(int c) {
    return c == UNDECODABLE || (c < ' ' && (c < '\t' || c > '\r'));
  }

  private static boolean isJamo(int c) {
    return c >= 0x1100 && c <= 0x11C2;
  }

  private static boolean isSyllable(int c) {
    return Hangul.isSyllable((char) c);
  }

  private static boolean isAsciiLetter(char c) {
    return c < 0x80 && Character.isLetter(c);
  }

  private static String decode(ByteBuffer sample, Charset charset) {
    return charset.decode(sample.duplicate()).toString();
  }

  private static int count(String text, IntPredicate test) {
    int count = 0;
    for (int i = 0; i < text.length(); i++) {
      count += test.test(text.charAt(i)) ? 1 : 0;
    }
    return count;
  }
}
