package org.madinlp.bench.speed;

import java.io.IOException;
import java.lang.management.BufferPoolMXBean;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.madinlp.bench.speed.Sample.Document;

/** One {@link Workload} alone in a JVM: loaded, warmed up, and timed over one pass. */
public final class TimedRun {
  private TimedRun() {}

  /** What a run measured. The bytes are those that the workload still holds afterwards. */
  record Result(Time time, long bytes) {}

  /** Times a workload in a fresh JVM. */
  static Result run(Workload workload, Sample sample, Path maltModel, Jvms jvms)
      throws IOException, InterruptedException {
    ProcessBuilder jvm =
        jvms.java(
            TimedRun.class.getName(),
            workload.name(),
            sample.warmUp().toString(),
            sample.timed().toString(),
            maltModel.toString());
    return read(jvms.lastLine(jvm), workload.title, sample);
  }

  /** Times Kiwi, which is native code, through its package for the {@code python3} on the path. */
  static Result kiwi(Sample sample, Jvms jvms) throws IOException, InterruptedException {
    String script = jvms.root().resolve("bench/accuracy/time_kiwi.py").toString();
    ProcessBuilder python =
        new ProcessBuilder(
            "python3", "-B", script, sample.warmUp().toString(), sample.timed().toString());
    return read(jvms.lastLine(python), "Kiwi", sample);
  }

  private static Result read(String line, String title, Sample sample) throws IOException {
    long[] figures = Stream.of(line.split(" ")).mapToLong(Long::parseLong).toArray();
    if (figures[3] < sample.eojeols() / 2) {
      throw new IOException(title + " found only " + figures[3] + " tokens or arcs");
    }
    return new Result(new Time(figures[0] / 1e9, figures[1] / 1e9), figures[2]);
  }

  /** The fresh JVM's side of {@link #run}. */
  public static void main(String[] args) throws Exception {
    List<Document> warmUp = Sample.read(Path.of(args[1]));
    List<Document> timed = Sample.read(Path.of(args[2]));
    cpuTime(); // Loads the classes that measuring needs.
    long bytesBefore = liveBytes();
    Workload.Analysis analysis = Workload.valueOf(args[0]).load(Path.of(args[3]));
    pass(analysis, warmUp);
    System.gc();

    Duration cpuBefore = cpuTime();
    long start = System.nanoTime();
    long found = pass(analysis, timed);
    long wall = System.nanoTime() - start;
    long cpu = cpuTime().minus(cpuBefore).toNanos();

    try {
      long bytes = liveBytes() - bytesBefore;
      System.out.println(wall + " " + cpu + " " + bytes + " " + found);
    } finally {
      Reference.reachabilityFence(List.of(analysis, warmUp, timed));
    }
  }

  private static long pass(Workload.Analysis analysis, List<Document> documents) throws Exception {
    long found = 0;
    for (Document document : documents) {
      found += analysis.run(document);
    }
    return found;
  }

  /** Of all threads, so that the collector's and the compiler's work counts. */
  private static Duration cpuTime() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
  }

  /** Nori keeps most of its dictionary in direct buffers, outside the heap. */
  private static long liveBytes() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed()
        + ManagementFactory.getPlatformMXBeans(BufferPoolMXBean.class).stream()
            .mapToLong(BufferPoolMXBean::getMemoryUsed)
            .sum();
  }
}
