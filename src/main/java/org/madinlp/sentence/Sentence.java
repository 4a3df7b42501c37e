package org.madinlp.sentence;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A sentence with the layers found so far. Immutable: each stage returns a richer copy. */
public final class Sentence {
  private final String text;
  private final int begin;
  private final List<Token> tokens;
  private final @Nullable DependencyTree dependencies;
  private final @Nullable List<Event> events;
  private final @Nullable PhraseTree phrases;
  private final @Nullable List<Entity> entities;
  private final @Nullable List<NounPhrase> nounPhrases;
  private final @Nullable String id;

  private Sentence(
      String text,
      int begin,
      List<Token> tokens,
      @Nullable DependencyTree dependencies,
      @Nullable List<Event> events,
      @Nullable PhraseTree phrases,
      @Nullable List<Entity> entities,
      @Nullable List<NounPhrase> nounPhrases,
      @Nullable String id) {
    this.text = text;
    this.begin = begin;
    this.tokens = tokens;
    this.dependencies = dependencies;
    this.events = events;
    this.phrases = phrases;
    this.entities = entities;
    this.nounPhrases = nounPhrases;
    this.id = id;
  }

  /**
   * A sentence whose text starts at the given offset of its document.
   *
   * @throws IllegalArgumentException unless there are tokens, in order and inside the text
   */
  public static Sentence of(String text, int begin, List<Token> tokens) {
    return new Sentence(text, begin, List.of(), null, null, null, null, null, null)
        .withTokens(tokens);
  }

  /**
   * This sentence with other tokens. Its dependencies and events stay if they are as many, and its
   * phrases if the morphemes are the same. Its entities and noun phrases always stay.
   */
  public Sentence withTokens(List<Token> tokens) {
    int position = begin;
    for (Token token : tokens) {
      if (token.begin() < position || token.end() > end() || token.text().isEmpty()) {
        throw new IllegalArgumentException("token at " + token.begin() + " is empty or misplaced");
      }
      position = token.end();
    }
    if (tokens.isEmpty()) {
      throw new IllegalArgumentException("a sentence needs a token");
    }
    DependencyTree kept = tokens.size() == this.tokens.size() ? dependencies : null;
    return new Sentence(
        text,
        begin,
        List.copyOf(tokens),
        kept,
        kept == null ? null : events,
        phrases != null && morphemesOf(tokens).equals(morphemesOf(this.tokens)) ? phrases : null,
        entities,
        nounPhrases,
        id);
  }

  /** This sentence with a tree over its tokens, and without the events of the old one. */
  public Sentence withDependencies(DependencyTree tree) {
    if (tree.size() != tokens.size()) {
      throw new IllegalArgumentException("the tree does not have a word for each token");
    }
    return new Sentence(text, begin, tokens, tree, null, phrases, entities, nounPhrases, id);
  }

  /** This sentence with its events, in the order of the text. */
  public Sentence withEvents(List<Event> found) {
    for (Event event : found) {
      requireWord(event.word());
      for (Participant participant : event.participants()) {
        requireWord(participant.word());
        requireSpan(participant.begin(), participant.end());
      }
    }
    return new Sentence(
        text, begin, tokens, dependencies, List.copyOf(found), phrases, entities, nounPhrases, id);
  }

  /**
   * This sentence with its predicates and their arguments, in the order of the text. As events they
   * have no negation or modality, and each argument's phrase is its one token.
   */
  public Sentence withPredications(List<Predication> found) {
    return withEvents(found.stream().map(this::eventOf).toList());
  }

  private Event eventOf(Predication predication) {
    List<Participant> participants = new ArrayList<>();
    for (Argument argument : predication.arguments()) {
      requireWord(argument.word());
      Token head = tokens.get(argument.word() - 1);
      participants.add(
          new Participant(
              argument.word(),
              argument.role(),
              argument.marking(),
              head.begin(),
              head.end(),
              false));
    }
    return new Event(
        predication.word(), predication.lemma(), false, Optional.empty(), participants);
  }

