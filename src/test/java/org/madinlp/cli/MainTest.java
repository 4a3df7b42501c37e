package org.madinlp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MainTest {
  @Test
  void helpGoesToStandardOutput() {
    Run run = Run.madi("--help");
    assertThat(run.status()).isZero();
    assertThat(run.out()).startsWith("Usage: madi").contains("train");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void subcommandsInheritHelp() {
    assertThat(Run.madi("train", "--help").out()).startsWith("Usage: madi train");
  }

  @Test
  void noCommandOrAnUnknownOneIsBadUsage() {
    for (Run run : new Run[] {Run.madi(), Run.madi("trian")}) {
      assertThat(run.status()).isEqualTo(2);
      assertThat(run.out()).isEmpty();
      assertThat(run.err()).startsWith("madi: ").contains("Commands:");
    }
  }
}
