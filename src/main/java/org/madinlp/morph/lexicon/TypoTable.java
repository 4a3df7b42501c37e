package org.madinlp.morph.lexicon;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.madinlp.runtime.OutOfLine;
import org.madinlp.runtime.SharedArray;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Hangul;
import org.madinlp.text.Normalizer;
import org.madinlp.text.Source;
import org.madinlp.text.Table;

/** The slips that people make in typing, each with a cost. {@code typos.tsv} has the format. */
public final class TypoTable {
  public static final Source DEFAULT = Source.shipped("morph/typos.tsv");
  public static final TypoTable NONE = new TypoTable(List.of());

  private static final String END = "$";
  private static final Pattern SYLLABLES = Pattern.compile("[가-힣]+");
  private static final Pattern LETTERS = Pattern.compile("[*ㄱ-ㅎ][*ㅏ-ㅣ][-*ㄱ-ㅎ]");
  private static final int MOST_TYPOS = 2;

  /** Bounds the work on a long word. Each correction costs a search of its own. */
  private static final int MOST_CORRECTIONS = 12;

  private final List<Typo> typos;

  /** The typos that begin with each syllable, filled on demand. Threads may race harmlessly. */
  private final SharedArray<List<Typo>> bySyllable = new SharedArray<>('힣' - '가' + 1);

  /** The least cost among those, in a table that is small enough for the processor's cache. */
  private final byte[] cheapest = new byte['힣' - '가' + 1];

  private record Typo(
      List<SyllablePattern> typed,
      List<SyllablePattern> meant,
      boolean endsWord,
      float cost,
      long tags) {
    boolean isAt(String word, int at) {
      int end = at + typed.size();
      boolean matches =
          end <= word.length()
              && (!endsWord || end == word.length() || !Hangul.isSyllable(word.charAt(end)));
      for (int i = 1; matches && i < typed.size(); i++) {
        matches = typed.get(i).matches(word.charAt(at + i));
      }
      return matches;
    }

    Spelling correct(Spelling word, int at) {
      StringBuilder right = new StringBuilder();
      for (int i = 0; i < meant.size(); i++) {
        right.append(meant.get(i).fill(word.text().charAt(at + Math.min(i, typed.size() - 1))));
      }
      return word.corrected(at, typed.size(), right.toString(), cost, tags);
    }
  }

  private TypoTable(List<Typo> typos) {
    this.typos = typos;
    Arrays.fill(cheapest, Byte.MIN_VALUE);
  }

  /**
   * Reads a table.
   *
   * @throws BadInputException if it has no row, or a malformed one
   */
  public static TypoTable load(Source source) {
    List<Typo> typos = Table.read(source).stream().map(TypoTable::typo).toList();
    if (typos.isEmpty()) {
      throw new BadInputException(source.name(), "the table of typos has no row");
    }
    return new TypoTable(typos);
  }

  /**
   * What a word may have been meant as, the cheapest first.
   *
   * @param dearest the highest cost of a typo that is tried
   */
  public List<Spelling> corrections(String word, float dearest) {
    List<Spelling> found = new ArrayList<>(0);
    addCorrections(Spelling.asTyped(word), dearest, MOST_TYPOS, found);
    return found;
  }

  private void addCorrections(Spelling word, float dearest, int most, List<Spelling> found) {
    String text = word.text();
    for (int at = word.correctedUpTo(); at < text.length(); at++) {
      List<Typo> own = startingWith(text.charAt(at), dearest);
      for (int i = 0; i < own.size(); i++) {
        Typo typo = own.get(i);
        if (typo.cost > dearest || !typo.isAt(text, at)) {
          continue;
        }
        int rank = rank(word.cost() + typo.cost, found);
        if (rank < MOST_CORRECTIONS) {
          int place = at;
          Spelling corrected = OutOfLine.call(() -> typo.correct(word, place));
          found.add(rank, corrected);
          if (found.size() > MOST_CORRECTIONS) {
            found.remove(MOST_CORRECTIONS);
          }
          if (most > 1) {
            addCorrections(corrected, dearest, most - 1, found);
          }
        }
      }
    }
  }

  private static int rank(float cost, List<Spelling> cheapestFirst) {
    int rank = cheapestFirst.size();
    while (rank > 0 && cheapestFirst.get(rank - 1).cost() > cost) {
      rank--;
    }
    return rank;
  }

  private List<Typo> startingWith(char c, float dearest) {
    if (!Hangul.isSyllable(c) || cheapest[c - '가'] > dearest) {
      return List.of();
    }
    List<Typo> own = bySyllable.get(c - '가');
    return own != null ? own : OutOfLine.call(() -> index(c));
  }

  private List<Typo> index(char syllable) {
    List<Typo> own = new ArrayList<>(0);
    double least = Byte.MAX_VALUE;
    for (Typo typo : typos) {
      if (typo.typed.get(0).matches(syllable)) {
        own.add(typo);
        least = Math.min(least, Math.floor(typo.cost));
      }
    }
    bySyllable.set(syllable - '가', own);
    cheapest[syllable - '가'] = (byte) Math.max(Byte.MIN_VALUE, least);
    return own;
  }

  private static Typo typo(Table.Row row) {
    String typed = row.get(0);
    boolean endsWord = typed.endsWith(END);
    return new Typo(
        patterns(endsWord ? typed.substring(0, typed.length() - 1) : typed, row),
        patterns(row.get(1), row),
        endsWord,
        cost(row),
        row.size() > 3 ? tags(row) : -1);
  }

  private static List<SyllablePattern> patterns(String cell, Table.Row row) {
    List<SyllablePattern> patterns = new ArrayList<>();
    for (String item : Normalizer.normalize(cell).text().strip().split(" +", -1)) {
      if (SYLLABLES.matcher(item).matches()) {
        item.chars().forEach(c -> patterns.add(SyllablePattern.parse(Character.toString(c))));
      } else if (LETTERS.matcher(item).matches() && SyllablePattern.parse(item).isPossible()) {
        patterns.add(SyllablePattern.parse(item));
      } else {
        throw row.error("'" + item + "' is neither syllables nor three letters such as *ㅐ-");
      }
    }
    return patterns;
  }

  private static float cost(Table.Row row) {
    if (!row.get(2).matches("[-+]?\\d{1,3}(\\.\\d+)?")) {
      throw row.error("the cost '" + row.get(2) + "' is not a number such as 3 or -1.5");
    }
    return Float.parseFloat(row.get(2));
  }

  private static long tags(Table.Row row) {
    long tags = 0;
    for (String name : row.words(3)) {
      if (TagSets.parse(name) == 0) {
        throw row.error("no tag begins with '" + name + "'");
      }
      tags |= TagSets.parse(name);
    }
    return tags;
  }
}
