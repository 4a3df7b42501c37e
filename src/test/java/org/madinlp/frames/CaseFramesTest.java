package org.madinlp.frames;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.madinlp.learn.Progress;
import org.madinlp.sentence.Case;
import org.madinlp.text.Source;

class CaseFramesTest {
  private static final CaseFrames FRAMES = ToyFrames.frames();

  private static CaseFrames train(MinedText mined, int leastCount) {
    return CaseFrameTrainer.train(
        mined, MinedText.Method.PATTERNS, List.of(), leastCount, Progress.SILENT);
  }

  private static FrameWord word(String notation) {
    return FrameWord.of(ToyFrames.sentence(notation).eojeols()).get(0);
  }

  private static float score(String argument, String predicate) {
    Valency valency = FRAMES.valency(word(predicate));
    return valency.empty().with(valency.readings(word(argument)).get(0)).score();
  }

  @Test
  void aPredicateLikesItsOwnNounsAndCases() {
    assertThat(score("물/NNG+을/JKO", "마시/VV+고/EC")).isPositive();
    assertThat(score("책/NNG+을/JKO", "마시/VV+고/EC"))
        .isFinite()
        .isLessThan(score("물/NNG+을/JKO", "마시/VV+고/EC"));
    assertThat(score("물/NNG+을/JKO", "웃/VV+고/EC")).isNegative().isFinite();
  }

  @Test
  void anUnknownPredicateIsIndifferent() {
    assertThat(score("물/NNG+을/JKO", "뿌리/VV+고/EC")).isZero();
    assertThat(FRAMES.framesOf("뿌리다")).isEmpty();
  }

  @Test
  void aHeadLikesItsOwnGenitives() {
    FrameWord book = word("책/NNG+의/JKG");
    assertThat(FRAMES.genitiveScore(book, word("표지/NNG"))).isPositive();
    assertThat(FRAMES.genitiveScore(book, word("친구/NNG"))).isNegative();
    assertThat(FRAMES.genitiveScore(book, word("모서리/NNG"))).isZero();
  }

  @Test
  void theNounsOfASlotHaveAllItsProbabilityEvenAfterPruning() {
    CaseFrames pruned = train(ToyFrames.mined(), 11);
    assertThat(pruned.framesOf("마시다").get(0).slots().get(1))
        .isEqualTo(new CaseFrame.Slot(Case.NOM, 20, List.of()));
    for (CaseFrames model : List.of(FRAMES, pruned)) {
      for (int frame = 0; frame < model.frames.counts.length; frame++) {
        int owner = frame;
        double sum =
            IntStream.range(0, model.nouns.size())
                .mapToDouble(
                    noun ->
                        model.frames.fillers.probability(
                            owner, Case.NOM.id(), noun, model.nouns.share(noun)))
                .sum();
        assertThat(sum).isCloseTo(1, within(1e-5));
      }
    }
  }

  @Test
  void savedStructuresGiveTheSameModel(@TempDir Path folder) {
    ToyFrames.mined().save(folder.resolve("mined"));
    MinedText merged = new MinedText();
    merged.addAll(MinedText.load(Source.of(folder.resolve("mined"))));
    train(merged, 1).save(folder.resolve("first"));
    FRAMES.save(folder.resolve("second"));
    assertThat(folder.resolve("first")).hasSameBinaryContentAs(folder.resolve("second"));
    assertThat(CaseFrames.load(Source.of(folder.resolve("first"))).framesOf("살다"))
        .isNotEmpty()
        .isEqualTo(FRAMES.framesOf("살다"));
  }

  @Test
  void structuresOfTwoTextsAddUp() {
    MinedText merged = ToyFrames.mine(List.of("술/NNG+을/JKO 마시/VV+고/EC"));
    merged.addAll(ToyFrames.mined());
    assertThat(train(merged, 1).framesOf("마시다").get(0).slots().get(0).nouns())
        .containsExactly(new CaseFrame.Noun("물", 80), new CaseFrame.Noun("술", 1));
  }

  @Test
  void opensFormatVersion1() {
    CaseFrames frames = CaseFrames.load(Source.shipped("frames/frames-v1.madi"));
    assertThat(frames.framesOf("흐르다").get(0).slots().get(0).nouns())
        .containsExactly(new CaseFrame.Noun("물", 30));
    MinedText mined = MinedText.load(Source.shipped("frames/structures-v1.madi"));
    assertThat(train(mined, 1).framesOf("흐르다")).isEqualTo(frames.framesOf("흐르다"));
    assertThat(mined.foundBy(MinedText.Method.PARSES).genitives().size())
        .isEqualTo(mined.foundBy(MinedText.Method.PATTERNS).genitives().size())
        .isPositive();
  }

  @Test
  void opensStructuresOfVersion2() {
    assertThat(MinedText.load(Source.shipped("frames/structures-v2.madi")).summary())
        .isEqualTo(
            "1 structures from patterns, 1 from parses, 0 genitives from patterns, 1 from parses");
  }
}
