package org.madinlp.morph;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Gives the likely analyses of a word out of context, and remembers them. Thread-safe. */
final class WordAnalyzer {
  private static final Beam.Width WIDTH = new Beam.Width(4, 6, 4);
  private static final int CACHE_SIZE = 1 << 17;
  private static final int KEPT_PREFIXES = 1 << 16;
  private static final int LONGEST_CACHED = 16;

  final UserDictionary user;
  final ContextFeatures context;

  private final MorphModel model;
  private final WordSearch search;

  /** A pool rather than thread-locals, which would outlive the analyser in a server's threads. */
  private final Queue<LatticeBuilder> builders = new ConcurrentLinkedQueue<>();

  /**
   * Two-way associative, the last used first. Threads race on it without locks: its entries are
   * immutable, and a lost one is only computed again.
   */
  private final Entry[] cache = new Entry[CACHE_SIZE];

  private static final class Entry {
    final int hash;
    final String word;
    final Analysis[] analyses;

    Entry(int hash, String word, Analysis[] analyses) {
      this.hash = hash;
      this.word = word;
      this.analyses = analyses;
    }
  }

  WordAnalyzer(MorphModel model, UserDictionary user) {
    this.model = model;
    this.user = user;
    this.context =
        new ContextFeatures(model.statistics, model.weights, ContextFeatures.TRUST_IN_ANALYSIS);
    this.search = new WordSearch(model.weights, WIDTH);
  }

  /** One or more analyses of a normalised word, the best first. */
  Analysis[] analyses(String word) {
    if (word.length() > LONGEST_CACHED) {
      return compute(word);
    }
    int hash = Keys.form(word);
    int slot = hash & (CACHE_SIZE - 2);
    Entry recent = cache[slot];
    if (recent != null && recent.hash == hash && recent.word.equals(word)) {
      return recent.analyses;
    }
    Entry older = cache[slot + 1];
    if (older != null && older.hash == hash && older.word.equals(word)) {
      cache[slot] = older;
      cache[slot + 1] = recent;
      return older.analyses;
    }
    // A new word takes the second place, so that words seen once do not push out common ones.
    Entry entry = new Entry(hash, word, compute(word));
    cache[recent == null ? slot : slot + 1] = entry;
    return entry.analyses;
  }

  private Analysis[] compute(String word) {
    LatticeBuilder builder = builders.poll();
    if (builder == null) {
      builder =
          new LatticeBuilder(
              new Prefixes(
                  model.lexicon,
                  model.lexicon.counts,
                  model.statistics,
                  model.weights,
                  KEPT_PREFIXES),
              user);
    }
    Beam paths = search.search(word, builder);
    builders.add(builder);
    Analysis[] analyses = new Analysis[paths.size()];
    for (int rank = 0; rank < analyses.length; rank++) {
      analyses[rank] = Analysis.of(paths.get(rank), word);
    }
    return analyses.length > 0 ? analyses : new Analysis[] {Analysis.unanalysable(word)};
  }
}
