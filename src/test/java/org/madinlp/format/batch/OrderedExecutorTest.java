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
    try (OrderedExecutor<String> conveyor = new OrderedExecutor<>(2, 10)) {
      conveyor.start(
          () -> {
            conveyor.add(
                1,
                () -> {
                  secondIsDone.await();
                  return "first";
                });
            conveyor.add(
                1,
                () -> {
                  secondIsDone.countDown();
                  return "second";
                });
          });
      assertThat(conveyor.take()).isEqualTo("first");
      assertThat(conveyor.take()).isEqualTo("second");
    }
  }

  @Test
  void theProducerStaysWithinTheCapacity() {
    AtomicInteger added = new AtomicInteger();
    try (OrderedExecutor<Integer> conveyor = new OrderedExecutor<>(4, 10)) {
      conveyor.start(
          () -> {
            for (int i = 0; i < 2000; i++) {
              conveyor.add(2, () -> 0);
              added.incrementAndGet();
            }
            conveyor.add(1000, () -> 1);
          });
      for (int taken = 1; conveyor.take() == 0; taken++) {
        assertThat(added.get() - taken).isLessThanOrEqualTo(5);
      }
    }
  }

  @Test
  void failuresReachTheConsumerInOrder() {
    try (OrderedExecutor<Integer> conveyor = new OrderedExecutor<>(2, 10)) {
      conveyor.start(
          () -> {
            conveyor.add(1, () -> Integer.parseInt("task"));
            throw new OutOfMemoryError("producer");
          });
      assertThatThrownBy(conveyor::take).isInstanceOf(NumberFormatException.class);
      assertThatThrownBy(conveyor::take).isInstanceOf(OutOfMemoryError.class);
    }
  }
}
