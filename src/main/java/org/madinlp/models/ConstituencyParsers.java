package org.madinlp.models;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.madinlp.constituency.ConstituencyParser;
import org.madinlp.constituency.ConvertingParser;
import org.madinlp.constituency.latent.LatentModel;
import org.madinlp.constituency.pcfg.GrammarParser;
import org.madinlp.constituency.pcfg.Pcfg;
import org.madinlp.constituency.shiftreduce.ShiftReduceModel;
import org.madinlp.constituency.shiftreduce.ShiftReduceParser;
import org.madinlp.constituency.tsg.TsgTrainer;
import org.madinlp.learn.ModelFormat;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Source;

/**
 * The one table of constituency methods, from which the API, the engine and the commands choose.
 */
public final class ConstituencyParsers {
  /** The default method. Its model is the dependency parser's. */
  public static final String CONVERT = "convert";

  /** The methods that have a model, which is shipped as models/constituency-METHOD.madi. */
  private static final List<Row> TABLE =
      List.of(
          new Row("pcfg", Pcfg.FORMAT, model -> GrammarParser.load(Pcfg.FORMAT, model)),
          new Row("latent", LatentModel.FORMAT, model -> LatentModel.load(model).parser()),
          new Row("tsg", TsgTrainer.FORMAT, model -> GrammarParser.load(TsgTrainer.FORMAT, model)),
          new Row("shift-reduce", ShiftReduceModel.FORMAT, ShiftReduceParser::load));

  private record Row(
      String method, ModelFormat format, Function<Source, ConstituencyParser> loader) {}

  private ConstituencyParsers() {}

  /** The names of the methods, the default first. */
  public static List<String> methods() {
    return Stream.concat(Stream.of(CONVERT), TABLE.stream().map(Row::method)).toList();
  }

  /**
   * The shared parser for a choice, either part of which may be left open with null. A model file
   * tells its own method; without one, the method's shipped model is used.
   *
   * @param location as for {@link Source#at}
   * @throws IllegalArgumentException if there is no such method, or it takes no model
   * @throws BadInputException if the model cannot be read or is of another method
   */
  public static ConstituencyParser get(@Nullable String method, @Nullable String location) {
    if (method != null && !methods().contains(method)) {
      throw new IllegalArgumentException(
          "no constituency method '" + method + "'; choose from " + methods());
    } else if (location == null && (method == null || method.equals(CONVERT))) {
      return new ConvertingParser();
    } else if (CONVERT.equals(method)) {
      throw new IllegalArgumentException("convert takes no model but the dependency parser's");
    }
    Source model = Models.at(location, Source.shipped("models/constituency-" + method + ".madi"));
    List<Row> rows =
        TABLE.stream().filter(row -> method == null || row.method().equals(method)).toList();
    String kind = ModelFormat.kindOf(model);
    for (Row row : rows) {
      if (row.format().kind().equals(kind)) {
        return ModelCache.get(model, ConstituencyParser.class, row.loader());
      }
    }
    String expected =
        rows.stream().map(row -> row.format().kind()).collect(Collectors.joining(" or "));
    throw new BadInputException(
        model.name(), "wrong kind of model: expected " + expected + ", found " + kind);
  }
}
