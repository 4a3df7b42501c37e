package org.madinlp.runtime;

/**
 * Loads from memory ahead of need. A load that misses the processor's caches costs as much as
 * hundreds of instructions, but dozens can be under way at once if no branch waits for them. Java
 * has no instruction for that. So a method named {@code prefetch} reads what will be wanted and
 * returns a meaningless sum of it, and the caller ends a run of them with {@link #keep}.
 */
public final class Prefetch {
  private static final int UNLIKELY = 0x5F3759DF;

  @SuppressWarnings({"UnusedVariable", "NonFinalStaticField"})
  private static int kept;

  private Prefetch() {}

  /** Stops the JIT from dropping the loads. It hardly ever writes, so threads do not contend. */
  public static void keep(int sum) {
    if (sum == UNLIKELY) {
      kept++;
    }
  }
}
