package org.madinlp.learn;

import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Has the JIT compile the loops of {@link Matrices} on long rows.
 *
 * <p>With 512-bit vectors, Java 17 vectorises a loop only if it has counted 150 rounds a call. A
 * small network's rows are about that long, and threads that race on the counters lower the count.
 * Left to chance, some runs would be several times slower for good.
 */
public final class JitWarmUp {
  /** The optimising compiler takes a method after 600 counted calls, and counts from about 100. */
  private static final int CALLS = 900;

  private static final int WIDTH = 512;
  private static final AtomicBoolean IS_DONE = new AtomicBoolean();

  private JitWarmUp() {}

  /** Takes some milliseconds on the first call, and none after. */
  public static void run() {
    if (IS_DONE.getAndSet(true)) {
      return;
    }
    // Four rows of four terms reach every loop.
    float[][] left = Matrices.zeros(4, 4);
    float[][] right = Matrices.zeros(4, WIDTH);
    float[][] sum = Matrices.zeros(4, WIDTH);
    for (int call = 0; call < CALLS; call++) {
      Matrices.multiplyAdd(left, right, sum);
      Activations.tanh(sum[0]);
    }
  }
}
