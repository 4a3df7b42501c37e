package org.madinlp.models;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** A value that is being made on a thread of its own, and whose failure is thrown as it was. */
public final class BackgroundLoad<T> {
  private final CompletableFuture<T> value;

  /** A new thread, unlike the common pool's, sees the caller's class-path resources. */
  public BackgroundLoad(Supplier<T> task) {
    value =
        CompletableFuture.supplyAsync(
            task,
            runnable -> {
              Thread thread = new Thread(runnable, "madi-loader");
              thread.setDaemon(true);
              thread.start();
            });
  }

  public T get() {
    try {
      return value.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
