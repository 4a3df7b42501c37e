package org.madinlp.morph.train;

import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import org.madinlp.morph.MorphModel;
import org.madinlp.morph.NormalizedToken;
import org.madinlp.morph.WordAnalyzer;
import org.madinlp.morph.common.CommonWords;
import org.madinlp.morph.common.CommonWordsBuilder;
import org.madinlp.morph.lexicon.TypoTable;
import org.madinlp.morph.user.UserDictionary;
import org.madinlp.segment.Segmenter;
import org.madinlp.text.LineReader;
import org.madinlp.text.Source;

/** Counts the words of a text, and analyses the commonest. */
public final class CommonWordsCompiler {
  private final MorphModel model;
  private final WordAnalyzer analyzer;
  private final Map<String, Integer> counts = new HashMap<>();

  public CommonWordsCompiler(MorphModel model, TypoTable typos) {
    this.model = model;
    this.analyzer = new WordAnalyzer(model, UserDictionary.EMPTY, typos);
  }

  /** Counts the words of a text that has a sentence a line. */
  public void count(Source text, Segmenter segmenter) {
    try (LineReader lines = LineReader.open(text, null)) {
      for (String line; (line = lines.readLine()) != null; ) {
        if (!Segmenter.isBlank(line)) {
          for (NormalizedToken word :
              NormalizedToken.of(segmenter.tokenize(line, 0), UserDictionary.EMPTY)) {
            counts.merge(analyzer.key(word.text), 1, Integer::sum);
          }
        }
      }
    }
    counts.remove("");
  }

  /** The table of at most so many words. */
  public CommonWords compile(int most) {
    CommonWordsBuilder builder = new CommonWordsBuilder(model.weights.checksum());
    Iterator<String> words =
        counts.entrySet().stream()
            .sorted(
                Map.Entry.<String, Integer>comparingByValue()
                    .reversed()
                    .thenComparing(Map.Entry.comparingByKey()))
            .map(Map.Entry::getKey)
            .iterator();
    while (builder.size() < most && words.hasNext()) {
      String word = words.next();
      builder.add(word, analyzer.search(word));
    }
    return builder.build();
  }
}
