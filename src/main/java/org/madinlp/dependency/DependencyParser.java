package org.madinlp.dependency;

import java.util.List;
import java.util.stream.Stream;
import org.madinlp.sentence.Sentence;

/** Finds the dependency tree of a sentence. Implementations are thread-safe. */
public interface DependencyParser {
  /** Returns the sentence, whose tokens have morphemes, with one tree over those tokens. */
  Sentence parse(Sentence sentence);

  /** The same for several sentences, which may be faster than one at a time. */
  default List<Sentence> parseAll(List<Sentence> sentences) {
    return sentences.stream().map(this::parse).toList();
  }

  /** The name of the conventions that its trees follow. */
  default String scheme() {
    return "sejong";
  }

  /** The relations that it may give. By default, each Sejong phrase, bare or with a function. */
  default List<String> relations() {
    List<String> functions = List.of("", "_SBJ", "_OBJ", "_MOD", "_AJT", "_CMP", "_CNJ");
    return Stream.of("NP", "VP", "VNP", "AP", "DP", "IP", "X", "L", "R")
        .flatMap(phrase -> functions.stream().map(phrase::concat))
        .toList();
  }
}
