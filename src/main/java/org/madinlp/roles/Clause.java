package org.madinlp.roles;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.madinlp.frames.FrameWord;
import org.madinlp.sentence.Argument.Marking;
import org.madinlp.sentence.Case;
import org.madinlp.sentence.Modality;

/** A predicate while its arguments are being found. Words are eojeols, and count from 1. */
final class Clause {
  /**
   * An argument.
   *
   * @param first where its phrase starts, which for the head of a relative clause is after that
   * @param last where it ends, which is after the word if a postposition follows: 법에 따라
   */
  record Slot(int word, Case role, Marking marking, int first, int last, boolean shared) {
    Slot asShared() {
      return new Slot(word, role, marking, first, last, true);
    }
  }

  final int predicate;
  final FrameWord word;
  final VerbalComplex complex;
  final List<Slot> slots = new ArrayList<>();

  /** The dependents whose case the text hides. */
  final List<Integer> hidden = new ArrayList<>();

  /** Whether a clause depends on it as its quotation or complement. */
  boolean hasQuotation;

  @Nullable Modality modality;

  Clause(int predicate, FrameWord word, VerbalComplex complex) {
    this.predicate = predicate;
    this.word = word;
    this.complex = complex;
    this.modality = complex.modality();
  }

  int last() {
    return complex.last();
  }

  boolean has(Case role) {
    return first(role) != null;
  }

  /** Of the arguments in a case, the earliest. Of two subjects, that is the topic. */
  @Nullable Slot first(Case role) {
    Slot first = null;
    for (Slot slot : slots) {
      first = slot.role() == role && (first == null || slot.word() < first.word()) ? slot : first;
    }
    return first;
  }
}
