package org.madinlp.morph.common;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.madinlp.learn.FeatureHash;
import org.madinlp.learn.ModelFormat;
import org.madinlp.learn.ModelReader;
import org.madinlp.morph.lattice.AnalysisPacker;
import org.madinlp.morph.lattice.Shortlist;
import org.madinlp.morph.lattice.WordAnalysis;
import org.madinlp.morph.lexicon.MorphemeKeys;
import org.madinlp.text.Source;

/**
 * What the search finds for the commonest words, with one model, the shipped typos and no user
 * dictionary. A word takes about 25 bytes here, and a tenth of the time. Immutable.
 */
public final class CommonWords {
  public static final Source DEFAULT = Source.shipped("models/common-words.madi");

  private static final ModelFormat FORMAT = new ModelFormat("common words", 1);

  /** The checksum of the weights that the search ran on. */
  private final int model;

  /** For each hash bucket, where its words begin; and where the last end. */
  private final int[] buckets;

  /**
   * A word is its number of readings above its length, its letters, and the number of each
   * reading's {@link Paradigms paradigm}. Each but the first has its loss of score before that.
   */
  private final char[] words;

  private final Paradigms paradigms;

  CommonWords(int model, int[] buckets, char[] words, Paradigms paradigms) {
    this.model = model;
    this.buckets = buckets;
    this.words = words;
    this.paradigms = paradigms;
  }

  public static CommonWords load(Source source) {
    return FORMAT.read(source, CommonWords::read);
  }

  public void save(Path file) {
    FORMAT.write(
        file,
        out -> {
          out.writeInt(model);
          out.writeInts(buckets);
          out.writeChars(words);
          paradigms.write(out);
        });
  }

  /** Whether these are the analyses of the weights with a checksum. */
  public boolean isOf(int checksum) {
    return model == checksum;
  }

  /** The array that {@link AnalysisPacker} would make for a word, or null if it is not listed. */
  public int @Nullable [] find(String word) {
    int bucket = bucket(word, buckets.length - 1);
    for (int place = buckets[bucket]; place < buckets[bucket + 1]; place = next(place)) {
      if (spells(place, word)) {
        return unpack(place + 1 + word.length(), words[place] >>> Byte.SIZE, word);
      }
    }
    return null;
  }

  /** The listed words, in no useful order. */
  public List<String> words() {
    List<String> listed = new ArrayList<>();
    for (int place = 0; place < words.length; place = next(place)) {
      listed.add(new String(words, place + 1, words[place] & 0xff));
    }
    return listed;
  }

  static int bucket(String word, int count) {
    long hash = FeatureHash.slot(MorphemeKeys.form(word), Integer.SIZE - 1);
    return (int) ((hash * count) >>> (Integer.SIZE - 1));
  }

  private boolean spells(int place, String word) {
    boolean matches = (words[place] & 0xff) == word.length();
    for (int i = 0; matches && i < word.length(); i++) {
      matches = words[place + 1 + i] == word.charAt(i);
    }
    return matches;
  }

  private int next(int place) {
    return place + (words[place] & 0xff) + 2 * (words[place] >>> Byte.SIZE);
  }

  private int[] unpack(int first, int count, String word) {
    AnalysisPacker packer = new AnalysisPacker(count);
    for (int rank = 0; rank < count; rank++) {
      float score = rank == 0 ? 0 : -words[first + 2 * rank - 1] / Shortlist.STEPS_A_UNIT;
      paradigms.add(words[first + 2 * rank], score, packer);
    }
    int[] packed = packer.finish(word);
    WordAnalysis[] readings = WordAnalysis.unpack(packed, word);
    for (int rank = 0; rank < count; rank++) {
      paradigms.fill(
          words[first + 2 * rank], readings[rank], packed, AnalysisPacker.startOf(packed, rank));
    }
    return packed;
  }

  private static CommonWords read(ModelReader in) {
    return new CommonWords(in.readInt(), in.readInts(), in.readChars(), Paradigms.read(in));
  }
}
