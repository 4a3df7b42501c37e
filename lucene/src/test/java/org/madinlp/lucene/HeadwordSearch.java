package org.madinlp.lucene;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.ko.KoreanAnalyzer;
import org.apache.lucene.analysis.ko.KoreanPartOfSpeechStopFilter;
import org.apache.lucene.analysis.ko.KoreanTokenizer;
import org.apache.lucene.analysis.ko.POS;

/**
 * Measures Madi beside Nori on a dictionary's examples. The argument is a file with a headword, its
 * part of speech and an example on each line. All examples are indexed, and each headword is
 * sought.
 */
public final class HeadwordSearch {
  private record Row(String headword, String kind, String example) {}

  /** The rank of a row's own example counts from 0, and is negative if it is not found. */
  private record Result(Row row, int rank, int hits) {}

  private HeadwordSearch() {}

  public static void main(String[] args) throws IOException {
    List<Row> rows =
        Files.readAllLines(Path.of(args[0])).stream()
            .map(line -> line.split("\t", -1))
            .map(cells -> new Row(cells[0], cells[1], cells[2]))
            .toList();
    Map<String, Predicate<String>> groups = new LinkedHashMap<>();
    groups.put("Verbs and adjectives", Set.of("동사", "형용사")::contains);
    groups.put("Nouns", "명사"::equals);
    groups.put("Adverbs", "부사"::equals);
    groups.put("All but endings and particles", kind -> !Set.of("어미", "조사").contains(kind));

    Map<String, List<Result>> results = new LinkedHashMap<>();
    for (var analyzer : analyzers().entrySet()) {
      results.put(analyzer.getKey(), search(analyzer.getValue(), rows));
    }
    System.out.println("| headwords | analyser | found | top 10 | mean hits | median hits |");
    System.out.println("| --- | --- | ---: | ---: | ---: | ---: |");
    groups.forEach(
        (group, has) ->
            results.forEach(
                (name, all) ->
                    print(
                        group, name, all.stream().filter(r -> has.test(r.row().kind())).toList())));
  }

  private static Map<String, Analyzer> analyzers() {
    // Nori's default also stops adverbs, determiners and affixes.
    Set<POS.Tag> functional =
        Set.copyOf(
            KoreanPartOfSpeechStopFilter.DEFAULT_STOP_TAGS.stream()
                .filter(tag -> tag.name().matches("[EJS].*"))
                .toList());
    Map<String, Analyzer> all = new LinkedHashMap<>();
    all.put("Madi", new MadiAnalyzer());
    all.put("Nori", new KoreanAnalyzer());
    all.put(
        "Nori, tuned",
        new KoreanAnalyzer(null, KoreanTokenizer.DecompoundMode.MIXED, functional, false));
    return all;
  }

  private static List<Result> search(Analyzer analyzer, List<Row> rows) throws IOException {
    SmallIndex index = new SmallIndex(analyzer, rows.stream().map(Row::example).toList());
    List<Result> results = new ArrayList<>();
    for (Row row : rows) {
      List<Integer> hits = index.withAll(row.headword());
      results.add(new Result(row, hits.indexOf(results.size()), hits.size()));
    }
    return results;
  }

  private static void print(String group, String analyzer, List<Result> results) {
    int size = results.size();
    if (size > 0) {
      System.out.printf(
          Locale.ROOT,
          "| %s, %,d | %s | %.1f | %.1f | %.1f | %d |%n",
          group,
          size,
          analyzer,
          100.0 * results.stream().filter(r -> r.rank() >= 0).count() / size,
          100.0 * results.stream().filter(r -> r.rank() >= 0 && r.rank() < 10).count() / size,
          results.stream().mapToInt(Result::hits).average().orElseThrow(),
          results.stream().mapToInt(Result::hits).sorted().toArray()[size / 2]);
    }
  }
}
