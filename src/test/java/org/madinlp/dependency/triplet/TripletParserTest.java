package org.madinlp.dependency.triplet;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.madinlp.dependency.DependencyParser;
import org.madinlp.dependency.Trees;
import org.madinlp.learn.Progress;
import org.madinlp.models.DependencyParsers;
import org.madinlp.sentence.DependencyTree;
import org.madinlp.sentence.EojeolArcs;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Tag;
import org.madinlp.sentence.Token;
import org.madinlp.text.Source;

class TripletParserTest {
  private static final List<Integer> FIGURE_1_HEADS = List.of(2, 5, 5, 5, 7, 7, 8, 0);

  /** Figure 1 as another domain would attach it: the wife shows the bag. */
  private static final String OTHER_DOMAIN = TripletSamples.FIGURE_1.replace("JKS\t2", "JKS\t7");

  private final Sentence figure1 = TripletSamples.figure1();

  @Test
  void withoutDataTheNearestCandidateOrWordIsTaken() {
    String rules = "may\t*\thas=V*";
    assertThat(heads(untrained(Method.TRIPLET, rules))).containsExactly(2, 7, 7, 7, 7, 7, 8, 0);
    assertThat(heads(untrained(Method.DISTANCE, rules))).containsExactly(2, 3, 4, 5, 6, 7, 8, 0);
  }

  @Test
  void candidatesThatMustCrossStillGiveATree() {
    TripletModel model = untrained(Method.TRIPLET, "may\t*\t*\t2");
    Trees.assertHeadFinalAndProjective(heads(model).stream().mapToInt(head -> head).toArray());
  }

  /** As in section 6.3, Japanese shows that 산 does not modify the nearest noun, 프랑스의. */
  @Test
  void japaneseAloneTeachesKoreanHeadsAndLeavesSejongLabels() {
    TripletCorpus japanese =
        TripletCorpus.japanese(
            "ja",
            TripletSamples.japanese(TripletSamples.FIGURE_2.repeat(20)),
            TripletSamples.shippedTransfer(),
            TripletSamples::refuse);
    TripletParser parser = new TripletParser(train(Method.TRIPLET, true, japanese));
    DependencyTree tree = EojeolArcs.fold(parser.parse(figure1));
    assertThat(tree.head(2)).isNotEqualTo(3);
    assertThat(List.of(tree.relation(1), tree.relation(2), tree.relation(5)))
        .containsExactly("NP_SBJ", "VP_MOD", "NP_OBJ");
  }

  @Test
  void augmentationFollowsASmallTargetWhereConcatenationFollowsTheMajority() {
    TripletCorpus own = TripletSamples.korean("own", OTHER_DOMAIN.repeat(5));
    TripletCorpus general = TripletSamples.korean("general", TripletSamples.FIGURE_1.repeat(20));
    assertThat(heads(train(Method.TRIPLET, true, own, general)).get(0)).isEqualTo(7);
    assertThat(heads(train(Method.TRIPLET, true, general, own)).get(0)).isEqualTo(2);
    assertThat(heads(train(Method.TRIPLET, false, own, general)).get(0)).isEqualTo(2);
  }

  @Test
  void theTargetsLabelsPrevail() {
    TripletCorpus own =
        TripletSamples.korean("own", TripletSamples.FIGURE_1.replace("NP_SBJ", "AGENT").repeat(2));
    TripletCorpus general = TripletSamples.korean("general", TripletSamples.FIGURE_1.repeat(20));
    Sentence parsed = new TripletParser(train(Method.TRIPLET, true, own, general)).parse(figure1);
    assertThat(EojeolArcs.fold(parsed).relation(1)).isEqualTo("AGENT");
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void trainingIsRepeatableAndSurvivesAFile(Method method, @TempDir Path folder) {
    TripletCorpus corpus = TripletSamples.korean("ko", TripletSamples.FIGURE_1.repeat(10));
    train(method, true, corpus).save(folder.resolve("one"));
    train(method, true, corpus).save(folder.resolve("two"));
    assertThat(folder.resolve("one")).hasSameBinaryContentAs(folder.resolve("two"));
    assertThat(TripletParser.load(Source.of(folder.resolve("one")), method).parse(figure1))
        .isEqualTo(figure1);
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void opensTheFirstFormat(Method method) {
    String name = method.name().toLowerCase(Locale.ROOT) + "-1.madi.gz";
    Source zipped = Source.shipped("dependency/triplet/" + name);
    Source model = new Source(name, () -> new GZIPInputStream(zipped.open()));
    assertThat(TripletSamples.heads(TripletParser.load(model, method), figure1))
        .isEqualTo(FIGURE_1_HEADS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"triplet", "distance"})
  void anyMorphemesGiveAHeadFinalTreeWithoutCrossings(String variant) {
    DependencyParser parser = DependencyParsers.get(variant, null, null);
    Random random = new Random(1);
    for (int round = 0; round < 100; round++) {
      Sentence sentence = randomSentence(round == 0 ? 300 : 1 + random.nextInt(20), random);
      DependencyTree tree = parser.parse(sentence).dependencies().orElseThrow();
      Trees.assertHeadFinalAndProjective(
          IntStream.rangeClosed(1, tree.size()).map(tree::head).toArray());
      assertThat(parser.relations()).contains(tree.relation(1));
      assertThat(tree.probability(1).orElseThrow()).isBetween(0.0, 1.0);
    }
  }

  private static Sentence randomSentence(int size, Random random) {
    List<String> forms = List.of("(", ")", ",", "는", "수", "있", "");
    List<Tag> tags = List.of(Tag.values());
    List<Token> tokens = new ArrayList<>();
    for (int begin = 0; begin < 2 * size; begin += 2) {
      List<Morpheme> morphemes = new ArrayList<>();
      for (int count = random.nextInt(4); count > 0; count--) {
        Tag tag = tags.get(random.nextInt(tags.size()));
        morphemes.add(new Morpheme(forms.get(random.nextInt(forms.size())), tag, begin, begin + 1));
      }
      tokens.add(Token.of("가", begin).withMorphemes(morphemes));
    }
    return Sentence.of("가 ".repeat(size), 0, tokens);
  }

  private static TripletModel train(Method method, boolean augments, TripletCorpus... corpora) {
    var settings = new TripletTrainer.Settings(method, FeatureSet.EXTENDED, augments, 10, 1);
    return new TripletTrainer(settings, TripletSamples.shippedRules(), Progress.SILENT)
        .train(List.of(corpora));
  }

  private static TripletModel untrained(Method method, String rules) {
    var settings = new TripletTrainer.Settings(method, FeatureSet.PAPER, true, 1, 1);
    return new TripletTrainer(
            settings, CandidateRules.korean(Source.ofText("rules", rules)), Progress.SILENT)
        .train(List.of());
  }

  private List<Integer> heads(TripletModel model) {
    return TripletSamples.heads(new TripletParser(model), figure1);
  }
}
