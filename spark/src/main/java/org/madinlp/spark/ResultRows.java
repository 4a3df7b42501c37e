package org.madinlp.spark;

import static org.apache.spark.sql.types.DataTypes.createArrayType;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.madinlp.models.PipelineOptions;
import org.madinlp.sentence.DependencyTree;
import org.madinlp.sentence.Entity;
import org.madinlp.sentence.Event;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.NounPhrase;
import org.madinlp.sentence.Participant;
import org.madinlp.sentence.PhraseTree;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Token;

/**
 * The nested column. Its names and values are those of {@code madi analyze --format json}, except
 * that phrases are a list, since Spark has no recursive type.
 */
final class ResultRows {
  private static final StructType MORPHEME =
      StructType.fromDDL("form string, tag string, begin int, end int");
  private static final StructType TOKEN =
      StructType.fromDDL("begin int, end int, text string, lemma string, upos string")
          .add("head", "int")
          .add("relation", "string")
          .add("probability", "double")
          .add("morphemes", createArrayType(MORPHEME));
  private static final StructType ARGUMENT =
      StructType.fromDDL(
          "token int, `case` string, marking string, begin int, end int, shared boolean");
  private static final StructType PREDICATE =
      StructType.fromDDL("token int, lemma string")
          .add("arguments", createArrayType(ARGUMENT))
          .add("negated", "boolean")
          .add("modality", "string")
          .add("droppedSubject", "boolean");
  private static final StructType SENTENCE =
      StructType.fromDDL("begin int, end int, text string")
          .add("tokens", createArrayType(TOKEN))
          .add("predicates", createArrayType(PREDICATE));
  private static final StructType PHRASE =
      StructType.fromDDL("label string, begin int, end int, parent int");

  private static final StructType NOUN_PHRASE =
      StructType.fromDDL("begin int, end int, text string");
  private static final StructType ENTITY =
      NOUN_PHRASE.add("type", "string").add("value", "string").add("unit", "string");
  private static final double PROBABILITY_SCALE = 10_000;

  private ResultRows() {}

  /**
   * Only a pipeline with phrases, entities or noun phrases has their fields, so that other tables
   * keep their schema.
   */
  static StructType type(PipelineOptions options) {
    StructType sentence =
        options.wantsPhrases()
            ? SENTENCE.add("penn", "string").add("phrases", createArrayType(PHRASE))
            : SENTENCE;
    if (options.wantsEntities()) {
      sentence = sentence.add("entities", createArrayType(ENTITY));
    }
    if (options.wantsNounPhrases()) {
      sentence = sentence.add("nounPhrases", createArrayType(NOUN_PHRASE));
    }
    return new StructType().add("sentences", createArrayType(sentence)).add("error", "string");
  }

  static Row of(Outcome outcome) {
    return outcome.error() != null
        ? RowFactory.create(null, outcome.error())
        : RowFactory.create(outcome.sentences().stream().map(ResultRows::sentence).toArray(), null);
  }

  private static Row sentence(Sentence sentence) {
    DependencyTree tree = sentence.dependencies().orElse(null);
    Row[] tokens = new Row[sentence.tokens().size()];
    for (int i = 0; i < tokens.length; i++) {
      tokens[i] = token(sentence.tokens().get(i), tree, i + 1);
    }
    Object[] predicates =
        sentence
            .events()
            .map(found -> found.stream().map(ResultRows::predicate).toArray())
            .orElse(null);
    List<@Nullable Object> fields =
        new ArrayList<>(
            Arrays.asList(sentence.begin(), sentence.end(), sentence.text(), tokens, predicates));
    sentence
        .phrases()
        .ifPresent(
            root -> {
              fields.add(root.toString());
              fields.add(phrases(root, sentence));
            });
    sentence
        .entities()
        .ifPresent(found -> fields.add(found.stream().map(ResultRows::entity).toArray()));
    sentence
        .nounPhrases()
        .ifPresent(found -> fields.add(found.stream().map(ResultRows::nounPhrase).toArray()));
    return RowFactory.create(fields.toArray());
  }

  private static Row entity(Entity entity) {
    return RowFactory.create(
        entity.begin(),
        entity.end(),
        entity.text(),
        entity.type(),
        entity.value().orElse(null),
        entity.unit().orElse(null));
  }

  private static Row nounPhrase(NounPhrase phrase) {
    return RowFactory.create(phrase.begin(), phrase.end(), phrase.text());
  }

  private static Object[] phrases(PhraseTree root, Sentence sentence) {
    List<Row> rows = new ArrayList<>();
    List<Morpheme> leaves =
        sentence.tokens().stream()
            .flatMap(token -> PhraseTree.morphemesOf(token).stream())
            .toList();
    addPhrases(root, 0, leaves, rows);
    return rows.toArray();
  }

  /** A phrase that has only null elements covers no morpheme, and so has no offsets. */
  private static void addPhrases(
      PhraseTree phrase, int parent, List<Morpheme> covered, List<Row> rows) {
    if (phrase.isLeaf()) {
      return;
    }
    rows.add(
        RowFactory.create(
            phrase.label(),
            covered.isEmpty() ? null : covered.get(0).begin(),
            covered.isEmpty() ? null : covered.get(covered.size() - 1).end(),
            parent));
    int number = rows.size();
    int leaf = 0;
    for (PhraseTree child : phrase.children()) {
      addPhrases(child, number, covered.subList(leaf, leaf + child.size()), rows);
      leaf += child.size();
    }
  }

  private static Row predicate(Event event) {
    return RowFactory.create(
        event.word(),
        event.lemma(),
        event.participants().stream().map(ResultRows::argument).toArray(),
        event.negated(),
        event.modality().map(modality -> modality.name().toLowerCase(Locale.ROOT)).orElse(null),
        event.droppedSubject());
  }

  private static Row argument(Participant participant) {
    return RowFactory.create(
        participant.word(),
        participant.role().name(),
        participant.marking().name().toLowerCase(Locale.ROOT),
        participant.begin(),
        participant.end(),
        participant.shared());
  }

  private static Row token(Token token, @Nullable DependencyTree tree, int word) {
    boolean isAnalysed = !token.morphemes().isEmpty();
    return RowFactory.create(
        token.begin(),
        token.end(),
        token.text(),
        isAnalysed ? token.lemma() : null,
        isAnalysed ? token.upos() : null,
        tree == null ? null : tree.head(word),
        tree == null ? null : tree.relation(word),
        tree == null ? null : rounded(tree.probability(word)),
        isAnalysed ? morphemes(token.refined()) : null);
  }

  private static Row[] morphemes(List<Morpheme> morphemes) {
    Row[] rows = new Row[morphemes.size()];
    for (int i = 0; i < rows.length; i++) {
      Morpheme morpheme = morphemes.get(i);
      rows[i] =
          RowFactory.create(
              morpheme.form(), morpheme.tag().name(), morpheme.begin(), morpheme.end());
    }
    return rows;
  }

  /** Four decimals also let Parquet store the column as a dictionary. */
  private static @Nullable Double rounded(OptionalDouble probability) {
    return probability.isPresent()
        ? Math.round(probability.getAsDouble() * PROBABILITY_SCALE) / PROBABILITY_SCALE
        : null;
  }
}
