package org.madinlp.uima.cas;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.PennTree;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.ROOT;
import java.util.ArrayList;
import java.util.List;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Type;
import org.apache.uima.fit.util.FSCollectionFactory;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;
import org.madinlp.sentence.PhraseTree;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.Source;

/**
 * Writes a tree as DKPro constituents under a ROOT. Their leaves are tokens: a token hangs where
 * its first morpheme does, and a phrase that gets no token is left out. The Penn tree has
 * everything.
 */
public final class ConstituentWriter {
  private static final Source DEFAULT_MAPPING = Source.shipped("uima/ko-constituency.map");
  private static final String TOP = "ROOT";

  private final TypeMapping mapping;

  public ConstituentWriter(@Nullable String mappingLocation, boolean mappingEnabled) {
    Source source = Parameters.source(mappingLocation, DEFAULT_MAPPING);
    mapping = TypeMapping.load(source, TypeNames.CONSTITUENT, mappingEnabled);
  }

  public void add(CasSentence view, Sentence sentence, PhraseTree tree) {
    @Nullable Token[] tokenAtLeaf = new Token[tree.size()];
    int leaf = 0;
    for (int i = 0; i < view.tokens().size(); i++) {
      tokenAtLeaf[leaf] = view.tokens().get(i);
      leaf += PhraseTree.morphemesOf(sentence.tokens().get(i)).size();
    }
    ROOT root = new ROOT(view.jcas());
    root.setConstituentType(TOP);
    adopt(root, convert(List.of(tree), 0, tokenAtLeaf));
  }

  public static void addPennTree(CasSentence view, PhraseTree tree) {
    PennTree penn = new PennTree(view.jcas(), view.begin(), view.end());
    penn.setPennTree("(" + TOP + " " + tree + ")");
    penn.addToIndexes();
  }

  private List<Annotation> convert(
      List<PhraseTree> siblings, int firstLeaf, @Nullable Token[] tokenAtLeaf) {
    List<Annotation> converted = new ArrayList<>();
    int leaf = firstLeaf;
    for (PhraseTree node : siblings) {
      Token token = node.isLeaf() && node.size() > 0 ? tokenAtLeaf[leaf] : null;
      List<Annotation> children = convert(node.children(), leaf, tokenAtLeaf);
      if (token != null) {
        converted.add(token);
      } else if (!children.isEmpty()) {
        converted.add(phrase(node, children));
      }
      leaf += node.size();
    }
    return converted;
  }

  private Constituent phrase(PhraseTree node, List<Annotation> children) {
    CAS cas = children.get(0).getCAS();
    Type type = mapping.typeOf(cas.getTypeSystem(), node.label(), node.category(), node.category());
    Constituent phrase = (Constituent) cas.createAnnotation(type, 0, 0);
    phrase.setConstituentType(node.category());
    phrase.setSyntacticFunction(node.function().isEmpty() ? null : node.function());
    adopt(phrase, children);
    return phrase;
  }

  private static void adopt(Constituent parent, List<Annotation> children) {
    parent.setBegin(children.get(0).getBegin());
    parent.setEnd(children.get(children.size() - 1).getEnd());
    parent.setChildren(FSCollectionFactory.createFSArray(parent.getJCas(), children));
    for (Annotation child : children) {
      if (child instanceof Token token) {
        token.setParent(parent);
      } else {
        ((Constituent) child).setParent(parent);
      }
    }
    parent.addToIndexes();
  }
}
