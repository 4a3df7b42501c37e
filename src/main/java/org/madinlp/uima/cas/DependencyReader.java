package org.madinlp.uima.cas;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.DependencyFlavor;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.apache.uima.jcas.JCas;
import org.madinlp.sentence.DependencyTree;
import org.madinlp.text.BadInputException;

/** Reads the basic dependency trees of a CAS, whoever wrote them. */
public final class DependencyReader {
  private final IdentityHashMap<Token, Dependency> arcs = new IdentityHashMap<>();

  public DependencyReader(JCas jcas) {
    for (Dependency arc : Layers.list(jcas, Dependency.class)) {
      if (!DependencyFlavor.ENHANCED.equals(arc.getFlavor())) {
        arcs.putIfAbsent(arc.getDependent(), arc);
      }
    }
  }

  /**
   * The tree over a sentence's tokens.
   *
   * @throws BadInputException if a token has no head in the sentence, or the arcs are not one tree
   */
  public DependencyTree read(CasSentence view) {
    IdentityHashMap<Token, Integer> numbers = new IdentityHashMap<>();
    view.tokens().forEach(token -> numbers.put(token, numbers.size() + 1));
    int[] heads = new int[numbers.size()];
    List<String> relations = new ArrayList<>();
    for (Token token : view.tokens()) {
      Dependency arc = arcs.get(token);
      Integer head = arc == null ? null : numbers.get(arc.getGovernor());
      if (arc == null || head == null) {
        throw new BadInputException(
            "the token at offset "
                + token.getBegin()
                + " has no Dependency in its sentence; put KoreanDependencyParser before this"
                + " engine");
      }
      heads[relations.size()] = head == relations.size() + 1 ? 0 : head;
      relations.add(Objects.requireNonNullElse(arc.getDependencyType(), "dep"));
    }
    try {
      return DependencyTree.of(heads, relations);
    } catch (IllegalArgumentException e) {
      throw new BadInputException("the sentence at offset " + view.begin() + ": " + e.getMessage());
    }
  }
}
