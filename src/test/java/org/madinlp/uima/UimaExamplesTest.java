package org.madinlp.uima;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.dkpro.core.testing.AssertAnnotations.assertValid;
import static org.madinlp.uima.TestDocuments.morphemes;

import examples.uima.ContractTable;
import examples.uima.DkproPipeline;
import examples.uima.ForeignSegmenter;
import examples.uima.ParallelRun;
import examples.uima.ParallelText;
import examples.uima.ParseTreebank;
import examples.uima.ReadPdf;
import examples.uima.SemanticRoles;
import examples.uima.TagsAndMappings;
import examples.uima.WhoDidWhat;
import examples.uima.XmlPipeline;
import examples.uima.ZonesAndLanguages;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.uima.cas.impl.XmiCasDeserializer;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.madinlp.uima.cas.TypeNames;

/** Runs the programs of examples/uima. PackagesIT runs InstallPear. */
class UimaExamplesTest {
  private static final Path WALK_THROUGH = Path.of("docs/walk-through.md");
  private static final String STORY = "examples/uima/story.txt";
  private static final String ROW = "2\t도둑을\t도둑\tNOUN\tNNG+JKO\t_\t3\tNP_OBJ\t_\t_";

  @TempDir Path out;

  @Test
  void theWalkThroughPrintsItsTable() throws Exception {
    List<String> table =
        Files.readAllLines(WALK_THROUGH).stream().filter(line -> line.startsWith("|")).toList();
    assertThat(
            printedBy(
                ContractTable::main, "examples/uima/contracts", "examples/uima/contracts.dic"))
        .containsExactlyInAnyOrderElementsOf(table);
  }

  @Test
  void theWalkThroughQuotesItsFiles() throws Exception {
    StringBuilder files = new StringBuilder();
    for (String file : List.of("contracts/lease.txt", "contracts.dic", "ContractTable.java")) {
      files.append(unindented(Files.readString(Path.of("examples/uima", file))));
    }
    Matcher blocks =
        Pattern.compile("(?s)```(?:text|java)\n(.*?)```").matcher(Files.readString(WALK_THROUGH));
    assertThat(files).contains(blocks.results().map(block -> unindented(block.group(1))).toList());
  }

  private static String unindented(String text) {
    return text.replaceAll("(?m)^ +", "");
  }

  @Test
  void readPdf() throws Exception {
    assertThat(printedBy(ReadPdf::main, "examples/uima/notice.pdf"))
        .hasSize(2)
        .satisfiesExactly(
            first -> assertThat(first).contains("예산 크다 늘리다 밝히다"),
            second -> assertThat(second).contains("깨끗하다 수돗물 마시다"));
  }

  @Test
  void dkproPipeline() throws Exception {
    DkproPipeline.main(new String[] {STORY, out.toString()});
    assertThat(out.resolve("story.txt.conllu")).content(UTF_8).contains(ROW);
    JCas jcas = JCasFactory.createJCas();
    try (InputStream xmi = Files.newInputStream(out.resolve("story.txt.xmi"))) {
      XmiCasDeserializer.deserialize(xmi, jcas.getCas());
    }
    assertThat(morphemes(jcas)).contains("부르/VV 었/EP");
    assertValid(jcas);
  }

  @Test
  void foreignSegmenter() throws Exception {
    ForeignSegmenter.main(new String[] {STORY, out.toString()});
    assertThat(out.resolve("story.txt.conllu")).content(UTF_8).contains(ROW);
  }

  @Test
  void parallelRun() throws Exception {
    ParallelRun.main(new String[] {STORY, out.toString(), "2"});
    assertThat(out.resolve("story.txt.conllu")).content(UTF_8).contains(ROW);
  }

  @Test
  void parseTreebank() throws Exception {
    ParseTreebank.main(new String[] {"examples/uima/tagged.conllu", out.toString()});
    assertThat(out.resolve("tagged.conllu.conllu"))
        .content(UTF_8)
        .contains("밥+을\tNOUN\tncn+jco\t_\t3\tNP_OBJ");
  }

  @Test
  void zonesAndLanguages() throws Exception {
    assertThat(printedBy(ZonesAndLanguages::main))
        .containsExactly("ko: [회의 결과, 예산을 늘렸다.]", "en: []");
  }

  @Test
  void tagsAndMappings() throws Exception {
    assertThat(printedBy(TagsAndMappings::main, "examples/uima/coarse-pos.map"))
        .contains("민수가 POS_NOUN NSUBJ", ". POS_X PUNCT")
        .anyMatch(line -> line.startsWith("sejong for " + TypeNames.POS));
  }

  @Test
  void xmlPipeline() throws Exception {
    assertThat(printedBy(XmlPipeline::main, "descriptors/KoreanPipeline.xml")).contains("읽다 VP");
    assertThat(printedBy(XmlPipeline::main, "examples/uima/UdLemmas.xml")).contains("읽+었+다 VP");
  }

  @Test
  void whoDidWhat() throws Exception {
    assertThat(printedBy(WhoDidWhat::main, "examples/uima/WhoDidWhat.ruta", STORY))
        .containsExactly("경찰 잡다 도둑", "영희 부르다 민수");
  }

  @Test
  void semanticRoles() throws Exception {
    assertThat(printedBy(SemanticRoles::main))
        .containsExactly("마시다: ACC 커피는, NOM 동생이", "쓰다: NOM 누나가, ACC 편지를", "읽다: ACC 편지를");
  }

  @Test
  void parallelText() throws Exception {
    assertThat(printedBy(ParallelText::main)).contains("phrase: 물을 = the water", "word: 책을 = book");
  }

  private interface Program {
    void run(String[] args) throws Exception;
  }

  private static List<String> printedBy(Program program, String... args) throws Exception {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream before = System.out;
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      program.run(args);
    } finally {
      System.setOut(before);
    }
    return printed.toString(UTF_8).lines().toList();
  }
}
