package org.madinlp.morph.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.madinlp.Madi;
import org.madinlp.morph.MorphAnalyzer;
import org.madinlp.morph.Shipped;
import org.madinlp.morph.WordAnalyzer;
import org.madinlp.morph.lattice.WordAnalysis;
import org.madinlp.morph.lexicon.TypoTable;
import org.madinlp.morph.train.CommonWordsCompiler;
import org.madinlp.morph.user.UserDictionary;
import org.madinlp.sentence.Tag;
import org.madinlp.text.Source;

class CommonWordsTest {
  private static final CommonWords SHIPPED = CommonWords.load(CommonWords.DEFAULT);
  private static final WordAnalyzer ANALYZER =
      new WordAnalyzer(Shipped.MODEL, UserDictionary.EMPTY, Shipped.TYPOS);

  @Test
  void theShippedWordsAreWhatTheSearchFindsToday() {
    assertThat(SHIPPED.isOf(Shipped.MODEL.weights.checksum())).isTrue();
    List<String> words = SHIPPED.words();
    assertThat(words).hasSizeGreaterThan(100_000);
    for (int i = 0; i < words.size(); i += 20) {
      String word = words.get(i);
      assertThat(SHIPPED.find(word))
          .as("%s: run models/retrain.sh for common-words", word)
          .isEqualTo(ANALYZER.search(word));
    }
  }

  @Test
  void theCommonestWordsOfATextAreKeptAndNoOthers(@TempDir Path folder) {
    CommonWordsCompiler compiler = new CommonWordsCompiler(Shipped.MODEL, Shipped.TYPOS);
    compiler.count(Source.ofText("text", "돌려줬다 12개를 됬어요.\n\n돌려줬다 34개를 됬어요 어제"), Shipped.SEGMENTER);
    compiler.compile(3).save(folder.resolve("words.madi"));
    CommonWords words = CommonWords.load(Source.of(folder.resolve("words.madi")));

    assertThat(words.words()).containsExactlyInAnyOrder("돌려줬다", "00개를", "됬어요");
    words.words().forEach(word -> assertThat(words.find(word)).isEqualTo(ANALYZER.search(word)));
    assertThat(words.find("어제")).isNull();
    assertThat(words.find("돌려줬")).isNull();
    assertThat(words.isOf(Shipped.MODEL.weights.checksum() + 1)).isFalse();
  }

  @Test
  void aFileOfFormat1Opens() {
    CommonWords words = CommonWords.load(Source.shipped("morph/common/tiny-1.madi"));
    WordAnalysis best = WordAnalysis.unpack(words.find("걸었다"), "걸었다")[0];

    assertThat(best.size()).isEqualTo(3);
    assertThat(best.form(1)).isEqualTo("었");
    assertThat(best.tag(1)).isEqualTo(Tag.EP);
  }

  @Test
  void onlyALongTextIsAnalysedFromTheTable() {
    // A table that differs from the search shows which of the two answered.
    CommonWordsBuilder uncorrected = new CommonWordsBuilder(0);
    uncorrected.add(
        "됬어요", new WordAnalyzer(Shipped.MODEL, UserDictionary.EMPTY, TypoTable.NONE).search("됬어요"));
    Function<String, String> lastForm =
        text -> {
          MorphAnalyzer analyzer =
              new MorphAnalyzer(
                  Shipped.MODEL, UserDictionary.EMPTY, Shipped.TYPOS, uncorrected::build);
          var tokens = analyzer.analyze(Shipped.SEGMENTER.tokenize(text + " 됬어요", 0)).tokens();
          return tokens.get(tokens.size() - 1).morphemes().get(0).form();
        };

    assertThat(lastForm.apply("잘")).isEqualTo("되");
    assertThat(lastForm.apply(String.join(" ", SHIPPED.words().subList(0, 300)))).isNotEqualTo("되");
  }

  @Test
  void aUsersEntryAndChoiceOfTyposStillCountLateInALongText() {
    String text = String.join(" ", SHIPPED.words().subList(0, 300)) + "\n\n";
    assertThat(SHIPPED.words()).contains("정보통신망을", "됬어요");
    Madi.Builder builder = Madi.builder().until(Madi.Stage.MORPH);

    assertThat(lastWord(builder.build(), text + "됬어요")).startsWith("[되/");
    assertThat(lastWord(builder.correctTypos(false).build(), text + "됬어요")).doesNotStartWith("[되/");
    assertThat(
            lastWord(
                builder.correctTypos(true).userWord("정보통신망", Tag.NNP).build(), text + "정보통신망을"))
        .isEqualTo("[정보통신망/NNP, 을/JKO]");
  }

  private static String lastWord(Madi madi, String text) {
    var sentences = madi.analyze(text);
    return sentences.get(sentences.size() - 1).tokens().get(0).morphemes().toString();
  }
}
