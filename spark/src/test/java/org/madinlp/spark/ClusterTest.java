package org.madinlp.spark;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.madinlp.spark.Harness.CLASS_PATH;
import static org.madinlp.spark.Harness.LOOPBACK;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.spark.ExecutorLostFailure;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerExecutorAdded;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The job on two executor processes, of which one is killed in the middle of a task. */
class ClusterTest {
  private static final int DOCUMENTS = 16;
  private static final List<String> SUBJECTS = List.of("동생이", "우리 회사는", "김 과장도", "오늘도맑은날은");
  private static final List<String> OBJECTS = List.of("새 보고서를", "\"마디\"를", "1,250원을", "😀 편지만");
  private static final List<String> ENDS = List.of("읽었다. ", "보냈습니까?\n", "받고 웃었어요!\r\n\r\n");

  @TempDir Path folder;

  private final Map<String, Process> executors = new ConcurrentHashMap<>();
  private final CountDownLatch registered = new CountDownLatch(2);
  private final CompletableFuture<String> killed = new CompletableFuture<>();
  private final CompletableFuture<String> lostATask = new CompletableFuture<>();

  @AfterEach
  void endExecutors() throws InterruptedException {
    for (Process executor : executors.values()) {
      executor.destroyForcibly().waitFor();
    }
  }

  @Test
  @Timeout(value = 15, unit = TimeUnit.MINUTES)
  void writesWhatTheCommandLineDoesThoughAnExecutorIsKilled() throws Exception {
    String letters = writeLetters().toString();
    Path dictionary = Files.writeString(folder.resolve("words.dic"), Harness.DICTIONARY);
    String withWords = "--user-dictionary=" + dictionary;
    Map<String, JsonNode> expected = commandLine(withWords, letters);
    assertThat(expected).hasSize(DOCUMENTS);
    assertThat(expected.toString()).contains("\"form\":\"오늘도맑은날\"");

    Path out = folder.resolve("out");
    try (SparkSession spark = startCluster()) {
      StringWriter messages = new StringWriter();
      String[] args = {letters, out.toString(), "--input-format=files", "--format=json", withWords};
      int status = AnalyzeJob.run(() -> spark, new PrintWriter(messages, true), args);
      assertThat(status).as(messages.toString()).isZero();
    }

    assertThat(killed).isDone();
    assertThat(lostATask).isCompletedWithValue(killed.join());
    Map<String, JsonNode> written = byName(Harness.lines(out), "/path", "/analysis/sentences");
    assertThat(written.keySet()).isEqualTo(expected.keySet());
    written.values().forEach(ClusterTest::leaveOutFalseFlags);
    expected.forEach(
        (name, sentences) -> assertThat(written.get(name)).containsExactlyElementsOf(sentences));
    for (String id : executors.keySet()) {
      assertThat(Files.readAllLines(log(id)))
          .filteredOn(line -> line.startsWith("Loaded Madi"))
          .hasSize(1);
    }
  }

  /** The command line leaves them out, while a column that is filtered on must not be null. */
  private static void leaveOutFalseFlags(JsonNode node) {
    for (Iterator<JsonNode> children = node.elements(); children.hasNext(); ) {
      JsonNode child = children.next();
      if (child.isBoolean() && !child.booleanValue()) {
        children.remove();
      } else {
        leaveOutFalseFlags(child);
      }
    }
  }

  private Path writeLetters() throws IOException {
    Path letters = Files.createDirectory(folder.resolve("letters"));
    Random random = new Random(1);
    for (int letter = 0; letter < DOCUMENTS; letter++) {
      StringBuilder text = new StringBuilder();
      for (int sentence = 0; sentence < 30; sentence++) {
        text.append(pick(SUBJECTS, random)).append(' ').append(pick(OBJECTS, random));
        text.append(' ').append(pick(ENDS, random));
      }
      Files.writeString(letters.resolve(letter + ".txt"), text);
    }
    return letters;
  }

  private Map<String, JsonNode> commandLine(String option, String input) throws Exception {
    Path printed = log("madi");
    Harness.assertSucceeds(
        Harness.java(
            CLASS_PATH, printed, "org.madinlp.cli.Main", "analyze", "--format=json", option, input),
        printed);
    return byName(Files.readAllLines(printed), "/document", "/sentences");
  }

  private SparkSession startCluster() throws IOException, InterruptedException {
    SparkSession spark =
        Harness.session(OwnExecutors.MASTER)
            .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
            .config("spark.local.dir", folder.resolve("local").toString())
            .config("spark.sql.files.maxPartitionBytes", 1 << 20) // A task for each file.
            .getOrCreate();
    spark.sparkContext().addSparkListener(new Killer());
    String driver = LOOPBACK + ":" + spark.conf().get("spark.driver.port");
    for (String id : List.of("1", "2")) {
      executors.put(
          id,
          Harness.java(
              CLASS_PATH,
              log(id),
              "org.apache.spark.executor.CoarseGrainedExecutorBackend",
              "--driver-url",
              "spark://CoarseGrainedScheduler@" + driver,
              "--app-id",
              spark.sparkContext().applicationId(),
              "--executor-id",
              id,
              "--hostname",
              LOOPBACK,
              "--bind-address",
              LOOPBACK,
              "--cores",
              "2"));
    }
    assertThat(registered.await(5, TimeUnit.MINUTES)).as(Files.readString(log("1"))).isTrue();
    return spark;
  }

  /** Kills the first executor to finish a task. By then the driver has given it the next one. */
  private final class Killer extends SparkListener {
    @Override
    public void onExecutorAdded(SparkListenerExecutorAdded added) {
      registered.countDown();
    }

    @Override
    public void onTaskEnd(SparkListenerTaskEnd end) {
      String id = end.taskInfo().executorId();
      if (end.reason() instanceof ExecutorLostFailure) {
        lostATask.complete(id);
      } else if (killed.complete(id)) {
        executors.get(id).destroyForcibly();
      }
    }
  }

  /** Fails if a document occurs twice. */
  private static Map<String, JsonNode> byName(List<String> lines, String name, String sentences)
      throws IOException {
    return Harness.json(lines).stream()
        .collect(
            toMap(row -> row.at(name).asText().replaceFirst(".*/", ""), row -> row.at(sentences)));
  }

  private Path log(String name) {
    return folder.resolve(name + ".log");
  }

  private static String pick(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
