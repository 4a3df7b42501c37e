package org.madinlp.cli.common;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.LongSupplier;
import org.madinlp.learn.Progress;

/** Prints reported lines, and on a terminal keeps a bar below them once a phase proves slow. */
final class ProgressBar implements Progress {
  private static final long NANOS_PER_SECOND = 1_000_000_000;
  private static final long NANOS_BETWEEN_DRAWS = NANOS_PER_SECOND / 5;
  private static final int BAR_WIDTH = 24;
  private static final int MAX_PHASE_LENGTH = 32;

  private final PrintWriter err;
  private final boolean isTerminal;
  private final LongSupplier nanoClock;
  private String phase = "";
  private long steps;
  private long done;
  private long startTime;
  private long nextDrawTime;
  private int drawnLength;

  ProgressBar(PrintWriter err, boolean isTerminal, LongSupplier nanoClock) {
    this.err = err;
    this.isTerminal = isTerminal;
    this.nanoClock = nanoClock;
  }

  @Override
  public synchronized void begin(String phase, long steps) {
    erase();
    this.phase = phase.substring(0, Math.min(phase.length(), MAX_PHASE_LENGTH));
    this.steps = steps;
    done = 0;
    startTime = nanoClock.getAsLong();
    nextDrawTime = startTime + NANOS_PER_SECOND;
  }

  @Override
  public void advance(long steps) {
    if (isTerminal) {
      count(steps);
    }
  }

  @Override
  public synchronized void report(String line) {
    erase();
    err.println(line);
  }

  /** Takes the bar away until the next phase. */
  void end() {
    begin("", 0);
  }

  private synchronized void count(long steps) {
    done += steps;
    long now = nanoClock.getAsLong();
    if (!phase.isEmpty() && now - nextDrawTime >= 0) {
      nextDrawTime = now + NANOS_BETWEEN_DRAWS;
      String line = phase + " " + state((now - startTime) / (double) NANOS_PER_SECOND);
      err.print("\r" + line + " ".repeat(Math.max(drawnLength - line.length(), 0)));
      err.flush();
      drawnLength = line.length();
    }
  }

  private String state(double seconds) {
    if (steps <= 0 || done == 0) {
      return String.format(Locale.ROOT, "%,d in %s", done, clock(seconds));
    }
    double share = Math.min(done / (double) steps, 1);
    int filled = (int) (share * BAR_WIDTH);
    return String.format(
        Locale.ROOT,
        "[%s%s] %3d%%, %s left",
        "#".repeat(filled),
        "-".repeat(BAR_WIDTH - filled),
        (int) (100 * share),
        clock(seconds / share - seconds));
  }

  private static String clock(double seconds) {
    long whole = Math.round(seconds);
    return String.format(Locale.ROOT, "%d:%02d", whole / 60, whole % 60);
  }

  /** With spaces, since not every terminal knows escape sequences. */
  private void erase() {
    if (drawnLength > 0) {
      err.print("\r" + " ".repeat(drawnLength) + "\r");
      err.flush();
      drawnLength = 0;
    }
  }
}
