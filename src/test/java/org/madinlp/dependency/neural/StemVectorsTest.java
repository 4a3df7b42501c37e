package org.madinlp.dependency.neural;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.madinlp.learn.Matrices;
import org.madinlp.learn.Progress;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Tag;

class StemVectorsTest {
  @Test
  void stemsInLikeContextsGetLikeVectors() {
    RawText text = ToyTreebank.read(ToyTreebank.conllu(300, 1))::forEach;
    Map<Long, float[]> vectors = StemVectors.learn(text, 3, new Random(1), Progress.SILENT);
    float[] noun = vectors.get(stem("학생", Tag.NNG));
    float[] verb = vectors.get(stem("찾", Tag.VV));
    float own = Matrices.dot(noun, noun);
    assertThat(Matrices.dot(noun, vectors.get(stem("손님", Tag.NNG))) / own).isGreaterThan(0.8f);
    assertThat(Matrices.dot(verb, vectors.get(stem("받", Tag.VV))) / own).isGreaterThan(0.8f);
    assertThat(Matrices.dot(noun, verb) / own).isLessThan(0.2f);
  }

  @Test
  void aDerivedVerbHasOneStemHoweverItIsSplit() {
    List<Morpheme> split =
        List.of(new Morpheme("공부", Tag.NNG, 0, 2), new Morpheme("하", Tag.XSV, 2, 3));
    assertThat(EmbeddingFeatures.stem(split))
        .isEqualTo(stem("공부하", Tag.VV))
        .isNotEqualTo(stem("공부", Tag.NNG));
  }

  private static long stem(String form, Tag tag) {
    return EmbeddingFeatures.stem(List.of(new Morpheme(form, tag, 0, form.length())));
  }
}
