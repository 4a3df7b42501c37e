package org.madinlp.models;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.madinlp.dependency.DependencyParser;
import org.madinlp.dependency.generative.CaseFrameModel;
import org.madinlp.dependency.generative.CaseFrameParser;
import org.madinlp.dependency.neural.NeuralModel;
import org.madinlp.dependency.neural.NeuralParser;
import org.madinlp.dependency.triplet.Method;
import org.madinlp.dependency.triplet.TripletParser;
import org.madinlp.learn.ModelFormat;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Source;

/** The one table of dependency parsers, from which the API, the engines and the commands choose. */
public final class DependencyParsers {
  /** The default scheme. */
  public static final String SEJONG = NeuralParser.SEJONG;

  /** A row for each variant in each of its schemes. The first that fits is the default. */
  private static final List<Row> TABLE =
      List.of(
          neural(SEJONG, NeuralParser.DEFAULT_MODEL),
          neural("ud", NeuralParser.LARGE_MODEL),
          neural("ud-gsd", NeuralParser.LARGE_MODEL),
          new Row(
              "triplet",
              SEJONG,
              TripletParser.TRIPLET_MODEL,
              Method.TRIPLET.format().kind(),
              (model, scheme) -> TripletParser.load(model, Method.TRIPLET)),
          new Row(
              "distance",
              SEJONG,
              TripletParser.DISTANCE_MODEL,
              Method.DISTANCE.format().kind(),
              (model, scheme) -> TripletParser.load(model, Method.DISTANCE)),
          new Row(
              "caseframe",
              SEJONG,
              CaseFrameParser.DEFAULT_MODEL,
              CaseFrameModel.FORMAT.kind(),
              (model, scheme) ->
                  new CaseFrameParser(CaseFrameModel.load(model), () -> Models.frames(null))));

  /** The kind is that of the model's {@link ModelFormat}; the loader takes a model and a scheme. */
  private record Row(
      String variant,
      String scheme,
      Source shipped,
      String kind,
      BiFunction<Source, String, DependencyParser> loader) {}

  private DependencyParsers() {}

  /** The names of the methods, the default first. */
  public static List<String> variants() {
    return column(TABLE, Row::variant);
  }

  /** The names of the annotation schemes, the default first. */
  public static List<String> schemes() {
    return column(TABLE, Row::scheme);
  }

  /**
   * The shared parser for a choice, any part of which may be left open with null. A model file
   * tells its own variant; without one, the variant's shipped model is used.
   *
   * @param location as for {@link Source#at}
   * @throws IllegalArgumentException if there is no such variant, or it lacks the scheme
   * @throws BadInputException if the model cannot be read or does not fit the choice
   */
  public static DependencyParser get(
      @Nullable String variant, @Nullable String scheme, @Nullable String location) {
    List<Row> rows = rows(variant, scheme);
    Source model = Models.at(location, rows.get(0).shipped());
    Row row = location == null ? rows.get(0) : rowFor(model, rows);
    return ModelCache.get(
        model,
        DependencyParser.class,
        row.scheme(),
        source -> row.loader().apply(source, row.scheme()));
  }

  /**
   * Checks a choice without loading anything.
   *
   * @throws IllegalArgumentException if there is no such variant, or it lacks the scheme
   */
  public static void check(@Nullable String variant, @Nullable String scheme) {
    rows(variant, scheme);
  }

  private static Row neural(String scheme, Source shipped) {
    return new Row("neural", scheme, shipped, NeuralModel.FORMAT.kind(), NeuralParser::load);
  }

  private static List<Row> rows(@Nullable String variant, @Nullable String scheme) {
    List<Row> ofVariant = filter(TABLE, row -> variant == null || row.variant().equals(variant));
    if (ofVariant.isEmpty()) {
      throw new IllegalArgumentException("no parser '" + variant + "'; choose from " + variants());
    }
    List<Row> rows = filter(ofVariant, row -> scheme == null || row.scheme().equals(scheme));
    if (rows.isEmpty()) {
      throw new IllegalArgumentException(
          "no scheme '%s'%s; choose from %s"
              .formatted(
                  scheme,
                  variant == null ? "" : " for " + variant,
                  column(ofVariant, Row::scheme)));
    }
    return rows;
  }

  private static Row rowFor(Source model, List<Row> rows) {
    String kind = ModelFormat.kindOf(model);
    List<Row> ofKind = filter(rows, row -> row.kind().equals(kind));
    if (ofKind.isEmpty()) {
      String expected = String.join(" or ", column(rows, Row::kind));
      throw new BadInputException(
          model.name(), "wrong kind of model: expected " + expected + ", found " + kind);
    }
    return ofKind.get(0);
  }

  private static List<Row> filter(List<Row> rows, Predicate<Row> test) {
    return rows.stream().filter(test).toList();
  }

  private static List<String> column(List<Row> rows, Function<Row, String> cell) {
    return rows.stream().map(cell).distinct().toList();
  }
}
