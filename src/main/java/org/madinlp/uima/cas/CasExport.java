package org.madinlp.uima.cas;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.List;
import org.apache.uima.UIMAException;
import org.apache.uima.cas.CAS;
import org.apache.uima.fit.factory.TypeSystemDescriptionFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.util.CasCreationUtils;
import org.madinlp.sentence.Granularity;
import org.madinlp.sentence.Sentence;

/** Puts analysed sentences into a CAS as the engines would have. Not thread-safe. */
public final class CasExport {
  private final PosWriter posWriter = new PosWriter(null, /* mappingEnabled= */ true);
  private final DependencyWriter dependencyWriter =
      new DependencyWriter(null, /* mappingEnabled= */ true);
  private final ConstituentWriter constituentWriter =
      new ConstituentWriter(null, /* mappingEnabled= */ true);
  private final EntityWriter entityWriter = new EntityWriter(null, /* mappingEnabled= */ true);
  private final LemmaStyle lemmaStyle;
  private final JCas jcas;

  /** An exporter with an empty CAS of Madi's types. */
  public CasExport() {
    this(LemmaStyle.DICTIONARY);
  }

  /** The same, with lemmas of another style. */
  public CasExport(LemmaStyle lemmaStyle) {
    this.lemmaStyle = lemmaStyle;
    var types =
        TypeSystemDescriptionFactory.createTypeSystemDescription("org.madinlp.uima.type.MadiTypes");
    try {
      jcas = CasCreationUtils.createCas(types, null, null).getJCas();
    } catch (UIMAException e) {
      throw new IllegalStateException("the type system is not on the class path", e);
    }
  }

  /** The CAS, which each {@link #fill} empties first. */
  public CAS cas() {
    return jcas.getCas();
  }

  /** Writes a document with every layer that its sentences have. */
  public void fill(String name, String text, List<Sentence> sentences) {
    jcas.reset();
    DocumentMetaData document = DocumentMetaData.create(jcas);
    document.setDocumentId(name);
    document.setDocumentTitle(name);
    jcas.setDocumentLanguage("ko");
    jcas.setDocumentText(text);
    sentences.forEach(this::add);
    SentenceIds.complete(jcas);
    Eojeols.update(jcas);
  }

  private void add(Sentence sentence) {
    var annotation =
        new de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence(
            jcas, sentence.begin(), sentence.end());
    sentence.id().ifPresent(annotation::setId);
    annotation.addToIndexes();
    List<Token> tokens = new ArrayList<>();
    for (var word : sentence.tokens()) {
      Token token = new Token(jcas, word.begin(), word.end());
      token.addToIndexes();
      tokens.add(token);
    }
    CasSentence view =
        new CasSentence(jcas, new TextSpan(sentence.begin(), sentence.end()), tokens);
    if (sentence.tokens().stream().anyMatch(word -> !word.morphemes().isEmpty())) {
      MorphologyWriter.addMorphemes(view, sentence);
      MorphologyWriter.addLemmas(view, sentence, lemmaStyle);
      posWriter.add(view, sentence);
    }
    if (sentence.tokens().get(0).granularity() != Granularity.NONE) {
      MorphologyWriter.addRefined(view, sentence);
    }
    sentence.phrases().ifPresent(tree -> constituentWriter.add(view, sentence, tree));
    sentence.phrases().ifPresent(tree -> ConstituentWriter.addPennTree(view, tree));
    sentence.dependencies().ifPresent(tree -> dependencyWriter.add(view, tree));
    sentence.entities().ifPresent(found -> entityWriter.add(view, found));
    sentence.nounPhrases().ifPresent(found -> ChunkWriter.add(view, found));
    sentence.events().ifPresent(found -> SemanticsWriter.add(view, found));
  }
}
