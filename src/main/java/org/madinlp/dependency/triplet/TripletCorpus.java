package org.madinlp.dependency.triplet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.madinlp.dependency.SentenceChunks;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.BadInputException;
import org.madinlp.treebank.convert.HeadFinal;
import org.madinlp.treebank.format.Bunsetsu;

/** Annotated sentences of one language or domain, under a name. Immutable. */
public final class TripletCorpus {
  private final String name;
  private final List<AnnotatedSentence> examples;

  private TripletCorpus(String name, List<AnnotatedSentence> examples) {
    this.name = name;
    this.examples = examples;
  }

  /**
   * The sentences that have trees, with UD's made head-final. What cannot be used is counted in a
   * warning.
   *
   * @throws BadInputException if nothing is left
   */
  public static TripletCorpus korean(
      String name, List<Sentence> sentences, CandidateRules rules, Consumer<String> warnings) {
    Stream<AnnotatedSentence> examples =
        sentences.stream()
            .filter(
                s -> s.dependencies().isPresent() && s.eojeols().size() <= SentenceChunks.LONGEST)
            .map(sentence -> AnnotatedSentence.of(HeadFinal.convert(sentence), rules))
            .filter(AnnotatedSentence::isHeadFinal);
    return of(name, examples.toList(), sentences.size(), "a head-final tree", warnings);
  }

  /**
   * The same for Japanese sentences, as {@link org.madinlp.treebank.format.KnpReader} gives them.
   */
  public static TripletCorpus japanese(
      String name,
      List<List<Bunsetsu>> sentences,
      JapaneseTransfer transfer,
      Consumer<String> warnings) {
    Stream<AnnotatedSentence> examples =
        sentences.stream()
            .filter(
                s ->
                    s.size() <= SentenceChunks.LONGEST
                        && s.stream().allMatch(PhrasalUnit::hasKnownTags))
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
  public TripletCorpus sample(int size, long seed) {
    if (size >= examples.size()) {
      return this;
    }
    List<AnnotatedSentence> shuffled = new ArrayList<>(examples);
    Collections.shuffle(shuffled, new Random(seed));
    return new TripletCorpus(name, shuffled.subList(0, size));
  }

  List<AnnotatedSentence> examples() {
    return examples;
  }

  private static TripletCorpus of(
      String name,
      List<AnnotatedSentence> examples,
      int given,
      String wanted,
      Consumer<String> warnings) {
    String need = wanted + " and at most " + SentenceChunks.LONGEST + " words";
    if (examples.isEmpty()) {
      throw new BadInputException(name, "no sentence has " + need);
    } else if (examples.size() < given) {
      warnings.accept(
          name + ": sentences skipped for lack of " + need + ": " + (given - examples.size()));
    }
    return new TripletCorpus(name, examples);
  }
}
