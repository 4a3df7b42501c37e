package org.madinlp.entity;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.madinlp.learn.ModelReader;
import org.madinlp.learn.ModelWriter;
import org.madinlp.morph.lexicon.FingerprintTable;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Normalizer;
import org.madinlp.text.Source;
import org.madinlp.text.Table;

/**
 * Lists of names, each with its classes. They are features: the model learns what each is worth.
 */
public final class Gazetteer {
  private static final int MOST_SETS = (1 << 15) - 1;

  private final FingerprintTable setOfName;

  /** The keys of the classes in each set, of which the first is empty. */
  private final int[][] sets;

  private Gazetteer(FingerprintTable setOfName, int[][] sets) {
    this.setOfName = setOfName;
    this.sets = sets;
  }

  /** Reads lines of a name, a tab and a class. A name may have several lines. */
  public static Gazetteer of(List<Source> files) {
    Map<Long, SortedSet<Integer>> classes = new LinkedHashMap<>();
    for (Source file : files) {
      for (Table.Row row : Table.read(file)) {
        String name = Normalizer.normalize(row.get(0)).text();
        classes
            .computeIfAbsent(Letters.key(name, 0, name.length()), unused -> new TreeSet<>())
            .add(row.get(1).hashCode());
      }
    }
    Map<List<Integer>, Integer> numbers = new LinkedHashMap<>(Map.of(List.of(), 0));
    Map<Long, Integer> setOfName = new HashMap<>();
    classes.forEach(
        (name, set) ->
            setOfName.put(
                name, numbers.computeIfAbsent(List.copyOf(set), unused -> numbers.size())));
    if (numbers.size() > MOST_SETS) {
      throw new BadInputException("the names have more than " + MOST_SETS + " different classes");
    }
    return new Gazetteer(
        FingerprintTable.of(setOfName),
        numbers.keySet().stream()
            .map(set -> set.stream().mapToInt(Integer::intValue).toArray())
            .toArray(int[][]::new));
  }

  /** The classes of the name with this {@link Letters#key}. The caller must not change them. */
  int[] classesOf(long key) {
    int set = setOfName.get(key);
    return sets[set < sets.length ? set : 0];
  }

  void write(ModelWriter out) {
    setOfName.write(out);
    out.writeInt(sets.length);
    Arrays.stream(sets).forEach(out::writeInts);
  }

  static Gazetteer read(ModelReader in) {
    FingerprintTable setOfName = FingerprintTable.read(in);
    int[][] sets = new int[in.readCount(Integer.BYTES)][];
    Arrays.setAll(sets, unused -> in.readInts());
    in.require(sets.length > 0, "its names have no classes");
    return new Gazetteer(setOfName, sets);
  }
}
