package org.madinlp.spark;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.spark.sql.functions.col;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.madinlp.Madi;
import org.madinlp.sentence.Tag;
import org.madinlp.text.BadInputException;

/** The library and the job in local mode. They share a session, which is slow to start. */
class LocalTest {
  private static final String SENTENCE = "동생이 책을 읽었다.";
  private static final Charset CP949 = Charset.forName("x-windows-949");
  private static final byte[] GZIP_CUT_SHORT = {0x1f, (byte) 0x8b, 8, 0};
  private static final String FIRST_FORM = "analysis.sentences[0].tokens[0].morphemes[0].form";

  private static SparkSession spark;

  @TempDir Path folder;
  private final StringWriter messages = new StringWriter();

  @BeforeAll
  static void start() {
    spark = Harness.session("local[1]").getOrCreate();
  }

  @AfterAll
  static void stop() {
    spark.stop();
  }

  @Test
  void runsTheExampleOfTheManual() {
    Dataset<Row> analysed =
        SparkMadi.builder().build(spark).analyze(texts(SENTENCE), "text", "analysis");
    Dataset<Row> subjects =
        analysed
            .selectExpr("inline(flatten(analysis.sentences.tokens))")
            .where("relation = 'NP_SBJ'")
            .select("lemma", "head");
    assertThat(subjects.collectAsList()).containsExactly(RowFactory.create("동생", 3));
  }

  @Test
  void givesABadRowAnErrorAndGoesOn() {
    Dataset<Row> rows =
        files(
                null,
                SENTENCE.getBytes(CP949),
                "가".repeat(21).getBytes(UTF_8),
                new byte[0],
                SENTENCE.getBytes(UTF_8))
            .select(col("text").cast("string"));
    SparkMadi madi = SparkMadi.builder().maxLength(20).build(spark);
    Dataset<Row> analysed = madi.analyze(rows, "text", "analysis");
    assertThat(
            analysed
                .selectExpr("analysis.error", "to_json(analysis.sentences.text)")
                .collectAsList())
        .containsExactly(
            RowFactory.create("the text is null", null),
            RowFactory.create("the text is not UTF-8", null),
            RowFactory.create("the text has 21 characters, and the limit is 20", null),
            RowFactory.create(null, "[]"),
            RowFactory.create(null, "[\"" + SENTENCE + "\"]"));
    assertThat(madi.badRows()).isEqualTo(3);
  }

  @Test
  void analysesARowOnceHoweverOftenItsResultIsUsed() {
    SparkMadi madi = SparkMadi.builder().build(spark);
    Dataset<Row> errors =
        madi.analyze(texts(null, SENTENCE), "text", "analysis").where("analysis.error is not null");
    assertThat(errors.collectAsList()).hasSize(1);
    assertThat(madi.badRows()).isEqualTo(1);
  }

  @Test
  void detectsTheEncodingOfABinaryColumn() {
    Dataset<Row> rows = files(SENTENCE.getBytes(CP949), SENTENCE.getBytes(UTF_16), GZIP_CUT_SHORT);
    Dataset<Row> analysed = SparkMadi.builder().build(spark).analyze(rows, "text", "analysis");
    assertThat(
            analysed.selectExpr(FIRST_FORM, "startswith(analysis.error, 'file:')").collectAsList())
        .containsExactly(
            RowFactory.create("동생", null),
            RowFactory.create("동생", null),
            RowFactory.create(null, true));
  }

  @Test
  void leavesTheFieldsOfLaterStagesNull() {
    SparkMadi madi = SparkMadi.builder().until(Madi.Stage.SEGMENT).build(spark);
    Dataset<Row> analysed = madi.analyze(texts("😀 마디"), "text", "analysis");
    assertThat(analysed.selectExpr("to_json(analysis.sentences[0].tokens[1])").first().getString(0))
        .isEqualTo("{\"begin\":3,\"end\":5,\"text\":\"마디\"}");
  }

  @Test
  void anInstanceKeepsTheDictionaryThatItWasBuiltWith() throws IOException {
    Path file = Files.writeString(folder.resolve("words.dic"), Harness.DICTIONARY, CP949);
    SparkMadi first = SparkMadi.builder().userDictionary(file.toString()).build(spark);
    Files.writeString(file, "마디\tNNP\n");
    SparkMadi second = SparkMadi.builder().userDictionary(file.toString()).build(spark);
    Dataset<Row> rows = texts("오늘도맑은날을 샀다.");
    assertThat(firstForm(first.analyze(rows, "text", "analysis"))).isEqualTo("오늘도맑은날");
    assertThat(firstForm(second.analyze(rows, "text", "analysis"))).isNotEqualTo("오늘도맑은날");
  }

