package org.madinlp.dependency.triplet;

import java.util.List;
import org.madinlp.learn.Vocabulary;
import org.madinlp.sentence.Morpheme;
import org.madinlp.treebank.format.Bunsetsu;

/** An eojeol or a bunsetsu, the paper's phrasal unit, as rules see it. It is never empty. */
final class PhrasalUnit {
  /** The tag of a Japanese conjugation, which follows its stem as a Korean ending does. */
  private static final int CONJUGATION = TagSet.JAPANESE.idOf("活用");

  private final TagSet language;
  private final String[] forms;
  private final int[] tags;
  private int size;

  private PhrasalUnit(TagSet language, int capacity) {
    this.language = language;
    this.forms = new String[capacity];
    this.tags = new int[capacity];
  }

  static PhrasalUnit of(List<Morpheme> morphemes) {
    PhrasalUnit phrase = new PhrasalUnit(TagSet.KOREAN, morphemes.size());
    morphemes.forEach(morpheme -> phrase.add(morpheme.form(), morpheme.tag().id()));
    return phrase;
  }

  static boolean hasKnownTags(Bunsetsu bunsetsu) {
    return bunsetsu.words().stream()
        .allMatch(word -> TagSet.JAPANESE.idOf(word.tag()) != Vocabulary.ABSENT);
  }

  /** The phrase of a bunsetsu that {@link #hasKnownTags}. */
  static PhrasalUnit of(Bunsetsu bunsetsu) {
    PhrasalUnit phrase = new PhrasalUnit(TagSet.JAPANESE, 2 * bunsetsu.words().size());
    for (Bunsetsu.JapaneseWord word : bunsetsu.words()) {
      phrase.add(word.lemma(), TagSet.JAPANESE.idOf(word.tag()));
      if (!word.conjugation().isEmpty()) {
        phrase.add(word.conjugation(), CONJUGATION);
      }
    }
    return phrase;
  }

  int size() {
    return size;
  }

  /** Whether the morpheme at a place is one of a set. */
  boolean is(int place, MorphemeSet set) {
    return set.contains(forms[place], tags[place]);
  }

  boolean has(MorphemeSet set) {
    for (int place = 0; place < size; place++) {
      if (is(place, set)) {
        return true;
      }
    }
    return false;
  }

  /** The place of the first morpheme that is no punctuation mark, if there is one. */
  int first() {
    int place = 0;
    while (place < size - 1 && language.isMark(tags[place])) {
      place++;
    }
    return place;
  }

  /** The place of the last morpheme that is no punctuation mark, if there is one. */
  int last() {
    int place = size - 1;
    while (place > 0 && language.isMark(tags[place])) {
      place--;
    }
    return place;
  }

  private void add(String form, int tag) {
    forms[size] = form;
    tags[size++] = tag;
  }
}
