package org.madinlp.entity;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.madinlp.learn.Signal;
import org.madinlp.learn.WordRows;
import org.madinlp.morph.lexicon.CharTrie;
import org.madinlp.morph.user.UserDictionary;
import org.madinlp.morph.user.UserEntry;
import org.madinlp.sentence.Entity;
import org.madinlp.sentence.Sentence;

/**
 * Finds the entities of sentences that have morphemes. The model proposes them, the grammar of
 * {@link Expressions} mends dates and amounts, and the user's own names win over both. Thread-safe.
 */
public final class EntityRecognizer {
  /** The LSTM reads about so many words at once, and a longer sentence in pieces. */
  private static final int BATCH_WORDS = 500;

  private final EntityModel model;
  private final UserDictionary dictionary;
  private final WordRows remembered = new WordRows();

  public EntityRecognizer(EntityModel model, UserDictionary dictionary) {
    this.model = model;
    this.dictionary = dictionary;
  }

  /** The sentences with their entities. Several are read faster together, with the same results. */
  public List<Sentence> recognize(List<Sentence> sentences) {
    List<Sentence> done = new ArrayList<>(sentences.size());
    while (done.size() < sentences.size()) {
      List<Letters> batch = new ArrayList<>();
      for (int i = done.size(), words = 0; i < sentences.size() && words < BATCH_WORDS; i++) {
        Letters letters = new Letters(sentences.get(i));
        batch.add(letters);
        words += letters.words();
      }
      recognize(batch, done);
    }
    return Collections.unmodifiableList(done);
  }

  private void recognize(List<Letters> batch, List<Sentence> done) {
    List<List<Mention>> expressions = batch.stream().map(Expressions::find).toList();
    List<EntityFeatures> features = new ArrayList<>();
    for (int i = 0; i < batch.size(); i++) {
      features.add(new EntityFeatures(batch.get(i), expressions.get(i), model.gazetteer()));
    }
    float[][] wordScores = scoreWords(features);
    for (int i = 0, first = 0; i < batch.size(); i++) {
      Letters letters = batch.get(i);
      WordPruner pruner = new WordPruner(letters, wordScores, first);
      int[][] keys = features.get(i).ofLetters(pruner::keeps);
      float[][] scores =
          model.letters().vectors.apply(model.letters().index.idsOf(keys), null).values();
      model.spread(letters, wordScores, first, scores);
      pruner.bar(scores);
      first += letters.words();
      List<Mention> proposed = new SpanLattice(letters, scores, model.types()).best();
      done.add(letters.sentence.withEntities(settle(letters, proposed, expressions.get(i))));
    }
  }

  private float[][] scoreWords(List<EntityFeatures> sentences) {
    List<long[]> features = new ArrayList<>();
    List<Integer> lengths = new ArrayList<>();
    for (EntityFeatures sentence : sentences) {
      int[][] keys = sentence.ofWords();
      int[][] vectors = sentence.ofVectors();
      for (int word = 0; word < keys.length; word++) {
        long[] all = new long[keys[word].length + 1];
        for (int i = 0; i < keys[word].length; i++) {
          all[i] = keys[word][i];
        }
        all[all.length - 1] = vectors[word][0];
        features.add(all);
      }
      for (int rest = keys.length; rest > 0; rest -= BATCH_WORDS) {
        lengths.add(Math.min(rest, BATCH_WORDS));
      }
    }
    float[][] scores = new float[features.size()][];
    for (int piece = 0, first = 0, end = 0; piece < lengths.size(); first = end) {
      int firstPiece = piece;
      while (piece < lengths.size() && end - first < BATCH_WORDS) {
        end += lengths.get(piece++);
      }
      Signal scored =
          model.scoreWords(
              remembered.of(features.subList(first, end).toArray(long[][]::new), this::gates),
              lengths.subList(firstPiece, piece).stream().mapToInt(Integer::intValue).toArray());
      System.arraycopy(scored.values(), 0, scores, first, end - first);
    }
    return scores;
  }

  /** A word has the keys of its features, and last that of its pretrained vector. */
  private Signal gates(long[][] words) {
    int[][] features = new int[words.length][];
    int[][] vectors = new int[words.length][];
    for (int word = 0; word < words.length; word++) {
      int last = words[word].length - 1;
      features[word] = new int[last];
      for (int i = 0; i < last; i++) {
        features[word][i] = (int) words[word][i];
      }
      vectors[word] = new int[] {(int) words[word][last]};
    }
    return model.gates(
        model.words().index.idsOf(features), model.pretrained().index.idsOf(vectors), null);
  }

  private List<Entity> settle(Letters letters, List<Mention> proposed, List<Mention> expressions) {
    NavigableMap<Integer, Mention> byBegin = new TreeMap<>();
    proposed.forEach(mention -> byBegin.put(mention.begin(), mention));
    for (Mention expression : expressions) {
      Collection<Mention> rivals = overlapping(byBegin, expression);
      if (model.types().contains(expression.type())
          && rivals.stream().noneMatch(rival -> Expressions.yields(letters, expression, rival))) {
        rivals.clear();
        byBegin.put(expression.begin(), expression);
      }
    }
    for (int word = 0; dictionary.hasEntities() && word < letters.words(); word++) {
      Mention listed = listedAt(letters, letters.wordBegin(word));
      if (listed != null) {
        overlapping(byBegin, listed).clear();
        byBegin.put(listed.begin(), listed);
        while (word + 1 < letters.words() && letters.wordBegin(word + 1) < listed.end()) {
          word++;
        }
      }
    }
    List<Entity> entities = new ArrayList<>(byBegin.size());
    for (Mention mention : byBegin.values()) {
      entities.add(
          letters.entity(mention.isName() ? mention : Expressions.valued(letters, mention)));
    }
    return entities;
  }

  /** A view, so clearing it removes them. */
  private static Collection<Mention> overlapping(
      NavigableMap<Integer, Mention> byBegin, Mention span) {
    Map.Entry<Integer, Mention> before = byBegin.lowerEntry(span.begin());
    int from =
        before != null && before.getValue().end() > span.begin() ? before.getKey() : span.begin();
    return byBegin.subMap(from, span.end()).values();
  }

  /** The user's longest name that starts here and ends with a morpheme. */
  private @Nullable Mention listedAt(Letters letters, int begin) {
    Mention longest = null;
    int node = CharTrie.ROOT;
    for (int i = begin; i < letters.length() && node != CharTrie.NONE; i++) {
      node = dictionary.trie.child(node, letters.at(i));
      for (UserEntry entry : dictionary.entriesAt(node)) {
        // One syllable, such as the surname 이, is too often another word.
        boolean fits = i > begin || letters.tag(i) == entry.pieces().get(0).tag();
        if (fits && !entry.entityType().isEmpty() && letters.isBoundary(i + 1)) {
          longest = new Mention(begin, i + 1, entry.entityType());
          break;
        }
      }
    }
    return longest;
  }
}
