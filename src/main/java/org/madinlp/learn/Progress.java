package org.madinlp.learn;

/** Where a trainer tells how far it is. Trainers never print. */
public interface Progress {
  /** Tells nobody. */
  Progress SILENT = new Progress() {};

  /** Begins a phase of so many steps, or of an unknown number if that is negative. */
  default void begin(String phase, long steps) {}

  /** Counts steps of the current phase as done. May be called from several threads. */
  default void advance(long steps) {}

  /** Gives a line worth keeping, such as an epoch's dev scores or a skipped sentence. */
  default void report(String line) {}
}
