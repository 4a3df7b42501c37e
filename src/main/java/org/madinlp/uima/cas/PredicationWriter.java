package org.madinlp.uima.cas;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemArg;
import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemArgLink;
import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemPred;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.uima.jcas.cas.FSArray;
import org.madinlp.sentence.Argument;
import org.madinlp.sentence.Predication;

/** Writes predications as DKPro's SemPred, SemArgLink and SemArg. */
public final class PredicationWriter {
  private PredicationWriter() {}

  /** A token that is an argument of several predicates has one SemArg for all. */
  public static void add(CasSentence view, List<Predication> predications) {
    Map<Integer, SemArg> targets = new HashMap<>();
    for (Predication predication : predications) {
      FSArray<SemArgLink> links = new FSArray<>(view.jcas(), predication.arguments().size());
      for (int i = 0; i < links.size(); i++) {
        Argument argument = predication.arguments().get(i);
        SemArgLink link = new SemArgLink(view.jcas());
        link.setRole(argument.role().name());
        link.setTarget(targets.computeIfAbsent(argument.word(), word -> addTarget(view, word)));
        links.set(i, link);
      }
      Token token = view.tokens().get(predication.word() - 1);
      SemPred predicate = new SemPred(view.jcas(), token.getBegin(), token.getEnd());
      predicate.setCategory(predication.lemma());
      predicate.setArguments(links);
      predicate.addToIndexes();
    }
  }

  private static SemArg addTarget(CasSentence view, int word) {
    Token token = view.tokens().get(word - 1);
    SemArg target = new SemArg(view.jcas(), token.getBegin(), token.getEnd());
    target.addToIndexes();
    return target;
  }
}
