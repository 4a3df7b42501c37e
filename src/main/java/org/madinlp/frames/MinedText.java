package org.madinlp.frames;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.madinlp.learn.ModelFormat;
import org.madinlp.learn.ModelReader;
import org.madinlp.learn.Vocabulary;
import org.madinlp.text.Source;

/**
 * The predicate-argument structures and genitives of a text, before clustering. They take some 30
 * bytes a sentence, so the text itself can be streamed. Not thread-safe.
 */
public final class MinedText {
  public static final ModelFormat FORMAT = new ModelFormat("mined structures", 2);

  /** The two ways in which structures are found. */
  public enum Method {
    PATTERNS,
    PARSES
  }

  final Vocabulary predicates;
  final Vocabulary nouns;

  private final Yield byPattern;
  private final Yield byParse;

  /**
   * What one method found.
   *
   * @param genitives each is headed by N2, with N1 as its one filler
   */
  record Yield(StructureList structures, StructureList genitives) {
    Yield() {
      this(new StructureList(), new StructureList());
    }
  }

  public MinedText() {
    this(new Vocabulary(), new Vocabulary(), new Yield(), new Yield());
  }

  private MinedText(Vocabulary predicates, Vocabulary nouns, Yield byPattern, Yield byParse) {
    this.predicates = predicates;
    this.nouns = nouns;
    this.byPattern = byPattern;
    this.byParse = byParse;
  }

  public static MinedText load(Source source) {
    return FORMAT.read(source, MinedText::read);
  }

  private static MinedText read(ModelReader in) {
    Vocabulary predicates = Vocabulary.read(in);
    Vocabulary nouns = Vocabulary.read(in);
    StructureList byPattern = StructureList.read(in, predicates.size(), nouns.size());
    StructureList byParse = StructureList.read(in, predicates.size(), nouns.size());
    StructureList genitives = StructureList.read(in, nouns.size(), nouns.size());
    StructureList parsedGenitives = new StructureList();
    if (in.version() == 1) {
      // It has only the genitives of the pattern, which served both methods.
      parsedGenitives.addAll(genitives, id -> id, id -> id);
    } else {
      parsedGenitives = StructureList.read(in, nouns.size(), nouns.size());
    }
    return new MinedText(
        predicates, nouns, new Yield(byPattern, genitives), new Yield(byParse, parsedGenitives));
  }

  /** Writes the structures atomically. */
  public void save(Path file) {
    FORMAT.write(
        file,
        out -> {
          predicates.write(out);
          nouns.write(out);
          byPattern.structures.write(out);
          byParse.structures.write(out);
          byPattern.genitives.write(out);
          byParse.genitives.write(out);
        });
  }

  public void add(ExtractedStructures found) {
    add(found.byPattern, byPattern.structures);
    add(found.byParse, byParse.structures);
    addGenitives(found.genitivesByPattern, byPattern.genitives);
    addGenitives(found.genitivesByParse, byParse.genitives);
  }

  /** Adds what was mined from another text. */
  public void addAll(MinedText other) {
    IntUnaryOperator predicateIds = merge(other.predicates, predicates);
    IntUnaryOperator nounIds = merge(other.nouns, nouns);
    for (Method method : Method.values()) {
      foundBy(method).structures.addAll(other.foundBy(method).structures, predicateIds, nounIds);
      foundBy(method).genitives.addAll(other.foundBy(method).genitives, nounIds, nounIds);
    }
  }

  /** How much has been found, in a line. */
  public String summary() {
    return String.format(
        Locale.ROOT,
        "%,d structures from patterns, %,d from parses, %,d genitives from patterns, %,d from parses",
        byPattern.structures.size(),
        byParse.structures.size(),
        byPattern.genitives.size(),
        byParse.genitives.size());
  }

  Yield foundBy(Method method) {
    return method == Method.PATTERNS ? byPattern : byParse;
  }

  private void add(List<ArgumentStructure> structures, StructureList list) {
    for (ArgumentStructure structure : structures) {
      int[] fillers = new int[structure.fillers().size()];
      for (int i = 0; i < fillers.length; i++) {
        ArgumentStructure.Filler filler = structure.fillers().get(i);
        fillers[i] = StructureList.filler(nouns.add(filler.noun()), filler.role().id());
      }
      list.add(predicates.add(structure.predicate()), fillers);
    }
  }

  private void addGenitives(List<ExtractedStructures.Genitive> genitives, StructureList list) {
    for (ExtractedStructures.Genitive genitive : genitives) {
      list.add(nouns.add(genitive.head()), StructureList.filler(nouns.add(genitive.modifier()), 0));
    }
  }

  private static IntUnaryOperator merge(Vocabulary from, Vocabulary into) {
    int[] ids = IntStream.range(0, from.size()).map(id -> into.add(from.get(id))).toArray();
    return id -> ids[id];
  }
}
