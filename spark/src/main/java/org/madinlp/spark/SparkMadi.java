package org.madinlp.spark;

import static org.apache.spark.sql.functions.udf;
import static org.apache.spark.sql.types.DataTypes.BinaryType;
import static org.apache.spark.sql.types.DataTypes.NullType;
import static org.apache.spark.sql.types.DataTypes.StringType;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.api.java.UDF2;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.LongAccumulator;
import org.madinlp.Madi;
import org.madinlp.models.PipelineOptions;
import org.madinlp.sentence.Granularity;
import org.madinlp.text.BadInputException;
import org.slf4j.LoggerFactory;

/**
 * Adds Madi's analysis of a text column to a DataFrame.
 *
 * <pre>{@code
 * SparkMadi madi = SparkMadi.builder().userDictionary("products.dic").build(spark);
 * Dataset<Row> analysed = madi.analyze(letters, "body", "analysis");
 * }</pre>
 *
 * <p>An instance lives on the driver. Each executor loads its models once, however many DataFrames
 * it is used for.
 */
public final class SparkMadi {
  static final int DEFAULT_MAX_LENGTH = 1 << 20;

  private final RowAnalyzer analyzer;
  private final LongAccumulator badRows;
  private final StructType resultType;

  private SparkMadi(RowAnalyzer analyzer, LongAccumulator badRows, StructType resultType) {
    this.resultType = resultType;
    this.analyzer = analyzer;
    this.badRows = badRows;
  }

  /** A builder that, left as it is, runs every stage with the shipped models. */
  public static Builder builder() {
    return builder(Madi.builder());
  }

  /**
   * A builder that starts from a copy of any choices that the Java API has, such as {@code
   * Madi.builder().constituency("latent")}. Their locations are opened as this builder's are.
   */
  public static Builder builder(Madi.Builder choices) {
    return new Builder(Madi.builder(choices.options()));
  }

  /**
   * The rows with one more column, a struct of {@code sentences} and {@code error}, of which
   * exactly one is null. No value of the text column makes the job fail.
   *
   * @param textColumn of strings, or binary with a file's bytes in each row
   * @throws IllegalArgumentException if the text column has another type, or the result column
   *     exists
   */
  public Dataset<Row> analyze(Dataset<Row> rows, String textColumn, String resultColumn) {
    if (Stream.of(rows.columns()).anyMatch(resultColumn::equalsIgnoreCase)) {
      throw new IllegalArgumentException("there is a column '" + resultColumn + "' already");
    }
    RowAnalyzer shipped = analyzer;
    boolean isFile = holdsFiles(rows, textColumn);
    UDF1<byte[], Row> function = text -> ResultRows.of(shipped.analyze(text, isFile));
    // Spark would run a deterministic function anew for each filter on its result.
    return rows.withColumn(
        resultColumn,
        udf(function, resultType)
            .asNondeterministic()
            .withName("madi")
            .apply(bytes(rows, textColumn)));
  }

  /** One string column, with the CoNLL-U of each row that is not blank. */
  Dataset<Row> conllu(Dataset<Row> rows, String textColumn, Column id) {
    RowAnalyzer shipped = analyzer;
    boolean isFile = holdsFiles(rows, textColumn);
    UDF2<byte[], String, String> function =
        (text, name) -> shipped.analyze(text, isFile).toConllu(String.valueOf(name));
    Column conllu =
        udf(function, StringType)
            .asNondeterministic()
            .apply(bytes(rows, textColumn), id.cast(StringType));
    return rows.select(conllu.as("value")).where("value != ''");
  }

  /** The rows that got an error so far. One that Spark computes twice may count twice. */
  long badRows() {
    return badRows.sum();
  }

  /** Strings travel as bytes too, since Spark would hide bad UTF-8 behind replacement marks. */
  private static Column bytes(Dataset<Row> rows, String textColumn) {
    return rows.col(textColumn).cast(BinaryType);
  }

  private static boolean holdsFiles(Dataset<Row> rows, String textColumn) {
    DataType type = rows.select(rows.col(textColumn)).schema().fields()[0].dataType();
    // By name, which a string of any collation starts with.
    if (!type.typeName().startsWith("string")
        && !type.equals(BinaryType)
        && !type.equals(NullType)) {
      throw new IllegalArgumentException(
          "the column '" + textColumn + "' holds " + type.simpleString() + ", not text");
    }
    return type.equals(BinaryType);
  }

