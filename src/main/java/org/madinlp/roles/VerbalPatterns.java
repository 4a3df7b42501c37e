package org.madinlp.roles;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.madinlp.sentence.Modality;
import org.madinlp.text.Table;

/** The lines of verbal-complex.tsv, which explains their notation. */
final class VerbalPatterns {
  record Rule(Pattern pattern, @Nullable Modality modality, boolean negates, boolean needsVerb) {}

  private static final List<Rule> ALL = read();
  private static final Map<Character, List<Rule>> BY_INITIAL = new ConcurrentHashMap<>();

  private VerbalPatterns() {}

  /** The rules that may match from a character on, in order. For most there is none. */
  static List<Rule> beginningWith(char initial) {
    return BY_INITIAL.computeIfAbsent(
        initial, c -> ALL.stream().filter(rule -> mayBeginWith(rule, c)).toList());
  }

  private static boolean mayBeginWith(Rule rule, char initial) {
    Matcher matcher = rule.pattern().matcher(String.valueOf(initial));
    return matcher.lookingAt() || matcher.hitEnd();
  }

  private static List<Rule> read() {
    List<Rule> rules = new ArrayList<>();
    for (Table.Row row : Table.shipped("roles/verbal-complex.tsv")) {
      List<String> meaning = row.words(1);
      String first = meaning.get(0);
      Modality modality =
          first.equals("not") || first.equals("none")
              ? null
              : Modality.valueOf(first.toUpperCase(Locale.ROOT));
      rules.add(
          new Rule(
              compile(row.get(0)), modality, meaning.contains("not"), meaning.contains("verb")));
    }
    return List.copyOf(rules);
  }

  private static Pattern compile(String notation) {
    return Pattern.compile(
        notation
            .replaceAll("(?<!\\^) (?!\\?)", " ?")
            .replace("~", "[은는ㄴ도만이가을를ㄹ]?")
            .replace("$", "(?![^ .])")
            .replace("@", "(?![^ .?])"));
  }
}
