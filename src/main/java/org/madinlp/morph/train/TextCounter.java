package org.madinlp.morph.train;

import java.util.HashMap;
import java.util.Map;
import org.madinlp.morph.MorphModel;
import org.madinlp.morph.NeighbourFeatures;
import org.madinlp.morph.SentenceDecoder;
import org.madinlp.morph.WordAnalyzer;
import org.madinlp.morph.lattice.WordAnalysis;
import org.madinlp.morph.lexicon.FingerprintTable;
import org.madinlp.morph.lexicon.FormStatistics;
import org.madinlp.morph.lexicon.MorphemeKeys;
import org.madinlp.morph.lexicon.TagSets;
import org.madinlp.morph.lexicon.TextStatistics;
import org.madinlp.morph.lexicon.UserDictionary;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Tag;
import org.madinlp.text.Hangul;

/**
 * Gathers {@link TextStatistics} from raw text, as a first model analyses it. Stems are counted
 * only where the spelling leaves no doubt: 걷고 and 걸고 teach which verb 걸어서 is.
 */
public final class TextCounter {
  private static final long NOUN_PARTS = TagSets.parse("NNG NNP NNB NR XPN XSN XR");
  private static final long CASES = TagSets.parse("JK");
  private static final int FEWEST_USES = 3;

  /** A stem with no rival in this many uses needs no collocations. */
  private static final int FEWEST_DOUBTS = 20;

  private static final double WEAKEST_ATTRACTION = 0.7;

  private final WordAnalyzer analyzer;
  private final Map<Integer, Form> forms = new HashMap<>();
  private final Map<Long, Collocation> collocations = new HashMap<>();
  private final Map<Integer, int[]> neighbourCounts = new HashMap<>();
  private final NameClassifier names = new NameClassifier();
  private long sureStems;

  private static final class Form {
    int asNoun;
    int withCase;
    int asSureStem;
    int asDoubtfulStem;
    int inflected;
    int inflectedAsVerb;
  }

  private static final class Collocation {
    final int neighbour;
    final int stem;
    int count;

    Collocation(int neighbour, int stem) {
      this.neighbour = neighbour;
      this.stem = stem;
    }
  }

  TextCounter(MorphModel model) {
    analyzer = new WordAnalyzer(model, UserDictionary.EMPTY);
  }

  void count(Sentence sentence) {
    SentenceDecoder decoding = new SentenceDecoder(sentence, analyzer);
    WordAnalysis[][] columns = decoding.columns;
    int[] rows = decoding.lattice.bestPath();
    for (int i = 1; i + 1 < columns.length; i++) {
      WordAnalysis word = columns[i][rows[i]];
      WordAnalysis before = columns[i - 1][rows[i - 1]];
      WordAnalysis after = columns[i + 1][rows[i + 1]];
      if (word.firstTag() != TagSets.EDGE && !word.isAttached()) {
        countStart(before, word, after);
        if (word.hasStem()) {
          countStem(before, word, after, columns[i]);
        }
      }
    }
  }

  TextStatistics statistics() {
    Map<Integer, Integer> nameLevels = names.levels(FEWEST_USES);
    Map<Long, Integer> usages = new HashMap<>();
    forms.forEach(
        (key, form) -> {
          int usage =
              FormStatistics.pack(
                  frequency(form.asNoun),
                  share(form.withCase, form.asNoun),
                  nameLevels.getOrDefault(key, 0),
                  frequency(form.asSureStem),
                  share(2 * form.inflectedAsVerb, form.inflected));
          if (usage != 0) {
            usages.put((long) key, usage);
          }
        });
    Map<Long, Integer> attractions = new HashMap<>();
    collocations.forEach(
        (key, pair) -> {
          Form stem = form(pair.stem);
          double expected =
              (double) neighbourCount(pair.neighbour)[0] * stem.asSureStem / sureStems;
          double attraction = StrictMath.log((pair.count + 0.3) / (expected + 0.3));
          if (pair.count > 1
              && stem.asDoubtfulStem >= FEWEST_DOUBTS
              && attraction > WEAKEST_ATTRACTION) {
            attractions.put(key, (int) (attraction * TextStatistics.STEPS));
          }
        });
    return new TextStatistics(FingerprintTable.of(usages), FingerprintTable.of(attractions));
  }

