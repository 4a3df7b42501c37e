package org.madinlp.format.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.madinlp.format.writer.JsonWriter;
import org.madinlp.format.writer.OutputBuffer;
import org.madinlp.format.writer.SentenceLineWriter;
import org.madinlp.format.writer.SentenceWriter;
import org.madinlp.format.writer.SentenceWriter.Heading;
import org.madinlp.format.writer.TerminalTreeWriter;
import org.madinlp.models.DependencyParsers;
import org.madinlp.sentence.DependencyTree;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Tag;
import org.madinlp.sentence.Token;

class SentenceWritersTest {
  @Property(tries = 200, seed = "1")
  void jsonCarriesAnyString(@ForAll("strings") String text) throws IOException {
    Sentence sentence = Sentence.of(text, 0, List.of(noun(text, 0)));
    String line = render(new JsonWriter(), text, sentence);
    assertThat(line.split("\\R", -1)).hasSize(2);
    JsonNode json = new ObjectMapper().readTree(line);
    for (String path : List.of("text", "tokens/0/text", "tokens/0/morphemes/0/form")) {
      assertThat(json.at("/sentences/0/" + path).asText()).isEqualTo(text);
    }
    assertThat(json.get("document").asText()).isEqualTo(text);
  }

  @Provide
  Arbitrary<String> strings() {
    return Arbitraries.of("가", "a", "\"", "\\", "\n", "\0", "\u0085", "\u2028", "\uD83D", "\uDE9A")
        .list()
        .ofMinSize(1)
        .ofMaxSize(8)
        .map(pieces -> String.join("", pieces));
  }

  @Test
  void jsonGivesProbabilitiesToFourDecimals() throws IOException {
    Sentence sentence = sentence("가 나 다", 3, 3, 0);
    DependencyTree tree = sentence.dependencies().orElseThrow();
    Sentence weighed =
        sentence.withDependencies(tree.withProbabilities(new float[] {0.00126f, 0.99996f, 0}));
    assertThat(
            new ObjectMapper()
                .readTree(render(new JsonWriter(), "", weighed))
                .findValues("probability"))
        .extracting(JsonNode::asDouble)
        .containsExactly(0.0013, 1.0, 0.0);
    assertThat(render(new JsonWriter(), "", sentence)).doesNotContain("probability");
  }

  @Test
  void theTerminalTreeAlignsWideAndDecomposedCharacters() {
    assertThat(
            render(
                new TerminalTreeWriter(),
                "a",
                sentence("새 USB \u1106\u116E\u11AB 열기 !", 2, 4, 4, 0, 4)))
        .isEqualTo(
            """
            ==> a <==
            새 USB \u1106\u116E\u11AB 열기 !
               ┌─ 1 새    NP(2)  새/NNG
             ┌─┴─ 2 USB   NP(4)  USB/NNG
             ├─── 3 \u1106\u116E\u11AB    NP(4)  \u1106\u116E\u11AB/NNG
            ─┼─── 4 열기  NP(0)  열기/NNG
             └─── 5 !     NP(4)  !/NNG

            """);
  }

  @Test
  void aVeryDeepTreeStillHasARowForEachWord() {
    int[] chain = IntStream.rangeClosed(1, 500).map(word -> (word + 1) % 501).toArray();
    String drawing =
        render(new TerminalTreeWriter(), "", sentence("가 ".repeat(500).strip(), chain));
    assertThat(drawing.lines().skip(2).filter(row -> row.endsWith("가/NNG") && row.length() < 110))
        .hasSize(500);
  }

  @Test
  void noEscapeSequenceOrLineBreakReachesTheTerminal() {
    Sentence sentence = sentence("가\033[2J\r\n나", 0);
    assertThat(render(new SentenceLineWriter(), "", sentence)).isEqualTo("가[2J 나\n");
    assertThat(render(new TerminalTreeWriter(), "\033", sentence)).doesNotContain("\033", "\r");
  }

  @Test
  void anArcPassesAboveThoseThatItSpansOrCrosses() {
    DependencyTree tree = sentence("1 2 3 4 5 6", 6, 3, 6, 2, 6, 0).dependencies().orElseThrow();
    ArcLevels levels = new ArcLevels(tree);
    assertThat(IntStream.rangeClosed(1, 6).map(levels::of)).containsExactly(4, 1, 3, 2, 1, 0);
  }

  @Test
  void textStaysTextInThePage() {
    String markup = "\"'><img/src=x>&amp;%s";
    Sentence sentence =
        sentence(markup, 0).withDependencies(DependencyTree.of(new int[] {0}, List.of(markup)));
    assertThat(render(new HtmlPage(), markup, sentence))
        .contains("<b>&quot;&#39;&gt;&lt;img/src=x&gt;&amp;amp;%s</b>")
        .doesNotContain("<img", "http:", "https:")
        .endsWith("</html>\n");
  }

  @Test
  void everyTagAndLabelOfTheShippedModelsIsExplained() {
    assertThat(names(Glossary.TAGS))
        .containsExactlyElementsOf(Arrays.stream(Tag.values()).map(Tag::name).toList());
    List<String> labels = new ArrayList<>(names(Glossary.LABELS));
    labels.addAll(names(Glossary.RELATIONS));
    for (String scheme : DependencyParsers.schemes()) {
      for (String relation : DependencyParsers.get(null, scheme, null).relations()) {
        assertThat(labels).contains(relation.split("_", -1));
      }
    }
  }

  @Test
  void theManualExplainsThemAsThePageDoes() throws IOException {
    String manual = Files.readString(Path.of("docs/tags.md"));
    for (Glossary glossary : Glossary.values()) {
      for (Glossary.Entry entry : glossary.entries()) {
        assertThat(manual)
            .contains(
                "| `%s` | %s | %s |".formatted(entry.name(), entry.english(), entry.korean()));
      }
    }
  }

  private static List<String> names(Glossary glossary) {
    return glossary.entries().stream().map(Glossary.Entry::name).toList();
  }

  private static Sentence sentence(String text, int... heads) {
    List<Token> tokens = new ArrayList<>();
    int begin = 0;
    for (String word : text.split(" ", -1)) {
      tokens.add(noun(word, begin));
      begin += word.length() + 1;
    }
    return Sentence.of(text, 0, tokens)
        .withDependencies(DependencyTree.of(heads, Collections.nCopies(heads.length, "NP")));
  }

  private static Token noun(String word, int begin) {
    return Token.of(word, begin)
        .withMorphemes(List.of(new Morpheme(word, Tag.NNG, begin, begin + word.length())));
  }

  /** The first of several documents, after a trip through UTF-8. */
  private static String render(SentenceWriter writer, String name, Sentence sentence) {
    Heading heading = new Heading(name, 1);
    OutputBuffer out = new OutputBuffer();
    out.text().append(writer.prologue(name)).append(writer.begin(heading));
    writer.append(out, sentence, heading, 1);
    out.text().append(writer.end(null)).append(writer.epilogue());
    return String.join("", out.finish().stream().map(chunk -> new String(chunk, UTF_8)).toList());
  }
}
