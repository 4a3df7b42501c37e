package org.madinlp.spark;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged job, through the class behind {@code spark-submit}. */
class SubmitIT {
  @Test
  void theJobsJarHoldsAllThatSparkLacks(@TempDir Path folder) throws Exception {
    String sparkAlone =
        Stream.of(Harness.CLASS_PATH.split(File.pathSeparator))
            .filter(
                entry ->
                    !Path.of(entry).getFileName().toString().matches("(madi|picocli|classes).*"))
            .collect(joining(File.pathSeparator));
    Path in = Files.writeString(folder.resolve("in.txt"), "동생이 책을 읽었다.\n");
    Path out = folder.resolve("out");
    Path log = folder.resolve("log");
    Process submit =
        Harness.java(
            sparkAlone,
            log,
            "org.apache.spark.deploy.SparkSubmit",
            "--master=local[1]",
            System.getProperty("job.jar"),
            "--format=conllu",
            in.toString(),
            out.toString());
    Harness.assertSucceeds(submit, log);
    assertThat(Harness.lines(out)).contains("2\t책을\t책+을\tNOUN\tNNG+JKO\t_\t3\tNP_OBJ\t_\t_");
  }
}