  @Test
  void takesAnyChoiceOfTheJavaApi() throws IOException {
    Path first = Files.writeString(folder.resolve("a.dic"), Harness.DICTIONARY, CP949);
    Path second = Files.writeString(folder.resolve("b.csv"), "내일도흐린날,NNP\n");
    Madi.Builder choices =
        Madi.builder().userDictionary(first.toString(), CP949).userWord("어제도추운날", Tag.NNP);
    SparkMadi madi = SparkMadi.builder(choices).userDictionary(second.toString()).build(spark);
    Dataset<Row> analysed =
        madi.analyze(texts("오늘도맑은날을", "내일도흐린날을", "어제도추운날을"), "text", "analysis");
    assertThat(analysed.selectExpr(FIRST_FORM).collectAsList())
        .extracting(row -> row.getString(0))
        .containsExactly("오늘도맑은날", "내일도흐린날", "어제도추운날");
    assertThat(analysed.selectExpr("inline(analysis.sentences)").columns())
        .containsExactly("begin", "end", "text", "tokens", "predicates");
  }

  @Test
  void givesEventsAndNullSubjects() {
    SparkMadi madi = SparkMadi.builder().predications(true).nullSubjects(true).build(spark);
    Dataset<Row> sentences =
        madi.analyze(texts("새 문을 열 수 없다."), "text", "analysis")
            .selectExpr("inline(analysis.sentences)");
    assertThat(sentences.select("penn").first().getString(0)).containsOnlyOnce("*pro*");
    Row event =
        sentences
            .selectExpr("inline(predicates)")
            .selectExpr("negated", "modality", "droppedSubject", "inline(arguments)")
            .first();
    assertThat(event.mkString(" ")).isEqualTo("true possibility true 2 ACC particle 0 4 false");
  }

  @Test
  void givesPhrasesAsBracketsAndAsRows() {
    SparkMadi madi = SparkMadi.builder(Madi.builder().constituency("convert")).build(spark);
    Dataset<Row> sentences =
        madi.analyze(texts(SENTENCE), "text", "analysis").selectExpr("inline(analysis.sentences)");
    assertThat(sentences.select("penn").first().getString(0))
        .startsWith("(S (NP_SBJ (NNG 동생) (JKS 이)) (VP (NP_OBJ");
    assertThat(sentences.selectExpr("inline(phrases)").collectAsList())
        .containsExactly(
            RowFactory.create("S", 0, 11, 0),
            RowFactory.create("NP_SBJ", 0, 3, 1),
            RowFactory.create("VP", 4, 11, 1),
            RowFactory.create("NP_OBJ", 4, 6, 3),
            RowFactory.create("VP", 7, 11, 3));
  }

  @Test
  void givesEntitiesAndNounPhrases() {
    SparkMadi madi = SparkMadi.builder().entities(true).nounPhrases(true).build(spark);
    Dataset<Row> sentences =
        madi.analyze(texts("배송 요금은 3천 원이다."), "text", "analysis")
            .selectExpr("inline(analysis.sentences)");
    assertThat(sentences.selectExpr("inline(entities)").collectAsList())
        .containsExactly(RowFactory.create(7, 11, "3천 원", "QT", "3000", "원"));
    assertThat(sentences.selectExpr("inline(nounPhrases)").first())
        .isEqualTo(RowFactory.create(0, 5, "배송 요금"));
  }

  @Test
  void jobHasTheFlagsOfTheCommandLineAndWarnsOfADictionaryLine() throws IOException {
    Files.writeString(folder.resolve("in"), SENTENCE);
    Path rules = Files.writeString(folder.resolve("rules.dic"), "요$\t욤/EF\n");
    String[] flags = {
      "--format=json", "--constituency=pcfg", "--no-predicates", "--user-dictionary=" + rules
    };
    assertThat(job("in", "out", flags)).isZero();
    JsonNode sentence =
        Harness.json(Harness.lines(folder.resolve("out"))).get(0).at("/analysis/sentences/0");
    assertThat(sentence.get("penn").asText()).contains("(NP_OBJ (NNG 책) (JKO 을))");
    assertThat(sentence.has("predicates")).isFalse();
    assertThat(messages.toString()).startsWith("madi: " + rules + ":1: skipped").hasLineCount(1);
  }

  @Test
  void refusesBadFilesOnTheDriverUnderTheirOwnNames() throws IOException {
    String file = Files.writeString(folder.resolve("words.dic"), "마디\tNNP\n마디\tNOTAG\n").toString();
    assertThatThrownBy(() -> SparkMadi.builder().userDictionary(file).build(spark))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(file + ":2: ");
    assertThatThrownBy(() -> SparkMadi.builder().parserModel(file).build(spark))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(file + ": ");
    assertThatThrownBy(() -> SparkMadi.builder().predications(true).framesModel(file).build(spark))
        .hasMessageStartingWith(file + ": ");
    assertThatThrownBy(() -> SparkMadi.builder().morphModel(file + "x").build(spark))
        .hasMessageStartingWith(file + "x: no such file");
  }

  @Test
  void refusesColumnsThatDoNotFit() {
    SparkMadi madi = SparkMadi.builder().build(spark);
    assertThatThrownBy(() -> madi.analyze(spark.range(1).toDF(), "id", "analysis"))
        .hasMessage("the column 'id' holds bigint, not text");
    assertThatThrownBy(() -> madi.analyze(texts(SENTENCE), "text", "Text"))
        .hasMessage("there is a column 'Text' already");
  }

