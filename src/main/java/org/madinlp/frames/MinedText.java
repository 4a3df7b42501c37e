package org.madinlp.frames;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.madinlp.learn.ModelFormat;
import org.madinlp.learn.Vocabulary;
import org.madinlp.text.Source;

/**
 * The predicate-argument structures and genitives of a text, before clustering. They take some 30
 * bytes a sentence, so the text itself can be streamed. Not thread-safe.
 */
public final class MinedText {
  public static final ModelFormat FORMAT = new ModelFormat("mined structures", 1);

  /** The two ways in which structures are found. */
  public enum Method {
    PATTERNS,
    PARSES
  }

  final Vocabulary predicates;
  final Vocabulary nouns;

  /** Each is headed by N2, with N1 as its one filler. */
  final StructureList genitives;

  private final StructureList byPattern;
  private final StructureList byParse;

  public MinedText() {
    this(
        new Vocabulary(),
        new Vocabulary(),
        new StructureList(),
        new StructureList(),
        new StructureList());
  }

  private MinedText(
      Vocabulary predicates,
      Vocabulary nouns,
      StructureList byPattern,
      StructureList byParse,
      StructureList genitives) {
    this.predicates = predicates;
    this.nouns = nouns;
    this.byPattern = byPattern;
    this.byParse = byParse;
    this.genitives = genitives;
  }

  public static MinedText load(Source source) {
    return FORMAT.read(
        source,
        in -> {
          Vocabulary predicates = Vocabulary.read(in);
          Vocabulary nouns = Vocabulary.read(in);
          return new MinedText(
              predicates,
              nouns,
              StructureList.read(in, predicates.size(), nouns.size()),
              StructureList.read(in, predicates.size(), nouns.size()),
              StructureList.read(in, nouns.size(), nouns.size()));
        });
  }

  /** Writes the structures atomically. */
  public void save(Path file) {
    FORMAT.write(
        file,
        out -> {
          predicates.write(out);
          nouns.write(out);
          byPattern.write(out);
          byParse.write(out);
          genitives.write(out);
        });
  }

  public void add(ExtractedStructures findings) {
    add(findings.byPattern, byPattern);
    add(findings.byParse, byParse);
    for (ExtractedStructures.Genitive genitive : findings.genitives) {
      genitives.add(
          nouns.add(genitive.head()), StructureList.filler(nouns.add(genitive.modifier()), 0));
    }
  }

  /** Adds what was mined from another text. */
  public void addAll(MinedText other) {
    IntUnaryOperator predicateIds = merge(other.predicates, predicates);
    IntUnaryOperator nounIds = merge(other.nouns, nouns);
    byPattern.addAll(other.byPattern, predicateIds, nounIds);
    byParse.addAll(other.byParse, predicateIds, nounIds);
    genitives.addAll(other.genitives, nounIds, nounIds);
  }

  /** How much has been found, in a line. */
  public String summary() {
    return String.format(
        Locale.ROOT,
        "%,d structures from patterns, %,d from parses, %,d genitives",
        byPattern.size(),
        byParse.size(),
        genitives.size());
  }

  StructureList structures(Method method) {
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

  private static IntUnaryOperator merge(Vocabulary from, Vocabulary into) {
    int[] ids = IntStream.range(0, from.size()).map(id -> into.add(from.get(id))).toArray();
    return id -> ids[id];
  }
}
