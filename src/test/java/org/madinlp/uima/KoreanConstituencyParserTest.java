package org.madinlp.uima;

import static org.apache.uima.fit.util.JCasUtil.select;
import static org.apache.uima.fit.util.JCasUtil.selectSingle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dkpro.core.testing.AssertAnnotations.assertValid;
import static org.madinlp.constituency.Phrases.CLAUSE;
import static org.madinlp.uima.TestDocuments.analysed;
import static org.madinlp.uima.TestDocuments.run;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.PennTree;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.ROOT;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.util.stream.Collectors;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.junit.jupiter.api.Test;
import org.madinlp.models.ConstituencyParsers;

class KoreanConstituencyParserTest {
  private static final String TEXT = "아이가 밥을 먹었다.";

  @Test
  void everyMethodWritesOneTreeInPlaceOfTheLast() throws Exception {
    JCas jcas = analysed(TEXT);
    for (String method : ConstituencyParsers.methods()) {
      assertValid(run(jcas, KoreanConstituencyParser.class, "modelVariant", method));
      assertThat(show(selectSingle(jcas, ROOT.class)))
          .isEqualTo("ROOT[S[NP:SBJ[아이가] VP[NP:OBJ[밥을] VP[먹었다 .]]]]");
      assertThat(select(jcas, Constituent.class)).hasSize(6);
      assertThat(selectSingle(jcas, PennTree.class).getPennTree())
          .isEqualTo("(ROOT " + CLAUSE + ")");
      assertThat(select(jcas, Token.class)).allMatch(token -> token.getParent() != null);
    }
  }

  @Test
  void convertsTheDependenciesThatTheCasHas() throws Exception {
    JCas jcas = TestDocuments.parsed(TestDocuments.text(TEXT));
    select(jcas, Dependency.class).iterator().next().setDependencyType("NP_AJT");
    run(jcas, KoreanConstituencyParser.class, "writePennTree", false);
    assertThat(show(selectSingle(jcas, ROOT.class))).startsWith("ROOT[VP[NP:AJT[아이가]");
    assertThat(select(jcas, PennTree.class)).isEmpty();
  }

  @Test
  void refusesAnUnknownMethod() {
    assertThatThrownBy(
            () -> run(analysed(TEXT), KoreanConstituencyParser.class, "modelVariant", "x"))
        .hasStackTraceContaining("no constituency method 'x'");
  }

  private static String show(Annotation node) {
    if (!(node instanceof Constituent phrase)) {
      return node.getCoveredText();
    }
    String function =
        phrase.getSyntacticFunction() == null ? "" : ":" + phrase.getSyntacticFunction();
    return phrase.getChildren().stream()
        .map(KoreanConstituencyParserTest::show)
        .collect(Collectors.joining(" ", phrase.getType().getShortName() + function + "[", "]"));
  }
}
