package org.madinlp.bilingual.english;

import java.util.Set;
import java.util.regex.Pattern;
import org.madinlp.bilingual.EnglishWord;

/**
 * The words that English writes onto the one before, and that UD splits off: {@code city 's},
 * {@code do n't}, {@code can not}. Apostrophes must be straight.
 */
final class Clitics {
  private static final String FORMS = "n't|'(?:s|re|ve|ll|d|m)";

  /** A clitic in running text. The 's of "1990's" is a plural. */
  static final Pattern IN_TEXT =
      Pattern.compile(
          "(?i)(?:(?<=[\\p{L}\\p{M}\\p{N}.)])(?<!\\d\\d\\d0)(?:"
              + FORMS
              + ")|(?<=\\bcan)not|(?<=s)')(?![\\p{L}\\p{N}])");

  private static final Pattern WORD = Pattern.compile(FORMS + "|not|'");

  /** After these, 's is "is" or "has". */
  private static final Set<String> SUBJECTS =
      Set.of("he she it that there here what who where when how why".split(" "));

  private Clitics() {}

  /** Whether a word is a clitic on the one before it. */
  static boolean leansOn(EnglishWord host, EnglishWord word) {
    String form = EnglishTemplates.spelling(word);
    String before = EnglishTemplates.spelling(host);
    return host.end() == word.begin()
        && WORD.matcher(form).matches()
        && IN_TEXT
            .matcher(before + form)
            .region(before.length(), before.length() + form.length())
            .useTransparentBounds(true)
            .matches();
  }

  /** The tag of a clitic. The guess is the tagger's, and only settles whether 's is a verb. */
  static String tag(EnglishWord host, EnglishWord clitic, String guess) {
    String before = EnglishTemplates.spelling(host);
    return switch (EnglishTemplates.spelling(clitic)) {
      case "n't", "not", "'" -> "PART";
      case "'s" ->
          before.equals("let")
              ? "PRON"
              : SUBJECTS.contains(before) || guess.equals("AUX") ? "AUX" : "PART";
      default -> "AUX";
    };
  }
}
