package org.madinlp.dependency.triplet;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where the right head stands among the candidates, by their number (Tables 4 and 7). All figures
 * are percentages of words, leaving out the last of each sentence.
 */
public final class RuleCoverage {
  private static final int MOST = 5;

  private static final class Counts {
    int words;
    int first;
    int second;
    int last;
    int any;

    void add(int[] candidates, int head) {
      int place = Arrays.binarySearch(candidates, head);
      words++;
      first += place == 0 ? 1 : 0;
      second += place == 1 ? 1 : 0;
      last += place > 1 && place == candidates.length - 1 ? 1 : 0;
      any += place >= 0 ? 1 : 0;
    }

    String row(String label, int allWords) {
      return IntStream.of(first, second, last, first + second + last, any)
          .mapToObj(count -> percent(count, words))
          .collect(joining("\t", label + "\t" + percent(words, allWords) + "\t", "\n"));
    }
  }

  private RuleCoverage() {}

  /** A tab-separated table. Its sum is of the three places kept; any is of all candidates. */
  public static String table(TripletCorpus corpus) {
    List<Counts> byNumber = Stream.generate(Counts::new).limit(MOST).toList();
    Counts total = new Counts();
    for (AnnotatedSentence example : corpus.examples()) {
      for (int word = 0; word < example.candidates.length; word++) {
        int[] candidates = example.candidates[word];
        byNumber.get(Math.min(candidates.length, MOST) - 1).add(candidates, example.head(word));
        total.add(candidates, example.head(word));
      }
    }
    StringBuilder table = new StringBuilder("candidates\tratio\tfirst\tsecond\tlast\tsum\tany\n");
    for (int number = 1; number <= MOST; number++) {
      table.append(byNumber.get(number - 1).row(number + (number < MOST ? "" : "+"), total.words));
    }
    return table.append(total.row("all", total.words)).toString();
  }

  private static String percent(int count, int total) {
    return total == 0 ? "-" : String.format(Locale.ROOT, "%.2f", 100.0 * count / total);
  }
}