  /**
   * The commonest choices of {@link Madi.Builder}, which these methods pass on to; {@link
   * SparkMadi#builder(Madi.Builder)} takes any other. A location is anything that the driver's
   * Hadoop configuration can open; the file is sent to the executors. Not thread-safe.
   */
  public static final class Builder {
    private final Madi.Builder choices;
    private int maxLength = DEFAULT_MAX_LENGTH;

    private Builder(Madi.Builder choices) {
      this.choices = choices;
    }

    /** Stops after a stage; the fields of later ones are null. The default is to parse. */
    public Builder until(Madi.Stage stage) {
      choices.until(stage);
      return this;
    }

    /** Sets how far morphemes are merged; by default they are not. */
    public Builder granularity(Granularity level) {
      choices.granularity(level);
      return this;
    }

    /** Chooses the dependency parser by name. The default is {@code neural}. */
    public Builder parser(String variant) {
      choices.parser(variant);
      return this;
    }

    /** Chooses the conventions of the trees by name. The default is {@code sejong}. */
    public Builder scheme(String name) {
      choices.scheme(name);
      return this;
    }

    /** Sets whether parsed sentences get their {@code predicates}. By default they do not. */
    public Builder predications(boolean wanted) {
      choices.predications(wanted);
      return this;
    }

    /** Sets whether sentences get {@code phrases} that show each dropped subject. */
    public Builder nullSubjects(boolean wanted) {
      choices.nullSubjects(wanted);
      return this;
    }

    /** Uses a model from {@code madi train cases}. */
    public Builder caseModel(String location) {
      choices.caseModel(location);
      return this;
    }

    /** Sets whether sentences get their {@code entities}. By default they do not. */
    public Builder entities(boolean wanted) {
      choices.entities(wanted);
      return this;
    }

    /** Gives sentences their entities by a model from {@code madi train entities}. */
    public Builder entityModel(String location) {
      choices.entityModel(location);
      return this;
    }

    /** Sets whether sentences get their {@code nounPhrases}. By default they do not. */
    public Builder nounPhrases(boolean wanted) {
      choices.nounPhrases(wanted);
      return this;
    }

    /** Adds the words of a dictionary file, whose encoding is detected. Each call adds a file. */
    public Builder userDictionary(String location) {
      choices.userDictionary(location);
      return this;
    }

    /** Sets whether a misspelt word gets the analysis of the right spelling, as by default. */
    public Builder correctTypos(boolean wanted) {
      choices.correctTypos(wanted);
      return this;
    }

    /** Uses a table of typos in place of the shipped one. */
    public Builder typoTable(String location) {
      choices.typoTable(location);
      return this;
    }

    /** Uses a model from {@code madi train segmenter}. */
    public Builder segmenterModel(String location) {
      choices.segmenterModel(location);
      return this;
    }

    /** Uses a model from {@code madi train morph}. */
    public Builder morphModel(String location) {
      choices.morphModel(location);
      return this;
    }

    /** Uses a model of any dependency parser; the file tells which. */
    public Builder parserModel(String location) {
      choices.parserModel(location);
      return this;
    }

    /** Uses a model from {@code madi train frames}, for predicates and the caseframe parser. */
    public Builder framesModel(String location) {
      choices.framesModel(location);
      return this;
    }

    /**
     * Gives a text of more UTF-16 units an error, since a row's whole analysis is held in memory.
     * The default is 1,048,576.
     */
    public Builder maxLength(int characters) {
      if (characters < 1) {
        throw new IllegalArgumentException("the length must be at least 1, not " + characters);
      }
      maxLength = characters;
      return this;
    }

    /**
     * Reads the files and loads the pipeline once on the driver, so that a fault shows before any
     * task runs. Later changes to the files have no effect on this instance.
     *
     * @throws BadInputException if a model or the dictionary cannot be read
     * @throws IllegalArgumentException if the choices do not fit, as for {@link
     *     Madi.Builder#build()}
     */
    public SparkMadi build(SparkSession spark) {
      return build(spark, LoggerFactory.getLogger(SparkMadi.class)::warn);
    }

    SparkMadi build(SparkSession spark, Consumer<String> warnings) {
      JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
      PipelineOptions options = choices.options();
      Pipeline pipeline = new Pipeline(options, context.hadoopConfiguration());
      pipeline.check(warnings);
      LongAccumulator badRows = spark.sparkContext().longAccumulator("Madi: rows with an error");
      RowAnalyzer analyzer = new RowAnalyzer(context.broadcast(pipeline), maxLength, badRows);
      return new SparkMadi(analyzer, badRows, ResultRows.type(options));
    }
  }
}
