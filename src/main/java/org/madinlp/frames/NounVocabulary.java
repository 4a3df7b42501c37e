package org.madinlp.frames;

import java.util.Arrays;
import java.util.List;
import org.madinlp.learn.ModelReader;
import org.madinlp.learn.ModelWriter;
import org.madinlp.learn.Vocabulary;

/** The nouns that frames know, the commonest first, with their counts and classes. Immutable. */
final class NounVocabulary {
  /** Stands for all nouns that were pruned or never seen, which are mostly names. */
  static final int RARE = 0;

  private final Vocabulary forms;
  private final int[] counts;
  private final char[] classes;
  private final float[] classShares;
  private final float total;

  NounVocabulary(Vocabulary forms, int[] counts, char[] classes) {
    this.forms = forms;
    this.counts = counts;
    this.classes = classes;
    total = Arrays.stream(counts).asLongStream().sum() + (float) counts.length;
    int lastClass = 0;
    for (char type : classes) {
      lastClass = Math.max(lastClass, type);
    }
    classShares = new float[lastClass + 1];
    for (int noun = 0; noun < counts.length; noun++) {
      classShares[classes[noun]] += share(noun);
    }
  }

  int size() {
    return counts.length;
  }

  int idOf(String form) {
    return Math.max(forms.idOf(form), RARE);
  }

  String form(int noun) {
    return forms.get(noun);
  }

  int classOf(int noun) {
    return classes[noun];
  }

  /** The probability of a noun, wherever it stands. */
  float share(int noun) {
    return (counts[noun] + 1) / total;
  }

  float classShare(int noun) {
    return classShares[classes[noun]];
  }

  /** These nouns under their numbers, and then those that only the other has. */
  NounVocabulary plus(NounVocabulary other) {
    Vocabulary all = new Vocabulary();
    int[] sums = new int[size() + other.size()];
    for (NounVocabulary part : List.of(this, other)) {
      for (int noun = 0; noun < part.size(); noun++) {
        sums[all.add(part.form(noun))] += part.counts[noun];
      }
    }
    char[] types = Arrays.copyOf(classes, all.size());
    Arrays.fill(types, size(), types.length, classes[RARE]);
    return new NounVocabulary(all, Arrays.copyOf(sums, all.size()), types);
  }

  void write(ModelWriter out) {
    forms.write(out);
    out.writeInts(counts);
    out.writeChars(classes);
  }

  static NounVocabulary read(ModelReader in) {
    NounVocabulary nouns = new NounVocabulary(Vocabulary.read(in), in.readInts(), in.readChars());
    in.require(nouns.size() > RARE && nouns.size() == nouns.forms.size(), "nouns lack counts");
    return nouns;
  }
}
