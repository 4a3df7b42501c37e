package org.madinlp.morph;

import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.madinlp.morph.common.CommonWords;
import org.madinlp.morph.lattice.AnalysisPacker;
import org.madinlp.morph.lattice.CandidateFinder;
import org.madinlp.morph.lattice.LatticeBuilder;
import org.madinlp.morph.lattice.NonHangulMorphemes;
import org.madinlp.morph.lattice.PrefixCache;
import org.madinlp.morph.lattice.ScoredTrie;
import org.madinlp.morph.lattice.SearchWidth;
import org.madinlp.morph.lattice.Shortlist;
import org.madinlp.morph.lattice.WordAnalysis;
import org.madinlp.morph.lattice.WordCandidate;
import org.madinlp.morph.lexicon.Edition;
import org.madinlp.morph.lexicon.MorphemeKeys;
import org.madinlp.morph.lexicon.TreebankLexicon;
import org.madinlp.morph.lexicon.TypoTable;
import org.madinlp.morph.user.UserDictionary;
import org.madinlp.runtime.AssociativeCache;
import org.madinlp.runtime.OutOfLine;
import org.madinlp.runtime.Prefetch;

/** Gives the likely analyses of a word out of context, and remembers them. Thread-safe. */
public final class WordAnalyzer {
  /** The two caches are smaller in a heap that they would crowd. */
  private static final boolean HAS_ROOM = Runtime.getRuntime().maxMemory() >= 300L << 20;

  private static final int KEPT_WORDS = HAS_ROOM ? 120_000 : 50_000;
  private static final int KEPT_PREFIXES = HAS_ROOM ? 140_000 : 70_000;
  private static final int LONGEST_KEPT = 16;

  /** A shorter text is searched in less time than the {@link CommonWords} take to load. */
  private static final int SEARCHES_BEFORE_LOADING = 100;

  /** The cells in a line of the processor's cache. */
  private static final int LINE = 16;

  final UserDictionary user;
  final NeighbourFeatures neighbours;
  final MorphModel model;
  final TypoTable typos;
  final boolean isFirstEdition;
  private final AssociativeCache<int[]> words = new AssociativeCache<>(KEPT_WORDS);
  private final PrefixCache prefixes = new PrefixCache(KEPT_PREFIXES);

  /** A pool rather than thread-locals, which would outlive the analyser in a server's threads. */
  private final Queue<CandidateFinder> finders = new ConcurrentLinkedQueue<>();

  private final Supplier<@Nullable CommonWords> loader;
  private final AtomicInteger searches = new AtomicInteger();
  private volatile @Nullable CommonWords common;

  /** An analyser that searches every word. */
  public WordAnalyzer(MorphModel model, UserDictionary user, TypoTable typos) {
    this(model, user, typos, () -> null);
  }

  /** One with a loader of the common words of just these parts, which may give null. */
  WordAnalyzer(
      MorphModel model,
      UserDictionary user,
      TypoTable typos,
      Supplier<@Nullable CommonWords> loader) {
    this.loader = loader;
    this.model = model;
    this.user = user;
    this.typos = typos;
    isFirstEdition = model.lexicons.edition() == Edition.FIRST;
    neighbours =
        new NeighbourFeatures(
            model.lexicons.statistics(), model.weights, NeighbourFeatures.TRUST_IN_ANALYSIS);
  }

  /** One or more analyses of a normalised word, the best first. */
  public WordAnalysis[] analyses(String word) {
    return analyses(new String[] {word})[0];
  }

  /** The same for each of some words, whose entries in the cache are fetched side by side. */
  WordAnalysis[][] analyses(String[] texts) {
    String[] keys = new String[texts.length];
    int[] hashes = new int[texts.length];
    int loaded = 0;
    for (int i = 0; i < texts.length; i++) {
      keys[i] = key(texts[i]);
      hashes[i] = MorphemeKeys.form(keys[i]);
    }
    for (int hash : hashes) {
      loaded += words.prefetch(hash);
    }
    int[] @Nullable [] found = new int[texts.length][];
    for (int i = 0; i < texts.length; i++) {
      found[i] = words.get(hashes[i]);
    }
    for (int[] packed : found) {
      if (packed != null) {
        int last = packed.length - 1;
        loaded += packed[Math.min(LINE, last)] + packed[Math.min(2 * LINE, last)] + packed[last];
      }
    }
    Prefetch.keep(loaded);
    WordAnalysis[][] analyses = new WordAnalysis[texts.length][];
    for (int i = 0; i < texts.length; i++) {
      int[] packed = found[i];
      if (packed == null || !AnalysisPacker.isOf(packed, keys[i])) {
        String key = keys[i];
        int hash = hashes[i];
        packed = OutOfLine.call(() -> compute(key, hash));
      }
      analyses[i] = WordAnalysis.unpack(packed, texts[i]);
    }
    return analyses;
  }

  /** The word that stands for all with the same analyses. */
  public String key(String word) {
    return user == UserDictionary.EMPTY ? NonHangulMorphemes.generalized(word) : word;
  }

  /** The packed analyses of a {@link #key}, by a search of its lattice. */
  public int[] search(String word) {
    CandidateFinder finder = Objects.requireNonNullElseGet(finders.poll(), this::newFinder);
    List<WordCandidate> found = finder.find(word, typos);
    finders.add(finder);
    return AnalysisPacker.pack(isFirstEdition ? found : Shortlist.of(found), word);
  }

  private int[] compute(String word, int hash) {
    // The word may stand twice in its sentence.
    int[] packed = words.get(hash);
    if (packed != null && AnalysisPacker.isOf(packed, word)) {
      return packed;
    }
    CommonWords listed = commonWords();
    packed = listed == null ? null : listed.find(word);
    if (packed == null) {
      packed = OutOfLine.call(() -> search(word));
    }
    if (word.length() <= LONGEST_KEPT) {
      words.put(hash, packed);
    }
    return packed;
  }

  /** One thread loads them, and the others go on searching meanwhile. */
  private @Nullable CommonWords commonWords() {
    if (searches.get() < SEARCHES_BEFORE_LOADING
        && searches.incrementAndGet() == SEARCHES_BEFORE_LOADING) {
      common = loader.get();
    }
    return common;
  }

  private CandidateFinder newFinder() {
    TreebankLexicon.Counts counts = model.lexicons.treebank().counts;
    ScoredTrie trie = new ScoredTrie(model.lexicons, counts, model.weights, prefixes);
    return new CandidateFinder(
        new LatticeBuilder(trie, user),
        isFirstEdition ? SearchWidth.FIRST_EDITION : SearchWidth.ANALYSIS);
  }
}
