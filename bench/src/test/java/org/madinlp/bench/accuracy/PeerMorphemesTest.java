package org.madinlp.bench.accuracy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.madinlp.bench.accuracy.PeerMorphemes.Morpheme;

class PeerMorphemesTest {
  @Test
  void noriTakesInflectionsApartAndKeepsCompounds() throws IOException {
    assertThat(PeerMorphemes.nori(PeerMorphemes.newNori(), "바닷가에 갔다."))
        .containsExactly(
            new Morpheme(0, "바닷가", "NNG"),
            new Morpheme(3, "에", "J"),
            new Morpheme(5, "가", "VV"),
            new Morpheme(5, "았", "E"),
            new Morpheme(6, "다", "E"),
            new Morpheme(7, ".", "SF"));
  }
}
