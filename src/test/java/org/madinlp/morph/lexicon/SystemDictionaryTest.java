package org.madinlp.morph.lexicon;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.madinlp.morph.train.LexiconCompiler;
import org.madinlp.sentence.Tag;
import org.madinlp.text.Hangul;
import org.madinlp.text.Source;

class SystemDictionaryTest {
  /** Models of format 1 were trained on Nori's own dictionary, and must find all of it. */
  @Test
  void everyNounAndStemOfNoriIsThereAtItsCostOrLess() {
    List<String> missing = new ArrayList<>();
    int[] checked = {0};
    NoriDictionary.forEach(
        row -> {
          if (List.of("NNG", "NNP", "VV", "VA").contains(row.wordClass())
              && row.form().chars().allMatch(c -> Hangul.isSyllable((char) c))) {
            checked[0]++;
            Tag tag = Tag.valueOf(row.wordClass());
            if (SystemDictionary.shipped().entry(row.form()).cost(tag) > row.cost()) {
              missing.add(row.form());
            }
          }
        });

    assertThat(checked[0]).isGreaterThan(500_000);
    assertThat(missing).isEmpty();
  }

  @Test
  void theCompilerJoinsItsSources(@TempDir Path folder) {
    new LexiconCompiler()
        .addCosts(Source.ofText("costs", "header\n빨래\tNNG\t2000\t\n굽\tVV\t1500\t\n"))
        .addColloquialWords(Source.ofText("words", "header\n꿀잼\tnoun\tslangs\n"))
        .addHeadwords(
            Source.ofText(
                "headwords",
                "header\n굽다\t1\t동사\t\tㅂ불규칙\t구워\n굽다\t2\t동사\t\t\t굽어\n빨래\t0\t명사\t\t\t\n빨래하다\t0\t동사\t\t\t\n"))
        .write(folder.resolve("lexicon"), folder.resolve("headwords"));
    SystemDictionary dictionary = SystemDictionary.load(Source.of(folder.resolve("lexicon")));

    assertThat(dictionary.entry("빨래").cost(Tag.NNG)).isEqualTo(2000);
    assertThat(dictionary.entry("꿀잼").tags()).isEqualTo(TagSets.of(Tag.NNG));
    assertThat(dictionary.entry("굽").stemClasses())
        .isEqualTo(StemClass.BIEUP.bit | StemClass.REGULAR.bit);
    assertThat(dictionary.entry("빨래하").headwordTags()).isEqualTo(TagSets.of(Tag.VV));
    assertThat(dictionary.entry("빨래하").tags()).as("KLUE divides it").isZero();
  }
}
