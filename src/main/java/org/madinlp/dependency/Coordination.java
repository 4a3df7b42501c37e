package org.madinlp.dependency;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.madinlp.learn.Matrices;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Tag;

/**
 * Conjuncts are alike, as Kurohashi and Nagao (1994) observed: in 신청서와 의사가 쓴 진단서, the first noun is
 * more like the last than like the next. A biaffine scorer cannot compare two words, so this raises
 * the score of each head by its likeness.
 */
public final class Coordination {
  private static final Set<String> CONJUNCTIONS = Set.of("및", "또는", "혹은");
  private static final Set<String> PARTICLES = Set.of("와", "과");

  /** The ends of the titles of people, which in 장관 or 소장 are also those of bodies and places. */
  private static final Pattern TITLE =
      Pattern.compile(".*(?:(?<![공광농매현업차])장|[장차]관|총[리재]|대통령|지사|군수|교육감|이사|대표|대표자)");

  // The first two were fitted to the conjuncts of the dev files of KLUE, Kaist and GSD.
  private static final float MEANING = 3.5f;
  private static final float LAST_SYLLABLE = 1.75f;

  /** For two quotations in a row, in the same marks; and for 장관 또는 기관의 장. */
  private static final float PARALLEL = 5;

  /** What an eojeol has up to its particles: its last noun, and the mark that closes a pair. */
  private record Noun(String form, String closer) {}

  private Coordination() {}

  /**
   * Adds to {@code arcs[dependent][head]} of a head-final tree over eojeols.
   *
   * @param vectors gives the embedding of a word's stem, or null
   */
  public static void favourLikeConjuncts(
      float[][] arcs,
      List<List<Morpheme>> words,
      Function<List<Morpheme>, float @Nullable []> vectors) {
    for (int word = 0; word + 2 < words.size(); word++) {
      Noun first =
          isConjunct(words.get(word), words.get(word + 1)) ? nounOf(words.get(word)) : null;
      if (first == null) {
        continue;
      }
      float[] meaning = vectors.apply(words.get(word));
      for (int head = word + 1; head < words.size(); head++) {
        Noun second = nounOf(words.get(head));
        if (second != null) {
          boolean endAlike =
              second.form().endsWith(first.form().substring(first.form().length() - 1));
          boolean closeAlike =
              opensPair(words.get(word + 1))
                  && !first.closer().isEmpty()
                  && first.closer().equals(second.closer());
          boolean arePeople =
              isChief(words.get(head - 1), words.get(head))
                  && TITLE.matcher(first.form()).matches();
          arcs[word][head] +=
              MEANING * cosine(meaning, vectors.apply(words.get(head)))
                  + (endAlike ? LAST_SYLLABLE : 0)
                  + (closeAlike || arePeople ? PARALLEL : 0);
        }
      }
    }
  }

  /** Taggers often take the 와 of "and" for that of "with", so both count. */
  private static boolean isConjunct(List<Morpheme> word, List<Morpheme> next) {
    if (word.isEmpty()) {
      return false;
    }
    Morpheme last = word.get(word.size() - 1);
    return last.tag() == Tag.JC
        || (last.tag() == Tag.JKB && PARTICLES.contains(last.form()))
        || (!last.tag().isFunctional()
            && (last.tag() == Tag.SP
                || (next.size() == 1 && CONJUNCTIONS.contains(next.get(0).form()))));
  }

  /** 장 after a genitive is a chief, though its vector is that of a chapter and a sheet. */
  private static boolean isChief(List<Morpheme> before, List<Morpheme> word) {
    return word.get(0).form().equals("장")
        && !before.isEmpty()
        && before.get(before.size() - 1).tag() == Tag.JKG;
  }

  private static boolean opensPair(List<Morpheme> word) {
    return !word.isEmpty() && word.get(0).tag() == Tag.SS;
  }

  private static @Nullable Noun nounOf(List<Morpheme> word) {
    String closer = "";
    for (int i = word.size() - 1; i >= 0; i--) {
      Morpheme morpheme = word.get(i);
      if (morpheme.tag() == Tag.SS) {
        closer = closer.isEmpty() ? morpheme.form() : closer;
      } else if (morpheme.tag().isEnding()
          || morpheme.tag() == Tag.MAG
          || morpheme.tag() == Tag.MAJ) {
        return null;
      } else if (!morpheme.tag().isParticle()
          && !morpheme.tag().isPunctuation()
          && !morpheme.form().isEmpty()) {
        return new Noun(morpheme.form(), closer);
      }
    }
    return null;
  }

  private static float cosine(float @Nullable [] a, float @Nullable [] b) {
    if (a == null || b == null) {
      return 0;
    }
    double norms = Math.sqrt(Matrices.dot(a, a) * Matrices.dot(b, b));
    return norms == 0 ? 0 : (float) (Matrices.dot(a, b) / norms);
  }
}
