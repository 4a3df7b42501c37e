package org.madinlp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.madinlp.bilingual.EnglishWord;
import org.madinlp.bilingual.Link;
import org.madinlp.bilingual.ParsedPair;
import org.madinlp.models.BilingualModels;
import org.madinlp.segment.Segmenter;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Token;
import org.madinlp.text.BadInputException;
import org.madinlp.text.RandomText;

class PairParserTest {
  private final PairParser parser = PairParser.builder().build();

  @Test
  void theExampleOfTheManual() {
    ParsedPair pair = parser.parse("그는 물을 마셨다.", "He drank the water.");
    assertThat(pair.links()).extracting(Link::english).containsExactly("He", "water", "drank");
    assertThat(pair.phrases()).contains(new Link("물을", 3, "the water", 9));
    assertThat(pair.englishTree().head(4)).isEqualTo(2);
  }

  @Test
  void aTokenIsLinkedToEachWordThatTranslatesAPartOfIt() {
    ParsedPair pair =
        parser.parse("몰리나리는 미국에서 야생동물을 보았다.", "Molinari saw wild animals in the United States.");
    assertThat(pair.links())
        .extracting(Link::english)
        .containsExactly("Molinari", "States", "animals", "saw");
    assertThat(pair.allLinks())
        .extracting(link -> link.korean() + " " + link.english())
        .containsExactly(
            "몰리나리는 Molinari",
            "미국에서 United",
            "미국에서 States",
            "야생동물을 wild",
            "야생동물을 animals",
            "보았다 saw");
  }

  @Test
  void oneSharedWordMakesNoPhrases() {
    ParsedPair pair = parser.parse("정부가 사과했다.", "She argued with many government lawyers.");
    assertThat(pair.links()).extracting(Link::english).contains("government");
    assertThat(pair.phrases()).isEmpty();
  }

  @Test
  void tokensFromElsewhereKeepTheirOffsets() {
    Sentence korean = Sentence.of("물을 마셔라", 10, List.of(Token.of("물을", 10), Token.of("마셔라", 13)));
    List<EnglishWord> english =
        List.of(new EnglishWord("Drink", 20, "VERB"), new EnglishWord("water", 26, "NOUN"));
    assertThat(parser.parse(korean, english).links()).contains(new Link("물을", 10, "water", 26));
  }

  @Test
  void aBlankSideIsRefused() {
    assertThatThrownBy(() -> parser.parse("물", " ")).isInstanceOf(BadInputException.class);
    assertThatThrownBy(() -> parser.parse("", "water")).isInstanceOf(BadInputException.class);
  }

  @Test
  void anyTwoTextsGetTreesAndTrueOffsets() {
    Random random = new Random(1);
    for (int i = 0; i < 100; i++) {
      String korean = RandomText.of(random, 8);
      String english = RandomText.of(random, 8);
      if (!Segmenter.isBlank(korean) && !Segmenter.isBlank(english)) {
        assertThat(parser.parse(korean, english).english())
            .allSatisfy(w -> assertThat(english.substring(w.begin(), w.end())).isEqualTo(w.text()));
      }
    }
  }

  @Test
  void withoutOpenNlpRawEnglishSaysWhatToAdd() throws Exception {
    URL[] madiAlone = {Madi.class.getProtectionDomain().getCodeSource().getLocation()};
    try (URLClassLoader loader =
        new URLClassLoader(madiAlone, ClassLoader.getPlatformClassLoader())) {
      Method tagger = loader.loadClass(BilingualModels.class.getName()).getMethod("tagger");
      assertThatThrownBy(() -> tagger.invoke(null))
          .cause()
          .hasMessageContaining("raw English needs org.apache.opennlp:opennlp-tools");
    }
  }
}
