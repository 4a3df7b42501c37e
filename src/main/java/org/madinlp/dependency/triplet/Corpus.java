package org.madinlp.dependency.triplet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.madinlp.dependency.Pieces;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Internal;
import org.madinlp.treebank.Bunsetsu;
import org.madinlp.treebank.HeadFinal;

/** Annotated sentences of one language or domain, under a name. Immutable. */
@Internal
public final class Corpus {
  private final String name;
  private final List<Example> examples;

  private Corpus(String name, List<Example> examples) {
    this.name = name;
    this.examples = examples;
  }

  /**
   * The sentences that have trees, with UD's made head-final. What cannot be used is counted in a
   * warning.
   *
   * @throws BadInputException if nothing is left
   */
  public static Corpus korean(
      String name, List<Sentence> sentences, CandidateRules rules, Consumer<String> warnings) {
    Stream<Example> examples =
        sentences.stream()
            .filter(s -> s.dependencies().isPresent() && s.eojeols().size() <= Pieces.LONGEST)
            .map(sentence -> Example.of(HeadFinal.convert(sentence), rules))
            .filter(Example::isHeadFinal);
    return of(name, examples.toList(), sentences.size(), "a head-final tree", warnings);
  }

  /** The same for Japanese sentences, as {@link org.madinlp.treebank.KnpReader} gives them. */
  public static Corpus japanese(
      String name,
      List<List<Bunsetsu>> sentences,
      JapaneseTransfer transfer,
      Consumer<String> warnings) {
    Stream<Example> examples =
        sentences.stream()
            .filter(s -> s.size() <= Pieces.LONGEST && s.stream().allMatch(Phrase::hasKnownTags))
            .map(transfer::example);
    return of(name, examples.toList(), sentences.size(), "JUMAN's tags, in Unicode,", warnings);
  }

  public String name() {
    return name;
  }

  /** The number of sentences. */
  public int size() {
    return examples.size();
  }

  /** So many sentences, drawn at random. With one seed, a sample holds all smaller ones. */
  public Corpus sample(int size, long seed) {
    if (size >= examples.size()) {
      return this;
    }
    List<Example> shuffled = new ArrayList<>(examples);
    Collections.shuffle(shuffled, new Random(seed));
    return new Corpus(name, shuffled.subList(0, size));
  }

  List<Example> examples() {
    return examples;
  }

  private static Corpus of(
      String name, List<Example> examples, int given, String wanted, Consumer<String> warnings) {
    String need = wanted + " and at most " + Pieces.LONGEST + " words";
    if (examples.isEmpty()) {
      throw new BadInputException(name, "no sentence has " + need);
    } else if (examples.size() < given) {
      warnings.accept(
          name + ": sentences skipped for lack of " + need + ": " + (given - examples.size()));
    }
    return new Corpus(name, examples);
  }
}
