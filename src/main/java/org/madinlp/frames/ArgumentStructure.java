package org.madinlp.frames;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.madinlp.sentence.Case;

/**
 * A predicate-argument structure as found in one clause.
 *
 * @param fillers one or more, each of another case, the closest to the predicate first
 */
record ArgumentStructure(String predicate, List<Filler> fillers) {
  record Filler(Case role, String noun) {}

  /** From case-marked words in the order of the text. Of two with one case, the closer counts. */
  static ArgumentStructure of(FrameWord predicate, List<FrameWord> arguments) {
    List<Filler> fillers = new ArrayList<>(arguments.size());
    int filled = 0;
    for (int i = arguments.size() - 1; i >= 0; i--) {
      Case role = Objects.requireNonNull(arguments.get(i).role());
      if ((filled & 1 << role.id()) == 0) {
        filled |= 1 << role.id();
        fillers.add(new Filler(role, arguments.get(i).filler()));
      }
    }
    return new ArgumentStructure(predicate.predicate(), fillers);
  }
}
