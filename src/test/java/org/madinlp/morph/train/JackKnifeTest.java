package org.madinlp.morph.train;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.madinlp.frames.ToyFrames;
import org.madinlp.models.Models;
import org.madinlp.morph.MorphModel;

class JackKnifeTest {
  @Test
  void aModelKnowsTheWordsOfAllFoldsButItsOwn() {
    List<String> nouns = List.of("뿌롱캉", "뀨밤탕", "쪼릉팡", "뺘득콩");
    JackKnife knife =
        new JackKnife(
            Models.morph(null),
            nouns.stream().map(noun -> ToyFrames.sentence(noun + "/NNG+이/JKS 있/VA+다/EF")).toList(),
            2,
            1);

    assertThat(Stream.of(0, 1, 2, 3).map(knife::foldOf)).containsExactly(0, 0, 1, 1);
    MorphModel second = knife.without(1);
    assertThat(nouns.stream().map(second::isKnownNoun)).containsExactly(true, true, false, false);
  }
}
