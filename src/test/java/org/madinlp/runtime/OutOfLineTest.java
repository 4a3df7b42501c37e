package org.madinlp.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class OutOfLineTest {
  @Test
  void givesTheResultOrThrowsJustWhatTheWorkThrew() {
    RuntimeException fault = new IllegalArgumentException();
    Error error = new OutOfMemoryError();

    assertThat(OutOfLine.call(() -> "마디")).isEqualTo("마디");
    assertThatThrownBy(
            () ->
                OutOfLine.call(
                    () -> {
                      throw fault;
                    }))
        .isSameAs(fault);
    assertThatThrownBy(
            () ->
                OutOfLine.call(
                    () -> {
                      throw error;
                    }))
        .isSameAs(error);
  }
}
