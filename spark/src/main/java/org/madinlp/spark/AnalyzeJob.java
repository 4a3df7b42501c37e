package org.madinlp.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.monotonically_increasing_id;
import static org.apache.spark.sql.functions.when;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.apache.spark.SparkException;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.madinlp.Madi;
import org.madinlp.cli.common.PipelineFlags;
import org.madinlp.models.PipelineOption;
import org.madinlp.models.PipelineOptions;
import org.madinlp.text.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The job for {@code spark-submit}: from files of text to files of analyses. */
@Command(
    name = "spark-submit madi-spark-job.jar",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Finds the sentences, morphemes and dependency trees of Korean text.")
public final class AnalyzeJob implements Callable<Integer> {
  private static final int BAD_INPUT = 1;
  private static final String CORRUPT = "_corrupt_record";

  private enum InputFormat {
    TEXT,
    FILES,
    JSON,
    PARQUET
  }

  private enum OutputFormat {
    PARQUET,
    JSON,
    CONLLU
  }

  @Parameters(index = "0", paramLabel = "INPUT", description = "A file, a folder or a glob.")
  private String input = "";

  @Parameters(index = "1", paramLabel = "OUTPUT", description = "A folder that does not exist.")
  private String output = "";

  @Option(
      names = "--input-format",
      paramLabel = "NAME",
      description = "text (default), a document a line; files, a document a file; json; parquet.")
  private InputFormat inputFormat = InputFormat.TEXT;

  @Option(names = "--format", paramLabel = "NAME", description = "parquet (default), json, conllu.")
  private OutputFormat format = OutputFormat.PARQUET;

  @Option(names = "--text-column", paramLabel = "NAME", description = "Default: text.")
  private String textColumn = "text";

  @Option(names = "--result-column", paramLabel = "NAME", description = "Default: analysis.")
  private String resultColumn = "analysis";

  @Option(names = "--id-column", paramLabel = "NAME", description = "Names documents in conllu.")
  private @Nullable String idColumn;

  @Option(names = "--partitions", paramLabel = "N", description = "Spread the rows over N tasks.")
  private @Nullable Integer partitions;

  @Option(
      names = "--max-length",
      paramLabel = "N",
      description = "Characters that a text may have. Default: ${DEFAULT-VALUE}.")
  private int maxLength = SparkMadi.DEFAULT_MAX_LENGTH;

  @Option(
      names = "--until",
      paramLabel = "STAGE",
      description = "segment, morph or parse (default).")
  private Madi.Stage until = Madi.Stage.PARSE;

  @Mixin private final PipelineFlags pipeline;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  private final Supplier<SparkSession> session;
  private final PrintWriter messages;

  private AnalyzeJob(Supplier<SparkSession> session, PrintWriter messages) {
    this.session = session;
    this.messages = messages;
    this.pipeline = new PipelineFlags(PipelineOption.Scope.OUTPUT, this::warn);
  }

  public static void main(String[] args) {
    PrintWriter messages = new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true);
    int status = run(() -> SparkSession.builder().getOrCreate(), messages, args);
    if (SparkSession.getDefaultSession().isDefined()) {
      SparkSession.getDefaultSession().get().stop();
    }
    if (status != ExitCode.OK) { // YARN takes any call of exit for a failure.
      System.exit(status);
    }
  }

  /** Runs a command line and returns its exit status. The session stays open. */
  static int run(Supplier<SparkSession> session, PrintWriter messages, String... args) {
    return new CommandLine(new AnalyzeJob(session, messages))
        .setErr(messages)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExecutionExceptionHandler((e, command, parsed) -> report(e, messages))
        .execute(args);
  }

  /** Spark itself logs the trace of a task that fails. */
  private static int report(Exception e, PrintWriter messages) throws Exception {
    boolean isInput =
        e instanceof AnalysisException // A missing input or column, or an output that exists.
            || e instanceof SparkException // A file that a task cannot read or write.
            || e instanceof IOException
            || e instanceof BadInputException;
    if (!isInput && !(e instanceof IllegalArgumentException)) {
      throw e;
    }
    messages.println("madi: " + describe(e));
    return isInput ? BAD_INPUT : ExitCode.USAGE;
  }

  /** Spark wraps a task's fault many times. The innermost wrapping names the file. */
  private static String describe(Throwable fault) {
    Throwable cause = fault.getCause();
    if (cause instanceof SparkException) {
      return describe(cause);
    }
    String line = String.valueOf(fault.getMessage()).lines().findFirst().orElse("").strip();
    return fault instanceof SparkException && cause != null ? line + " " + describe(cause) : line;
  }

  @Override
  public Integer call() {
    if (partitions != null && partitions < 1) {
      throw new IllegalArgumentException("--partitions must be at least 1, not " + partitions);
    }
    SparkMadi madi =
        SparkMadi.builder(choices()).maxLength(maxLength).build(session.get(), this::warn);
    Dataset<Row> rows = read();
    if (rows.inputFiles().length == 0) {
      throw new BadInputException(input, "has no file to read; a glob reaches into subfolders");
    }
    if (List.of(rows.columns()).equals(List.of(CORRUPT))) {
      throw new BadInputException(input, "no line is a JSON object in UTF-8");
    }
    if (partitions != null) {
      rows = rows.repartition(partitions);
    }
    switch (format) {
      case PARQUET -> analyze(madi, rows).write().parquet(output);
      case JSON -> analyze(madi, rows).write().json(output);
      case CONLLU -> madi.conllu(rows, textColumn, id()).write().text(output);
    }
    if (madi.badRows() > 0) {
      warn("rows with an error in place of an analysis: " + madi.badRows());
    }
    return ExitCode.OK;
  }

  private Madi.Builder choices() {
    PipelineOptions options = pipeline.options();
    boolean isTable = format != OutputFormat.CONLLU;
    boolean predications = options.isOn(PipelineOption.PREDICATIONS, isTable);
    if (predications && !isTable) {
      throw new IllegalArgumentException("--predicates needs the format parquet or json");
    }
    if ((options.wantsEntities() || options.wantsNounPhrases()) && !isTable) {
      throw new IllegalArgumentException(
          "--entities and --noun-phrases need the format parquet or json");
    }
    return Madi.builder(options).until(until).predications(predications);
  }

  private void warn(String warning) {
    messages.println("madi: " + warning);
  }

  private Dataset<Row> read() {
    var reader = session.get().read();
    return switch (inputFormat) {
      case TEXT -> reader.text(input).withColumnRenamed("value", textColumn);
      case FILES ->
          reader
              .format("binaryFile")
              .option("recursiveFileLookup", true)
              .load(input)
              .select(col("path"), col("content").as(textColumn));
      case JSON ->
          reader
              .option("encoding", "UTF-8") // Spark would guess for each line, and garble UTF-16.
              .option("mode", "PERMISSIVE")
              .option("columnNameOfCorruptRecord", CORRUPT)
              .json(input);
      case PARQUET -> reader.parquet(input);
    };
  }

  private Dataset<Row> analyze(SparkMadi madi, Dataset<Row> rows) {
    Dataset<Row> analysed = madi.analyze(rows, textColumn, resultColumn);
    if (inputFormat == InputFormat.FILES) {
      return analysed.drop(textColumn);
    }
    if (inputFormat != InputFormat.JSON || !List.of(rows.columns()).contains(CORRUPT)) {
      return analysed;
    }
    // Such a line's text is null, but that is not what is wrong with it.
    Column result = col("`" + resultColumn.replace("`", "``") + "`");
    Column isCorrupt = col(CORRUPT).isNotNull().and(col(textColumn).isNull());
    return analysed.withColumn(
        resultColumn,
        result.withField(
            "error",
            when(isCorrupt, "the line is not a JSON object").otherwise(result.getField("error"))));
  }

  private Column id() {
    if (idColumn != null) {
      return col(idColumn);
    }
    return inputFormat == InputFormat.FILES ? col("path") : monotonically_increasing_id();
  }
}