  /**
   * This sentence with a tree that has a leaf for each morpheme, and for each token without any.
   */
  public Sentence withPhrases(PhraseTree tree) {
    if (tree.size() != tokens.stream().mapToInt(t -> PhraseTree.morphemesOf(t).size()).sum()) {
      throw new IllegalArgumentException("the tree does not have a leaf for each morpheme");
    }
    return new Sentence(text, begin, tokens, dependencies, events, tree, entities, nounPhrases, id);
  }

  /** This sentence with its names, dates and amounts, in the order of the text. */
  public Sentence withEntities(List<Entity> found) {
    found.forEach(entity -> requireSpan(entity.begin(), entity.end()));
    return new Sentence(
        text, begin, tokens, dependencies, events, phrases, List.copyOf(found), nounPhrases, id);
  }

  /** This sentence with its base noun phrases, in the order of the text. */
  public Sentence withNounPhrases(List<NounPhrase> found) {
    found.forEach(phrase -> requireSpan(phrase.begin(), phrase.end()));
    return new Sentence(
        text, begin, tokens, dependencies, events, phrases, entities, List.copyOf(found), id);
  }

  private void requireSpan(int from, int to) {
    if (from < begin || to <= from || to > end()) {
      throw new IllegalArgumentException("the span at " + from + " is empty or misplaced");
    }
  }

  private static List<List<Morpheme>> morphemesOf(List<Token> tokens) {
    return tokens.stream().map(Token::morphemes).toList();
  }

  private void requireWord(int word) {
    if (word < 1 || word > tokens.size()) {
      throw new IllegalArgumentException("word " + word + " is outside the sentence");
    }
  }

  /** This sentence with the name that a treebank gives it. */
  public Sentence withId(String id) {
    return new Sentence(
        text, begin, tokens, dependencies, events, phrases, entities, nounPhrases, id);
  }

  /** The characters as the document has them. */
  public String text() {
    return text;
  }

  /** Where the sentence starts in the document, in UTF-16 units. */
  public int begin() {
    return begin;
  }

  /** Where the sentence ends, exclusive. */
  public int end() {
    return begin + text.length();
  }

  /** The tokens in order; never empty. */
  public List<Token> tokens() {
    return tokens;
  }

  /** The runs of tokens that touch, grouped anew on each call. */
  public List<Eojeol> eojeols() {
    List<Eojeol> eojeols = new ArrayList<>(tokens.size());
    int first = 0;
    for (int next = 1; next <= tokens.size(); next++) {
      if (next == tokens.size() || tokens.get(next).begin() > tokens.get(next - 1).end()) {
        eojeols.add(
            new Eojeol(
                next - first == 1 ? List.of(tokens.get(first)) : tokens.subList(first, next)));
        first = next;
      }
    }
    return eojeols;
  }

  /** The tree over {@link #tokens()}, once parsed. */
  public Optional<DependencyTree> dependencies() {
    return Optional.ofNullable(dependencies);
  }

  /** The phrase structure over the morphemes, if a constituency parser has run. */
  public Optional<PhraseTree> phrases() {
    return Optional.ofNullable(phrases);
  }

  /** Who did what: each predicate with its negation, modality and arguments, once resolved. */
  public Optional<List<Event>> events() {
    return Optional.ofNullable(events);
  }

  /** The {@link #events()} with only the heads and cases of their arguments. */
  public Optional<List<Predication>> predications() {
    return events().map(found -> found.stream().map(Event::predication).toList());
  }

  /** The names, dates and amounts, if they were looked for. */
  public Optional<List<Entity>> entities() {
    return Optional.ofNullable(entities);
  }

  /** The base noun phrases, if they were looked for. */
  public Optional<List<NounPhrase>> nounPhrases() {
    return Optional.ofNullable(nounPhrases);
  }

  /** The name that a treebank gave the sentence. */
  public Optional<String> id() {
    return Optional.ofNullable(id);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Sentence that
        && begin == that.begin
        && text.equals(that.text)
        && tokens.equals(that.tokens)
        && Objects.equals(dependencies, that.dependencies)
        && Objects.equals(events, that.events)
        && Objects.equals(phrases, that.phrases)
        && Objects.equals(entities, that.entities)
        && Objects.equals(nounPhrases, that.nounPhrases)
        && Objects.equals(id, that.id);
  }

  @Override
  public int hashCode() {
    return Objects.hash(text, begin, tokens);
  }

  @Override
  public String toString() {
    return text;
  }
}
