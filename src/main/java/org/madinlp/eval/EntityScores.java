package org.madinlp.eval;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.madinlp.entity.EntityFile.Labelled;
import org.madinlp.sentence.Entity;
import org.madinlp.sentence.Sentence;

/** The F1 of entities whose span and type are both right: of all, and of each gold type. */
public final class EntityScores {
  private record Span(int begin, int end, String type) {}

  private EntityScores() {}

  /**
   * Compares two files, which may differ in spaces and in where sentences end.
   *
   * @throws BadInputException if their texts differ
   */
  public static List<Score> of(
      String goldName, List<Labelled> gold, String systemName, List<Labelled> system) {
    VisibleCharacters goldText = new VisibleCharacters(goldName);
    VisibleCharacters systemText = new VisibleCharacters(systemName);
    NavigableMap<Integer, Integer> sentenceAt = new TreeMap<>();
    Set<Span> wanted = new HashSet<>();
    Set<Span> found = new HashSet<>();
    for (int i = 0; i < gold.size(); i++) {
      sentenceAt.put(goldText.length(), i);
      add(gold.get(i), goldText, wanted);
    }
    system.forEach(sentence -> add(sentence, systemText, found));
    goldText.requireSameIn(systemText);
    Score all = new Score("f1", gold.size());
    Map<String, Score> byType = new TreeMap<>();
    wanted.forEach(
        span -> byType.computeIfAbsent(span.type(), type -> new Score(type, gold.size())));
    Set<Span> either = new HashSet<>(wanted);
    either.addAll(found);
    for (Span span : either) {
      Score ofType = byType.get(span.type());
      // A gold file without places says nothing of those that were found.
      if (ofType != null) {
        int inGold = wanted.contains(span) ? 1 : 0;
        int inSystem = found.contains(span) ? 1 : 0;
        int sentence = Objects.requireNonNull(sentenceAt.floorEntry(span.begin())).getValue();
        all.add(sentence, inGold * inSystem, inGold, inSystem);
        ofType.add(sentence, inGold * inSystem, inGold, inSystem);
      }
    }
    return Stream.concat(Stream.of(all), byType.values().stream()).toList();
  }

  /** Scores a recogniser, which gets the gold texts and gives a sentence with entities for each. */
  public static List<Score> of(String goldName, List<Labelled> gold, List<Sentence> recognized) {
    List<Labelled> system = new ArrayList<>();
    for (int i = 0; i < gold.size(); i++) {
      Labelled labelled = gold.get(i);
      system.add(
          new Labelled(
              labelled.text(), recognized.get(i).entities().orElseThrow(), labelled.line()));
    }
    return of(goldName, gold, goldName, system);
  }

  private static void add(Labelled sentence, VisibleCharacters text, Set<Span> spans) {
    int done = 0;
    for (Entity entity : sentence.entities()) {
      int begin = text.append(sentence.text().substring(done, entity.begin()), sentence.line());
      spans.add(new Span(begin, text.append(entity.text(), sentence.line()), entity.type()));
      done = entity.end();
    }
    text.append(sentence.text().substring(done), sentence.line());
  }
}
