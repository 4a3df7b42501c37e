package org.madinlp.uima.cas;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemArg;
import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemArgLink;
import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemPred;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.FSArray;
import org.madinlp.sentence.Event;
import org.madinlp.sentence.Participant;
import org.madinlp.uima.type.ArgumentPhrase;
import org.madinlp.uima.type.KoreanEvent;

/** Writes events as DKPro's SemPred and SemArg, and what those cannot hold as a KoreanEvent. */
public final class SemanticsWriter {
  private SemanticsWriter() {}

  /** Removes all that {@link #add} may have written in these sentences. */
  public static void clear(JCas jcas, List<CasSentence> views) {
    Layers.clear(jcas, SemPred.class, views);
    Layers.clear(jcas, SemArg.class, views);
    if (hasOwnTypes(jcas)) {
      Layers.clear(jcas, KoreanEvent.class, views);
      Layers.clear(jcas, ArgumentPhrase.class, views);
    }
  }

  /** A token that is an argument of several predicates has one SemArg for all. */
  public static void add(CasSentence view, List<Event> events) {
    Map<Integer, SemArg> targets = new HashMap<>();
    for (Event event : events) {
      FSArray<SemArgLink> links = new FSArray<>(view.jcas(), event.participants().size());
      for (int i = 0; i < links.size(); i++) {
        Participant participant = event.participants().get(i);
        SemArgLink link = new SemArgLink(view.jcas());
        link.setRole(participant.role().name());
        link.setTarget(targets.computeIfAbsent(participant.word(), word -> addTarget(view, word)));
        links.set(i, link);
      }
      Token token = view.tokens().get(event.word() - 1);
      SemPred predicate = new SemPred(view.jcas(), token.getBegin(), token.getEnd());
      predicate.setCategory(event.lemma());
      predicate.setArguments(links);
      predicate.addToIndexes();
      if (hasOwnTypes(view.jcas())) {
        addDetails(view.jcas(), event, predicate);
      }
    }
  }

  /** A pipeline may bring its own copy of version 1 of the type system. */
  private static boolean hasOwnTypes(JCas jcas) {
    return jcas.getTypeSystem().getType(TypeNames.EVENT) != null;
  }

  private static void addDetails(JCas jcas, Event event, SemPred predicate) {
    FSArray<ArgumentPhrase> phrases = new FSArray<>(jcas, event.participants().size());
    for (int i = 0; i < phrases.size(); i++) {
      Participant participant = event.participants().get(i);
      ArgumentPhrase phrase = new ArgumentPhrase(jcas, participant.begin(), participant.end());
      phrase.setRole(participant.role().name());
      phrase.setHead(predicate.getArguments(i).getTarget());
      phrase.setMarking(participant.marking().name().toLowerCase(Locale.ROOT));
      phrase.setShared(participant.shared());
      phrase.addToIndexes();
      phrases.set(i, phrase);
    }
    KoreanEvent details = new KoreanEvent(jcas, predicate.getBegin(), predicate.getEnd());
    details.setPredicate(predicate);
    details.setNegated(event.negated());
    event.modality().ifPresent(found -> details.setModality(found.name().toLowerCase(Locale.ROOT)));
    details.setDroppedSubject(event.droppedSubject());
    details.setArguments(phrases);
    details.addToIndexes();
  }

  private static SemArg addTarget(CasSentence view, int word) {
    Token token = view.tokens().get(word - 1);
    SemArg target = new SemArg(view.jcas(), token.getBegin(), token.getEnd());
    target.addToIndexes();
    return target;
  }
}
