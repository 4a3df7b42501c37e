package org.madinlp.format.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class OrderedExecutorTest {
  @Test
  void aTaskThatEndsLastStillComesFirst() {
    CountDownLatch secondIsDone = new CountDownLatch(1);
    try (OrderedExecutor<String> executor = new OrderedExecutor<>(2, 10)) {
      executor.start(
          () -> {
            executor.add(
                1,
                () -> {
                  secondIsDone.await();
                  return "first";
                });
            executor.add(
                1,
                () -> {
                  secondIsDone.countDown();
                  return "second";
                });
          });
      assertThat(executor.take()).isEqualTo("first");
      assertThat(executor.take()).isEqualTo("second");
    }
  }

  @Test
  void theProducerStaysWithinTheCapacity() {
    AtomicInteger added = new AtomicInteger();
    try (OrderedExecutor<Integer> executor = new OrderedExecutor<>(4, 10)) {
      executor.start(
          () -> {
            for (int i = 0; i < 2000; i++) {
              executor.add(2, () -> 0);
              added.incrementAndGet();
            }
            executor.add(1000, () -> 1);
          });
      for (int taken = 1; executor.take() == 0; taken++) {
        assertThat(added.get() - taken).isLessThanOrEqualTo(5);
      }
    }
  }

  @Test
  void failuresReachTheConsumerInOrder() {
    try (OrderedExecutor<Integer> executor = new OrderedExecutor<>(2, 10)) {
      executor.start(
          () -> {
            executor.add(1, () -> Integer.parseInt("task"));
            throw new OutOfMemoryError("producer");
          });
      assertThatThrownBy(executor::take).isInstanceOf(NumberFormatException.class);
      assertThatThrownBy(executor::take).isInstanceOf(OutOfMemoryError.class);
    }
  }
}
