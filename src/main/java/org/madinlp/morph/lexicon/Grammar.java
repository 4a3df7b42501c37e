package org.madinlp.morph.lexicon;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.madinlp.sentence.Tag;
import org.madinlp.text.Table;

/** The tables of allomorphs, auxiliary links and symbols. */
public final class Grammar {
  private static final Map<String, List<String>> SHAPES = new LinkedHashMap<>();
  private static final @Nullable Tag[] SYMBOLS = new Tag[Character.MAX_VALUE + 1];

  private static final int[] AUXILIARY_LINKS =
      Table.shipped("morph/auxiliary-links.tsv").stream()
          .mapToInt(row -> MorphemeKeys.morpheme(MorphemeKeys.form(row.get(0)), Tag.EC))
          .sorted()
          .toArray();

  static {
    for (Table.Row row : Table.shipped("morph/allomorphs.tsv")) {
      SHAPES.put(row.get(0), row.words(1));
    }
    for (Table.Row row : Table.shipped("morph/symbols.tsv")) {
      row.words(0).forEach(symbol -> SYMBOLS[symbol.charAt(0)] = Tag.valueOf(row.get(1)));
    }
  }

  private Grammar() {}

  /** Whether the morpheme with this key is an ending that an auxiliary may follow. */
  public static boolean isAuxiliaryLink(int key) {
    return Arrays.binarySearch(AUXILIARY_LINKS, key) >= 0;
  }

  public static Tag symbolTag(char symbol) {
    return Objects.requireNonNullElse(SYMBOLS[symbol], Tag.SW);
  }

  /** The shape that stands for all of an ending's: 어서 for 아서, ㄴ for 은. */
  public static String basicShape(String ending) {
    for (Map.Entry<String, List<String>> row : SHAPES.entrySet()) {
      for (String start : row.getValue()) {
        if (ending.startsWith(start)) {
          return row.getKey() + ending.substring(start.length());
        }
      }
    }
    return ending;
  }

  /** Every shape of an ending, given its basic one. */
  public static List<String> shapes(String basic) {
    List<String> shapes = new ArrayList<>(List.of(basic));
    for (Map.Entry<String, List<String>> row : SHAPES.entrySet()) {
      if (basic.startsWith(row.getKey())) {
        row.getValue().forEach(start -> shapes.add(start + basic.substring(row.getKey().length())));
        break;
      }
    }
    return shapes;
  }
}
