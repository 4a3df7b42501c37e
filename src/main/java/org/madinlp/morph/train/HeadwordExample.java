package org.madinlp.morph.train;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.madinlp.morph.lattice.Lemma;
import org.madinlp.segment.Segmenter;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.BadInputException;
import org.madinlp.text.LineReader;
import org.madinlp.text.Normalizer;
import org.madinlp.text.Source;

/**
 * A sentence of which only one thing is known: that some word of it has a certain lemma.
 *
 * @param lemma the {@link Lemma#key}
 */
public record HeadwordExample(Sentence sentence, int lemma) {
  /** The national dictionary's parts of speech, and the universal ones. */
  private static final Map<Lemma.WordClass, List<String>> NAMES =
      Map.of(
          Lemma.WordClass.NOUN, List.of("명사", "의존 명사", "NOUN", "PROPN"),
          Lemma.WordClass.PRONOUN, List.of("대명사", "PRON"),
          Lemma.WordClass.VERB, List.of("동사", "VERB"),
          Lemma.WordClass.ADJECTIVE, List.of("형용사", "ADJ"),
          Lemma.WordClass.ADVERB, List.of("부사", "ADV"),
          Lemma.WordClass.INTERJECTION, List.of("감탄사", "INTJ"));

  /** Reads rows of headword, part of speech and sentence, and passes over other parts of speech. */
  public static void read(
      Source source, @Nullable Charset encoding, Consumer<HeadwordExample> action) {
    Segmenter segmenter = Segmenter.load(Segmenter.DEFAULT_MODEL);
    int count = 0;
    try (LineReader lines = LineReader.open(source, encoding)) {
      for (String line; (line = lines.readLine()) != null; ) {
        if (Segmenter.isBlank(line)) {
          continue;
        }
        String[] cells = line.split("\t", -1);
        if (cells.length < 3 || Segmenter.isBlank(cells[2])) {
          throw new BadInputException(
              source.name(),
              lines.lineNumber(),
              "expected a headword, its part of speech and a sentence, with tabs between them");
        }
        for (Map.Entry<Lemma.WordClass, List<String>> names : NAMES.entrySet()) {
          if (names.getValue().contains(normalized(cells[1]))) {
            int lemma = Lemma.key(normalized(cells[0]), names.getKey());
            action.accept(new HeadwordExample(segmenter.tokenize(cells[2], 0), lemma));
            count++;
          }
        }
      }
    }
    if (count == 0) {
      throw new BadInputException(
          source.name(), "no row has a part of speech such as 동사 or VERB in its second column");
    }
  }

  private static String normalized(String cell) {
    return Normalizer.normalize(cell.strip()).text();
  }
}
