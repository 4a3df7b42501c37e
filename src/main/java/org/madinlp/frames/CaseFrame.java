package org.madinlp.frames;

import java.util.List;
import org.madinlp.sentence.Case;

/**
 * One use of a predicate, for people to read.
 *
 * @param count how many structures it was made of
 * @param closest the case that stands next to the predicate in all of them
 * @param slots the closest case, then the others by frequency
 * @param dummySubjects how many structures had no subject, and were given the dummy
 */
public record CaseFrame(int count, Case closest, List<Slot> slots, int dummySubjects) {
  /** A case, how often it is filled, and by which nouns, the commonest first. */
  public record Slot(Case role, int count, List<Noun> nouns) {}

  public record Noun(String form, int count) {}
}
