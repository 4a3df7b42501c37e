package org.madinlp.uima.cas;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.DependencyFlavor;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.ROOT;
import java.util.HashMap;
import java.util.Map;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Type;
import org.jspecify.annotations.Nullable;
import org.madinlp.sentence.DependencyTree;
import org.madinlp.text.Source;

/** Writes a tree as DKPro dependencies of the subtypes that a mapping file picks. */
public final class DependencyWriter {
  private static final Source DEFAULT_MAPPING = Source.shipped("uima/ko-dependency.map");

  private final TypeMapping mapping;

  /** For each relation seen, its coarser keys in the mapping. */
  private final Map<String, Keys> keys = new HashMap<>();

  /** The universal relation of nsubj:pass is nsubj, and the function of NP_SBJ is SBJ. */
  private record Keys(String universal, String function) {
    static Keys of(String relation) {
      return new Keys(relation.split(":", -1)[0], relation.substring(relation.indexOf('_') + 1));
    }
  }

  public DependencyWriter(@Nullable String mappingLocation, boolean mappingEnabled) {
    Source source = Parameters.source(mappingLocation, DEFAULT_MAPPING);
    mapping = TypeMapping.load(source, TypeNames.DEPENDENCY, mappingEnabled);
  }

  public void add(CasSentence view, DependencyTree tree) {
    for (int word = 1; word <= tree.size(); word++) {
      Token dependent = view.tokens().get(word - 1);
      int head = tree.head(word);
      Dependency arc =
          head == 0
              ? new ROOT(view.jcas(), dependent.getBegin(), dependent.getEnd())
              : create(dependent, tree.relation(word));
      arc.setDependent(dependent);
      arc.setGovernor(head == 0 ? dependent : view.tokens().get(head - 1));
      arc.setDependencyType(tree.relation(word));
      arc.setFlavor(DependencyFlavor.BASIC);
      arc.addToIndexes();
    }
  }

  private Dependency create(Token dependent, String relation) {
    CAS cas = dependent.getCAS();
    Keys coarser = keys.computeIfAbsent(relation, Keys::of);
    Type type =
        mapping.typeOf(cas.getTypeSystem(), relation, coarser.universal(), coarser.function());
    Dependency arc =
        (Dependency) cas.createAnnotation(type, dependent.getBegin(), dependent.getEnd());
    // Whatever the mapping says, only the self-loop may be a ROOT.
    return arc instanceof ROOT
        ? new Dependency(dependent.getJCas(), dependent.getBegin(), dependent.getEnd())
        : arc;
  }
}