  @Test
  void jobKeepsTheOtherFieldsAndTheBadLinesOfJson() throws IOException {
    Files.writeString(
        folder.resolve("in"),
        "\uFEFF{\"id\":7,\"body\":\"" + SENTENCE + "\"}\r\n{\"id\":8}\r\n{\"id\":9,\r\n");
    assertThat(job("in", "out", "--input-format=json", "--text-column=body", "--format=json"))
        .isZero();
    List<JsonNode> rows = Harness.json(Harness.lines(folder.resolve("out")));
    assertThat(rows)
        .extracting(row -> row.at("/analysis/error").asText())
        .containsExactly("", "the text is null", "the line is not a JSON object");
    assertThat(rows.get(0).get("id").asInt()).isEqualTo(7);
    assertThat(rows.get(0).at("/analysis/sentences/0/text").asText()).isEqualTo(SENTENCE);
    assertThat(rows.get(2).get("_corrupt_record").asText()).isEqualTo("{\"id\":9,");
    assertThat(messages.toString()).contains("rows with an error in place of an analysis: 2");
  }

  @Test
  void jobGoesFromTextToParquetAndFromThatToConllu() throws IOException {
    Files.writeString(
        folder.resolve("in"), "\uFEFF" + SENTENCE + " 비가 온다.\r\n\r\n" + "가".repeat(31));
    assertThat(job("in", "table")).isZero();
    assertThat(firstForm(spark.read().parquet(folder.resolve("table").toString()))).isEqualTo("동생");

    assertThat(job("table", "out", "--input-format=parquet", "--format=conllu", "--max-length=30"))
        .isZero();
    assertThat(Harness.lines(folder.resolve("out")))
        .startsWith(
            "# sent_id = 0-1",
            "# text = " + SENTENCE,
            "1\t동생이\t동생+이\tNOUN\tNNG+JKS\t_\t3\tNP_SBJ\t_\t_")
        .containsSequence("", "# sent_id = 0-2")
        .endsWith("", "# error = 2: the text has 31 characters, and the limit is 30")
        .filteredOn(String::isEmpty)
        .hasSize(2);
  }

  @Test
  void jobReportsAFaultInOneLineAndReplacesNothing() throws IOException {
    Path in = Files.writeString(folder.resolve("in"), "{\"body\":\"마디\"}");
    assertThat(job("missing", "out")).isEqualTo(1);
    assertThat(job("in", "in")).isEqualTo(1);
    assertThat(job("in", "out", "--input-format=json")).isEqualTo(1);
    assertThat(job("in", "out", "--parser=none")).isEqualTo(2);
    assertThat(job("in", "out", "--partitions=0")).isEqualTo(2);
    assertThat(messages.toString().lines()).hasSize(5).allMatch(line -> line.startsWith("madi: "));
    assertThat(in).usingCharset(UTF_8).hasContent("{\"body\":\"마디\"}");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void jobNamesAnInputThatItCannotRead() throws IOException {
    Files.writeString(folder.resolve("wide"), "{\"text\":\"마디\"}\n{\"text\":\"마디\"}\n", UTF_16);
    Files.writeString(Files.createDirectories(folder.resolve("nested/inner")).resolve("in"), "마디");
    Files.write(folder.resolve("cut.gz"), GZIP_CUT_SHORT);
    assertThat(job("wide", "out", "--input-format=json")).isEqualTo(1);
    assertThat(job("nested", "out")).isEqualTo(1);
    assertThat(job("cut.gz", "out")).isEqualTo(1);
    assertThat(messages.toString().lines())
        .satisfiesExactly(
            line -> assertThat(line).endsWith("wide: no line is a JSON object in UTF-8"),
            line -> assertThat(line).contains("nested: has no file to read"),
            line -> assertThat(line).startsWith("madi: ").contains("cut.gz", "Unexpected end"));
  }

  private int job(String input, String output, String... options) {
    Stream<String> paths = Stream.of(input, output).map(name -> folder.resolve(name).toString());
    String[] args = Stream.concat(paths, Stream.of(options)).toArray(String[]::new);
    return AnalyzeJob.run(() -> spark, new PrintWriter(messages, true), args);
  }

  private static String firstForm(Dataset<Row> analysed) {
    return analysed.selectExpr(FIRST_FORM).first().getString(0);
  }

  private static Dataset<Row> texts(String... texts) {
    return column("string", Stream.of(texts));
  }

  private static Dataset<Row> files(byte[]... contents) {
    return column("binary", Stream.of(contents));
  }

  /** From an RDD, since Spark would work a local list out on the driver. */
  private static Dataset<Row> column(String type, Stream<?> values) {
    List<Row> rows = values.map(value -> RowFactory.create(new Object[] {value})).toList();
    return spark.createDataFrame(
        JavaSparkContext.fromSparkContext(spark.sparkContext()).parallelize(rows, 1),
        StructType.fromDDL("text " + type));
  }
}
