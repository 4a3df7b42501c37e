package org.madinlp.bilingual;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.madinlp.bilingual.PairReader.Pair;
import org.madinlp.text.Source;

class PairReaderTest {
  private static final String UNIT =
      "<tu><tuv xml:lang='ko'><seg>물</seg></tuv><tuv xml:lang='en'><seg>%s</seg></tuv></tu>\n";

  private final List<Pair> pairs = new ArrayList<>();
  private final List<String> faults = new ArrayList<>();

  @Test
  void aBadLineIsReportedAndTheRestAreRead() {
    read("물\twater\tnote\r\n물만\n\n\twater\n물\t \nwater\t물\n<b>책</b>\tbook");
    assertThat(pairs).containsExactly(new Pair("물", "water", 1), new Pair("<b>책</b>", "book", 7));
    assertThat(faults)
        .containsExactly(
            "in:2: expected Korean, a tab and English, but found no tab",
            "in:4: the Korean side is missing",
            "in:5: the English side is missing",
            "in:6: only the English side has Hangul; are the sides swapped?");
  }

  @Test
  void quotesAreTextUnlessTheyEncloseWholeCells() {
    read("\"물\"\t\"Say \"\"water\"\"\"\n\"\t\"a\" or \"\"");
    assertThat(pairs)
        .containsExactly(new Pair("물", "Say \"water\"", 1), new Pair("\"", "\"a\" or \"\"", 2));
  }

  @Test
  void aSpreadsheetsHeaderAndLineBreaksAreUnderstood() {
    read(Source.ofText("in.csv", "한국어;영어\n\"물\n한 잔\";\"a glass; of water\"\n책;book"));
    assertThat(pairs)
        .containsExactly(new Pair("물\n한 잔", "a glass; of water", 2), new Pair("책", "book", 4));
    assertThat(faults).isEmpty();
  }

  @Test
  void tmxLosesItsFormattingCodesAndOtherLanguages() {
    byte[] bytes =
        """
        <?xml version="1.0" encoding="UTF-16"?>
        <tmx version="1.4"><header/><body>
        <tu><tuv xml:lang="EN-US"><seg><bpt i="1">&lt;b></bpt>R&amp;D<ept i="1">&lt;/b></ept>
        <hi>cost</hi><ph>{<sub>alt</sub>}</ph>&#33;</seg></tuv>
        <tuv xml:lang="kok"><seg>no</seg></tuv>
        <tuv lang="ko_KR"><note>x</note><seg><![CDATA[개발 <비용>]]></seg></tuv></tu>
        <tu><tuv xml:lang="ko"><seg>물</seg></tuv></tu>
        </body></tmx>
        """
            .getBytes(UTF_16);
    read(new Source("in", () -> new ByteArrayInputStream(bytes)));
    assertThat(pairs).containsExactly(new Pair("개발 <비용>", "R&D\ncost!", 3));
    assertThat(faults).containsExactly("in:7: the English side is missing");
  }

  @Test
  void aBreakAmongTmxCodesIsASpace() {
    read(
        "<tmx><body>"
            + UNIT.formatted("cold<ph>&lt;BR /&gt;</ph>water")
            + UNIT.formatted("cold<ph type='lb'/>water")
            + UNIT.formatted("cold<ut>{\\line}</ut>wa<ph>&lt;b&gt;</ph>ter")
            + "</body></tmx>");
    assertThat(pairs).map(Pair::english).containsExactly("cold water", "cold water", "cold water");
  }

  @Test
  void tmxOpensNoOtherFile(@TempDir Path folder) throws IOException {
    Path text = Files.writeString(folder.resolve("other.txt"), "outside");
    Path dtd = Files.writeString(folder.resolve("tmx.dtd"), "reading this would be an error");
    read(
        "<!DOCTYPE tmx SYSTEM '%s' [<!ENTITY e SYSTEM '%s'>]>\n"
                .formatted(dtd.toUri(), text.toUri())
            + "<tmx><body>\n"
            + UNIT.formatted("&e;")
            + UNIT.formatted("water")
            + "</body></tmx>");
    assertThat(pairs).containsExactly(new Pair("물", "water", 4));
    assertThat(faults)
        .containsExactly("in:3: the entity &e; is not resolved; write its text instead");
  }

  @Test
  void malformedXmlStopsAtItsLine() {
    assertThatThrownBy(() -> read("<tmx><body>\n" + UNIT.formatted("water") + "<tu></body>"))
        .hasMessageStartingWith("in:3: malformed XML: ")
        .hasMessageNotContaining("\n");
    assertThat(pairs).hasSize(1);
    assertThatThrownBy(() -> read("<?xml version='1.0'?><xliff/>"))
        .hasMessage("in:1: expected TMX, found <xliff>");
  }

  private void read(String text) {
    read(Source.ofText("in", text));
  }

  private void read(Source source) {
    PairReader.read(source, null, pairs::add, fault -> faults.add(fault.getMessage()));
  }
}
