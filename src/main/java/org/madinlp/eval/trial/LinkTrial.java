package org.madinlp.eval.trial;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.madinlp.bilingual.Link;
import org.madinlp.bilingual.ParsedPair;
import org.madinlp.eval.GoldLinks;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Source;
import org.madinlp.text.Table;
import org.madinlp.treebank.Treebanks;

/** Scores the links and phrases that bilingual parsing finds in raw text against labelled links. */
public final class LinkTrial {
  private long links;
  private long rightLinks;
  private long sure;
  private long sureFound;
  private long phrases;
  private long rightPhrases;

  private LinkTrial() {}

  /**
   * The lines of the report.
   *
   * @param labels a row for each pair to score: its {@code sent_id}, and its {@link GoldLinks}
   * @param parser takes the Korean text and the English
   */
  public static String run(
      Source labels,
      Source koreanFile,
      Source englishFile,
      @Nullable Charset encoding,
      BiFunction<String, String, ParsedPair> parser) {
    Map<String, Sentence> koreanById = byId(koreanFile, encoding);
    Map<String, Sentence> englishById = byId(englishFile, encoding);
    List<Table.Row> rows = Table.read(labels);
    if (rows.isEmpty()) {
      throw new BadInputException(labels.name(), "no labelled pair");
    }
    LinkTrial trial = new LinkTrial();
    for (Table.Row row : rows) {
      Sentence korean = named(row, koreanById, koreanFile);
      Sentence english = named(row, englishById, englishFile);
      trial.add(GoldLinks.of(row, korean, english), parser.apply(korean.text(), english.text()));
    }
    return trial.report();
  }

  private static Map<String, Sentence> byId(Source file, @Nullable Charset encoding) {
    Map<String, Sentence> sentences = new HashMap<>();
    Treebanks.forEach(
        file, encoding, warning -> {}, s -> s.id().ifPresent(id -> sentences.put(id, s)));
    return sentences;
  }

  private static Sentence named(Table.Row row, Map<String, Sentence> sentences, Source file) {
    Sentence sentence = sentences.get(row.get(0));
    if (sentence == null) {
      throw row.error(file.name() + " has no sentence '" + row.get(0) + "'");
    }
    return sentence;
  }

  private void add(GoldLinks gold, ParsedPair pair) {
    links += pair.allLinks().size();
    rightLinks += pair.allLinks().stream().filter(gold::allows).count();
    sure += gold.sure();
    sureFound += gold.sureAmong(pair.allLinks());
    // That the two sentences translate each other is given, and earns nothing.
    List<Link> inner = pair.phrases().stream().filter(phrase -> !gold.isWhole(phrase)).toList();
    phrases += inner.size();
    rightPhrases += inner.stream().filter(gold::allowsPhrase).count();
  }

  private String report() {
    return String.format(
        Locale.ROOT,
        "links count=%d precision=%.2f recall=%.2f\nphrases count=%d precision=%.2f\n",
        links,
        percent(rightLinks, links),
        percent(sureFound, sure),
        phrases,
        percent(rightPhrases, phrases));
  }

  private static double percent(long part, long whole) {
    return 100.0 * part / Math.max(whole, 1);
  }
}
