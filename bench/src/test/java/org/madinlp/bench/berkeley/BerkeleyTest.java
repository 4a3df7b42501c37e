package org.madinlp.bench.berkeley;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.madinlp.sentence.PhraseTree;

class BerkeleyTest {
  @Test
  void givesBackTheLabelsAndLeavesThatItWasTrainedOn(@TempDir Path folder) throws Exception {
    PhraseTree subject =
        PhraseTree.of("NP_SBJ", List.of(PhraseTree.leaf("NP", "나"), PhraseTree.leaf("JX", "는")));
    PhraseTree verb =
        PhraseTree.of("VP", List.of(PhraseTree.leaf("VV", "자"), PhraseTree.leaf("SS", ")")));
    PhraseTree clause = PhraseTree.of("S", List.of(subject, verb));

    Berkeley berkeley = Berkeley.train(Collections.nCopies(20, clause), 1, folder);

    assertThat(berkeley.parse(clause.words())).isEqualTo(clause);
    assertThat(berkeley.failedOn(clause.words())).isFalse();
  }
}
