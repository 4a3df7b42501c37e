package org.madinlp.roles;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.madinlp.frames.CaseFrames;
import org.madinlp.frames.SlotEvidence;
import org.madinlp.roles.Clause.Slot;
import org.madinlp.roles.ClauseLinks.Link;
import org.madinlp.sentence.Argument.Marking;
import org.madinlp.sentence.Case;
import org.madinlp.sentence.Modality;
import org.madinlp.sentence.Token;

/**
 * Passes subjects, topics and modalities along a chain of clauses. The ending says how likely the
 * subject is to stay, and so how well the frames must like the noun as the other clause's subject.
 */
final class ArgumentSharing {
  /** The least liking where all speaks for sharing: a topic, and an ending such as -면서. */
  private static final float LENIENT = 0.2f;

  /** Where one of the two does. */
  private static final float PLAIN = 0.6f;

  /** Where neither does: 비가 와서 취소했다. */
  private static final float STRICT = 3;

  /** An object is shared only with a predicate that has one this often. */
  private static final float TRANSITIVE = 0.5f;

  /** In words. Without a limit, the arguments of an endless sentence would grow with its square. */
  private static final int FARTHEST = 150;

  private static final Set<String> STOPS = Set.of(".", "?", "!", ":", ";");

  private final ClauseTree tree;
  private final CaseFrames frames;

  /** Whether a word is a subject with a topic particle. */
  private final boolean[] isTopic;

  private ArgumentSharing(Clauses clauses, CaseFrames frames) {
    this.tree = clauses.tree;
    this.frames = frames;
    this.isTopic = new boolean[tree.size() + 1];
    for (Clause clause : clauses.all) {
      for (Slot slot : clause.slots) {
        isTopic[slot.word()] |= slot.role() == Case.NOM && slot.marking() == Marking.TOPIC;
      }
    }
  }

  static void apply(Clauses clauses, CaseFrames frames) {
    List<Link> links = new ArrayList<>();
    for (Clause clause : clauses.all) {
      Link link = ClauseLinks.of(clause, clauses);
      if (link != null) {
        links.add(link);
      }
    }
    ArgumentSharing sharing = new ArgumentSharing(clauses, frames);
    clauses.all.forEach(clause -> sharing.returnTopic(clause, clauses));
    // Upward first, since what a clause has gained it may hand to its other clauses.
    for (Link link : links) {
      sharing.share(link, link.lower(), link.upper());
    }
    for (int i = links.size() - 1; i >= 0; i--) {
      Link link = links.get(i);
      sharing.spreadModality(link);
      sharing.share(link, link.upper(), link.lower());
    }
  }

  /**
   * A topic that went to a lower clause may be the subject of the one that the tree gave it too.
   */
  private void returnTopic(Clause lower, Clauses clauses) {
    Slot topic = lower.first(Case.NOM);
    Clause upper =
        topic == null || topic.marking() != Marking.TOPIC ? null : clauses.governor(topic.word());
    if (topic != null
        && upper != null
        && !upper.has(Case.NOM)
        && mayJoin(topic, upper)
        && !isInterrupted(lower.last(), upper.predicate)
        && evidence(upper, topic).liking(Case.NOM) >= PLAIN) {
      upper.slots.add(topic.asShared());
    }
  }

  private void spreadModality(Link link) {
    Clause lower = link.lower();
    Modality modality = link.upper().modality;
    if (modality != null
        && lower.modality == null
        && lower.complex.isVerb()
        && (!lower.has(Case.NOM) || isDeed(lower))
        && !lower.complex.negated()
        && !link.upper().complex.negated()
        && link.scope().contains(modality)
        && !(lower.has(Case.NOM)
            && link.upper().slots.stream()
                .anyMatch(s -> s.role() == Case.NOM && s.word() > lower.last()))) {
      lower.modality = modality;
    }
  }

  private void share(Link link, Clause from, Clause to) {
    Slot subject = from.first(Case.NOM);
    if (subject != null
        && !to.has(Case.NOM)
        && mayJoin(subject, to)
        && takesSubject(link, subject, from, to)) {
      to.slots.add(subject.asShared());
    }
    Slot object = from.first(Case.ACC);
    // A topic reaches far, and an object in 을/를 only the very next verb: 계정을 양도하거나 대여하다.
    boolean reaches =
        object != null && (object.marking() == Marking.TOPIC || from.last() + 1 == to.predicate);
    if (object != null && reaches && mayJoin(object, to) && takesObject(link, object, to)) {
      to.slots.add(object.asShared());
    }
  }

  private boolean takesSubject(Link link, Slot subject, Clause from, Clause to) {
    boolean isUpward = from == link.lower();
    // The one who is asked is the listener.
    if (isUpward && (to.modality == Modality.REQUEST || isInterrupted(from.last(), to.predicate))) {
      return false;
    }
    // In 중요한 것은 the rest of the sentence says what that is.
    String noun = tree.word(subject.word()).noun();
    if (noun.equals("것")
        || to.slots.stream().anyMatch(own -> tree.word(own.word()).noun().equals(noun))) {
      return false;
    }
    boolean isRelative = subject.marking() == Marking.RELATIVE;
    boolean follows = !isRelative && subject.word() > to.predicate;
    // 은/는 sets the theme of what follows, and 도 or 만 do not.
    boolean isTheme = HiddenNoun.particleOf(tree.word(subject.word())).equals("는");
    boolean governs = !follows && !isRelative && (isTheme || !isUpward);
    // What merely happens to a thing (비가 오다) seldom has the subject of a deed.
    boolean differsInKind = (isUpward || !governs) && !isDeed(from) && isDeed(to);
    if (!governs && differsInKind) {
      return false;
    } else if ((follows || isRelative) && !(link.keepsSubject() && isDeed(from) == isDeed(to))) {
      return false;
    }
    int doubts =
        (governs ? 0 : 1)
            + (link.keepsSubject() ? 0 : 1)
            + (differsInKind || follows || !(governs || isDeed(from)) ? 1 : 0);
    return evidence(to, subject).liking(Case.NOM)
        >= (doubts == 0 ? LENIENT : doubts == 1 ? PLAIN : STRICT);
  }

  /** Whether a stop or a new topic comes between two clauses. */
  private boolean isInterrupted(int last, int predicate) {
    for (int word = last; word < predicate; word++) {
      List<Token> tokens = tree.eojeol(word).tokens();
      if (isTopic[word] || STOPS.contains(tokens.get(tokens.size() - 1).text())) {
        return true;
      }
    }
    return false;
  }

  private boolean takesObject(Link link, Slot object, Clause to) {
    SlotEvidence evidence = evidence(to, object);
    return link.keepsSubject()
        && object.word() < to.predicate
        && !to.has(Case.ACC)
        && !to.hasQuotation
        && evidence.share(Case.ACC) >= TRANSITIVE
        && evidence.liking(Case.ACC) >= PLAIN;
  }

  private boolean isDeed(Clause clause) {
    return clause.has(Case.ACC)
        || clause.hasQuotation
        || frames.evidence(clause.word, "").share(Case.ACC) >= TRANSITIVE;
  }

  private SlotEvidence evidence(Clause clause, Slot slot) {
    return frames.evidence(clause.word, tree.word(slot.word()).filler());
  }

  private static boolean mayJoin(Slot slot, Clause clause) {
    return Math.abs(clause.predicate - slot.first()) <= FARTHEST
        && clause.slots.stream().noneMatch(own -> own.word() == slot.word());
  }
}
