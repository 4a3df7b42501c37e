package org.madinlp.eval.trial;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.madinlp.segment.Segmenter;
import org.madinlp.sentence.Sentence;

/** Held-out sentences, which a segmenter gets alone, in paragraphs, and without their stops. */
public record SegmenterDevSet(List<String> sentences) {
  private static final int PARAGRAPH_SIZE = 5;

  public String scores(Segmenter segmenter) {
    List<String> bare = sentences.stream().map(text -> text.replaceFirst("[.?! ]+$", "")).toList();
    return String.format(
        Locale.ROOT,
        "%.1f%% of sentences left whole; in paragraphs, %.1f%% found, and %.1f%% with no stops",
        percentFound(segmenter, sentences, 1),
        percentFound(segmenter, sentences, PARAGRAPH_SIZE),
        percentFound(segmenter, bare, PARAGRAPH_SIZE));
  }

  private static double percentFound(Segmenter segmenter, List<String> gold, int paragraphSize) {
    long count = 0;
    for (int from = 0; from < gold.size(); from += paragraphSize) {
      List<String> paragraph = gold.subList(from, Math.min(gold.size(), from + paragraphSize));
      Set<String> found =
          segmenter.segment(String.join(" ", paragraph), 0).stream()
              .map(Sentence::text)
              .collect(Collectors.toSet());
      count += paragraph.stream().filter(found::contains).count();
    }
    return 100.0 * count / Math.max(1, gold.size());
  }
}
