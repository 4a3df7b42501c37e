package org.madinlp.cli.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
  @Test
  void drawsOnATerminalAndErasesBeforeALine() {
    String bar = "epoch 1 [######------------------]  25%, 0:30 left";
    assertThat(quarterOfAPhase(true, 10).split("\r", -1))
        .containsExactly("", bar, " ".repeat(bar.length()), "UAS 80" + System.lineSeparator());
  }

  @Test
  void printsOnlyLinesOffATerminalOrInAShortRun() {
    assertThat(quarterOfAPhase(false, 10)).isEqualToNormalizingNewlines("UAS 80\n");
    assertThat(quarterOfAPhase(true, 0)).isEqualToNormalizingNewlines("UAS 80\n");
  }

  private static String quarterOfAPhase(boolean isTerminal, long seconds) {
    StringWriter err = new StringWriter();
    AtomicLong clock = new AtomicLong();
    ProgressBar bar = new ProgressBar(new PrintWriter(err), isTerminal, clock::get);
    bar.begin("epoch 1", 200);
    clock.set(seconds * 1_000_000_000);
    bar.advance(50);
    bar.report("UAS 80");
    return err.toString();
  }
}