  /** Counts the noun or stem with which a word starts. */
  private void countStart(WordAnalysis before, WordAnalysis word, WordAnalysis after) {
    StringBuilder noun = new StringBuilder();
    int next = 0;
    while (next < word.size()
        && TagSets.has(NOUN_PARTS, word.tag(next))
        && !(next > 0 && word.form(next).equals("들"))) {
      noun.append(word.form(next++));
    }
    if (next > 0) {
      Form form = form(MorphemeKeys.form(noun.toString()));
      form.asNoun++;
      form.withCase += next < word.size() && TagSets.has(CASES, word.tag(next)) ? 1 : 0;
      names.observe(noun.toString(), before, next < word.size() ? word.form(next) : "", after);
    }
    if (next + 1 < word.size() && word.tag(next).isPredicate() && word.tag(next) != Tag.VCP) {
      String stem = noun + word.form(next);
      countInflection(stem, word.form(next + 1));
      // 하고 is also a particle, so it does not show that a noun makes a verb.
      if (stem.length() > 1 && stem.endsWith("하") && !word.form(next + 1).equals("고")) {
        countInflection(stem.substring(0, stem.length() - 1), word.form(next + 1));
      }
    }
  }

  /** Only verbs take the present endings 는, ㄴ다 and 는다. */
  private void countInflection(String stem, String ending) {
    Form form = form(MorphemeKeys.form(stem));
    char first = ending.charAt(0);
    // The past tense is the same for both, so it is no evidence.
    form.inflected += Hangul.isSyllable(first) && Hangul.coda(first) == 'ㅆ' ? 0 : 1;
    form.inflectedAsVerb += ending.startsWith("는") || ending.startsWith("ㄴ다") ? 1 : 0;
  }

  private void countStem(
      WordAnalysis before, WordAnalysis word, WordAnalysis after, WordAnalysis[] rivals) {
    boolean isSure = true;
    for (WordAnalysis rival : rivals) {
      // A rival that only divides the same stem differently raises no doubt.
      boolean differs =
          rival.headForm() != word.headForm() && rival.form(0).charAt(0) != word.form(0).charAt(0);
      boolean isOtherStem =
          rival.hasStem() && rival.headForm() != word.headForm() && rival.size() == word.size();
      isSure &= !differs && !isOtherStem;
    }
    Form stem = form(word.headForm());
    if (!isSure) {
      stem.asDoubtfulStem++;
      return;
    }
    stem.asSureStem++;
    sureStems++;
    countCollocation(NeighbourFeatures.beforeStem(before, word), before.phrase(), word.headForm());
    if (word.isModifyingStem()) {
      countCollocation(NeighbourFeatures.afterStem(word, after), after.headForm(), word.headForm());
    }
  }

  private void countCollocation(long key, int neighbour, int stem) {
    collocations.computeIfAbsent(key, unused -> new Collocation(neighbour, stem)).count++;
    neighbourCount(neighbour)[0]++;
  }

  private int[] neighbourCount(int neighbour) {
    return neighbourCounts.computeIfAbsent(neighbour, unused -> new int[1]);
  }

  private Form form(int key) {
    return forms.computeIfAbsent(key, unused -> new Form());
  }

  /** One level for each tripling. */
  private static int frequency(int count) {
    int level = 0;
    for (int rest = count; rest >= FEWEST_USES && level < FormStatistics.HIGHEST; rest /= 3) {
      level++;
    }
    return level;
  }

  /** A share in levels that are finer near 0. */
  private static int share(int part, int whole) {
    return whole < FEWEST_USES
        ? 0
        : 1
            + (int)
                Math.round(
                    (FormStatistics.HIGHEST - 1) * Math.sqrt(Math.min(1, (double) part / whole)));
  }
}
