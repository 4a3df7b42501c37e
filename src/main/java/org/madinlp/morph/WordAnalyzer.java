package org.madinlp.morph;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.madinlp.morph.lattice.AnalysisPacker;
import org.madinlp.morph.lattice.CandidateFinder;
import org.madinlp.morph.lattice.LatticeBuilder;
import org.madinlp.morph.lattice.NonHangulMorphemes;
import org.madinlp.morph.lattice.PathBeam;
import org.madinlp.morph.lattice.PrefixCache;
import org.madinlp.morph.lattice.ScoredTrie;
import org.madinlp.morph.lattice.Shortlist;
import org.madinlp.morph.lattice.WordAnalysis;
import org.madinlp.morph.lattice.WordCandidate;
import org.madinlp.morph.lexicon.Edition;
import org.madinlp.morph.lexicon.TreebankLexicon;
import org.madinlp.morph.lexicon.TypoTable;
import org.madinlp.morph.lexicon.UserDictionary;

/** Gives the likely analyses of a word out of context, and remembers them. Thread-safe. */
public final class WordAnalyzer {
  private static final PathBeam.Width FIRST_EDITION_WIDTH = new PathBeam.Width(4, 6, 4);
  private static final PathBeam.Width WIDTH = new PathBeam.Width(6, 9, 4);

  /** With the large caches full, an analyser holds over 150 MB, which crowds a small heap. */
  private static final boolean HAS_ROOM = Runtime.getRuntime().maxMemory() >= 768L << 20;

  private static final int KEPT_WORDS = HAS_ROOM ? 1 << 18 : 1 << 17;
  private static final int KEPT_PREFIXES = HAS_ROOM ? 1 << 18 : 1 << 16;

  final UserDictionary user;
  final NeighbourFeatures neighbours;
  final MorphModel model;
  final TypoTable typos;
  final boolean isFirstEdition;
  private final CandidateFinder finder;
  private final WordCache words = new WordCache(KEPT_WORDS);
  private final PrefixCache prefixes = new PrefixCache(KEPT_PREFIXES);

  /** A pool rather than thread-locals, which would outlive the analyser in a server's threads. */
  private final Queue<LatticeBuilder> builders = new ConcurrentLinkedQueue<>();

  public WordAnalyzer(MorphModel model, UserDictionary user, TypoTable typos) {
    this.model = model;
    this.user = user;
    this.typos = typos;
    isFirstEdition = model.lexicons.edition() == Edition.FIRST;
    neighbours =
        new NeighbourFeatures(
            model.lexicons.statistics(), model.weights, NeighbourFeatures.TRUST_IN_ANALYSIS);
    finder =
        new CandidateFinder(
            model.lexicons, model.weights, isFirstEdition ? FIRST_EDITION_WIDTH : WIDTH);
  }

  /** One or more analyses of a normalised word, the best first. */
  public WordAnalysis[] analyses(String word) {
    String key = user == UserDictionary.EMPTY ? NonHangulMorphemes.generalized(word) : word;
    int[] packed = words.get(key);
    if (packed == null) {
      packed = compute(key);
      words.put(key, packed);
    }
    return WordAnalysis.unpack(packed, word);
  }

  private int[] compute(String word) {
    LatticeBuilder builder = builders.poll();
    if (builder == null) {
      TreebankLexicon.Counts counts = model.lexicons.treebank().counts;
      builder =
          new LatticeBuilder(new ScoredTrie(model.lexicons, counts, model.weights, prefixes), user);
    }
    List<WordCandidate> found = finder.find(word, builder, typos);
    builders.add(builder);
    return AnalysisPacker.pack(isFirstEdition ? found : Shortlist.of(found), word);
  }
}
