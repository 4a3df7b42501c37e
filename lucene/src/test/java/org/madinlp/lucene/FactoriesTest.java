package org.madinlp.lucene;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.BDDAssertions.then;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.tests.analysis.BaseTokenStreamTestCase;
import org.junit.Before;
import org.junit.Test;

/**
 * CustomAnalyzer finds factories and files as Solr does: by name, and through a resource loader.
 */
public class FactoriesTest extends BaseTokenStreamTestCase {
  private Path config;

  @Before
  public void makeFolder() {
    config = createTempDir();
  }

  @Test
  public void theDefaultsAreTheAnalysers() throws IOException {
    assertAnalyzesTo(chain(), "수학을 공부했다.", new String[] {"수학", "공부하다", "공부", "하다"});
  }

  @Test
  public void modeAndTagsAreParameters() throws IOException {
    Analyzer analyzer =
        CustomAnalyzer.builder()
            .withTokenizer("madi", "decompoundMode", "Discard")
            .addTokenFilter("madiStopTag", "tags", "XSV, ep EF")
            .build();
    assertAnalyzesTo(analyzer, "수학을 공부했다.", new String[] {"수학", "-을", "공부"});
  }

  @Test
  public void dictionariesAddUpInAnyFormatAndEncoding() throws IOException {
    Files.writeString(config.resolve("nori.txt"), "봄나물밥 봄 나물 밥\n");
    Files.writeString(
        config.resolve("names.csv"), "품사,단어\r\nNNP,바른 들녘\r\n", Charset.forName("x-windows-949"));
    assertAnalyzesTo(
        chain("userDictionary", "nori.txt, names.csv"),
        "바른 들녘의 봄나물밥",
        new String[] {"바른 들녘", "봄나물밥", "봄", "나물", "밥"});
  }

  @Test
  public void anEncodingThatIsNotDetectedCanBeNamed() throws IOException {
    Files.writeString(config.resolve("names.dic"), "바른 들녘\tNNP\n", Charset.forName("x-Johab"));
    assertAnalyzesTo(
        chain("userDictionary", "names.dic", "userDictionaryEncoding", "x-Johab"),
        "바른 들녘에서",
        new String[] {"바른 들녘"});
  }

  @Test
  public void typosAreCorrectedUnlessThatIsTurnedOff() throws IOException {
    List<String> texts = List.of("몇일 뒤에 보자.");
    then(new SmallIndex(chain(), texts).withAll("며칠")).containsExactly(0);
    then(new SmallIndex(chain("correctTypos", "false"), texts).withAll("며칠")).isEmpty();
  }

  @Test
  public void aModelComesThroughTheLoader() throws IOException {
    Files.copy(
        Path.of("../src/test/resources/org/madinlp/morph/format-2.madi"),
        config.resolve("tiny.madi"));
    assertAnalyzesTo(
        chain("morphModel", "tiny.madi"), "아이가 길을 걸었다.", new String[] {"아이", "길", "걷다"});
    Files.writeString(config.resolve("text.madi"), "no model");
    assertThatThrownBy(() -> chain("morphModel", "text.madi"))
        .hasMessageStartingWith("text.madi: ");
  }

  @Test
  public void aFaultIsNamedAtTheStart() throws IOException {
    Files.writeString(config.resolve("bad.dic"), "하늘담\tNNP\n손난로\tNNQ\n");
    assertThatThrownBy(() -> chain("userDictionary", "bad.dic"))
        .isInstanceOf(IOException.class)
        .hasMessageStartingWith("bad.dic:2: ");
    assertThatThrownBy(() -> chain("userDictionary", "none.dic"))
        .hasMessageStartingWith("none.dic: ");
    assertThatThrownBy(() -> chain("decompoundMode", "all")).hasMessageContaining("decompoundMode");
    assertThatThrownBy(() -> chain("correctTypos", "no")).hasMessageContaining("correctTypos");
    assertThatThrownBy(() -> chain("userDictionaryEncoding", "korea"))
        .hasMessageEndingWith("encoding: korea");
    assertThatThrownBy(() -> chain("dictionary", "a.dic"))
        .hasMessageContaining("Unknown parameters");
    assertThatThrownBy(() -> CustomAnalyzer.builder().addTokenFilter("madiStopTag", "tags", "JX,J"))
        .hasMessageContaining("no tag J;");
  }

  private Analyzer chain(String... parameters) throws IOException {
    return CustomAnalyzer.builder(config)
        .withTokenizer("madi", parameters)
        .addTokenFilter("madiStopTag")
        .build();
  }
}
