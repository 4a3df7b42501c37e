package org.madinlp.format.batch;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;

/**
 * Runs the tasks of one producer on several threads, and gives one consumer the results in the
 * order of the tasks. The producer waits while the tasks under way weigh more than a capacity, so
 * memory is bounded however slow the consumer is.
 */
public final class OrderedExecutor<T> implements AutoCloseable {
  private record Slot<T>(Future<T> result, int weight) {}

  private final BlockingQueue<Slot<T>> slots = new LinkedBlockingQueue<>();
  private final ExecutorService producer = pool(1);
  private final ExecutorService workers;
  private final boolean producerWorks;
  private final int capacity;
  private final Semaphore room;

  /** With one thread, that is the producer's own. */
  OrderedExecutor(int threads, int capacity) {
    this.workers = pool(threads);
    this.producerWorks = threads == 1;
    this.capacity = capacity;
    this.room = new Semaphore(capacity);
  }

  /** Starts the producer, which calls {@link #add}. If it fails, {@link #take} throws that. */
  void start(Runnable production) {
    producer.execute(
        () -> {
          try {
            production.run();
          } catch (RuntimeException | Error e) {
            slots.add(new Slot<>(CompletableFuture.failedFuture(e), 0));
          }
        });
  }

  /** Adds a task once there is room. One that is heavier than the capacity travels alone. */
  void add(int weight, Callable<T> task) {
    FutureTask<T> future = new FutureTask<>(task);
    Slot<T> slot = new Slot<>(future, Math.min(weight, capacity));
    try {
      room.acquire(slot.weight());
    } catch (InterruptedException e) {
      throw cancelled();
    }
    if (producerWorks) {
      future.run();
    } else {
      workers.execute(future);
    }
    slots.add(slot);
  }

  /** Whether {@link #take} would return at once. */
  boolean isReady() {
    Slot<T> next = slots.peek();
    return next != null && next.result().isDone();
  }

  /** Waits for the next result; throws what its task threw. */
  T take() {
    try {
      Slot<T> slot = slots.take();
      try {
        return slot.result().get();
      } finally {
        room.release(slot.weight());
      }
    } catch (InterruptedException e) {
      throw cancelled();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }

  /** Does not wait, since the producer may be reading an input that never ends. */
  @Override
  public void close() {
    producer.shutdownNow();
    workers.shutdownNow();
  }

  private static CancellationException cancelled() {
    Thread.currentThread().interrupt();
    return new CancellationException();
  }

  private static ExecutorService pool(int threads) {
    return Executors.newFixedThreadPool(
        threads,
        task -> {
          Thread thread = new Thread(task, "madi-analyze");
          thread.setDaemon(true);
          return thread;
        });
  }
}
