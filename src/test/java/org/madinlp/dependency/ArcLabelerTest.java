package org.madinlp.dependency;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.madinlp.learn.ModelFormat;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.Source;
import org.madinlp.treebank.Treebanks;

class ArcLabelerTest {
  private static final int[] HEADS = {5, 4, 4, 5, 0};

  /** Its labels are not Sejong's, so no rule can give them. */
  private static final Sentence SENTENCE =
      Treebanks.read(
              Source.ofText(
                  "sample",
                  """
                  1\t동생은\t동생 은\tNNG+JX\t5\tWHO
                  2\t사과,\t사과 ,\tNNG+SP\t4\tAND
                  3\t여름\t여름\tNNG\t4\tPART
                  4\t수박을\t수박 을\tNNG+JKO\t5\tWHAT
                  5\t샀다.\t사 았 다 .\tVV+EP+EF+SF\t0\tTOP
                  """),
              null,
              warning -> {})
          .get(0);

  @Test
  void learnsTheTreebanksLabelsAndKeepsThemInAFile(@TempDir Path folder) {
    ModelFormat format = new ModelFormat("labeller", 1);
    Path file = folder.resolve("labeller.madi");
    format.write(file, ArcLabelerTrainer.train(List.of(SENTENCE), 1)::write);

    ArcLabeler labeler = format.read(Source.of(file), ArcLabeler::read);

    assertThat(labeler.label(SENTENCE.eojeols(), HEADS))
        .containsExactly("WHO", "AND", "PART", "WHAT", "TOP");
  }

  @Test
  void givesSejongLabelsWithoutTraining() {
    assertThat(ArcLabelerTrainer.train(List.of(), 1).label(SENTENCE.eojeols(), HEADS))
        .containsExactly("NP_SBJ", "NP_CNJ", "NP", "NP_OBJ", "VP");
  }
}
