package org.madinlp.lucene;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionLengthAttribute;
import org.jspecify.annotations.Nullable;
import org.madinlp.sentence.Tag;

/**
 * Removes the terms that have certain tags. Unlike Lucene's stop filters, it closes the gaps: so a
 * phrase matches with or without its particles, and no path through a compound is cut.
 */
public final class MadiStopTagFilter extends TokenFilter {
  /** Particles, endings and the copula. */
  public static final Set<Tag> DEFAULT_STOP_TAGS =
      Arrays.stream(Tag.values())
          .filter(tag -> tag.isFunctional() || tag == Tag.VCP)
          .collect(Collectors.toUnmodifiableSet());

  /** A term that stays, between two positions of its word. */
  private record Kept(State state, int from, int to) {}

  private record Placed(State state, int increment, int length) {}

  private final PositionIncrementAttribute increment =
      addAttribute(PositionIncrementAttribute.class);
  private final PositionLengthAttribute length = addAttribute(PositionLengthAttribute.class);
  private final TagAttribute tag = addAttribute(TagAttribute.class);

  private final Set<Tag> stopTags;
  private final Queue<Placed> ready = new ArrayDeque<>();

  /** The first term of the next word, which had to be read to find the end of the last. */
  private @Nullable State ahead;

  private boolean isDrained;

  /** The positions since the last term that was given, and any gaps that the input itself has. */
  private int owed;

  /** A filter for the terms of a {@link MadiTokenizer}. */
  public MadiStopTagFilter(TokenStream input, Set<Tag> stopTags) {
    super(input);
    this.stopTags = Set.copyOf(stopTags);
  }

  @Override
  public boolean incrementToken() throws IOException {
    while (ready.isEmpty()) {
      if (!advance()) {
        return false;
      }
      owed += Math.max(increment.getPositionIncrement() - 1, 0);
      place(readWord());
    }
    Placed next = ready.remove();
    restoreState(next.state());
    increment.setPositionIncrement(next.increment());
    length.setPositionLength(next.length());
    return true;
  }

  @Override
  public void reset() throws IOException {
    super.reset();
    ready.clear();
    ahead = null;
    isDrained = false;
    owed = 0;
  }

  private boolean advance() throws IOException {
    if (ahead != null) {
      restoreState(ahead);
      ahead = null;
      return true;
    }
    isDrained = isDrained || !input.incrementToken();
    return !isDrained;
  }

  /** Reads from the current term on to a position that no term spans. */
  private List<Kept> readWord() throws IOException {
    List<Kept> kept = new ArrayList<>();
    int position = 0;
    int reach = 0;
    while (true) {
      int to = position + length.getPositionLength();
      reach = Math.max(reach, to);
      if (tag.getTag() == null || !stopTags.contains(tag.getTag())) {
        kept.add(new Kept(captureState(), position, to));
      }
      if (!advance()) {
        return kept;
      }
      position += increment.getPositionIncrement();
      if (position >= reach) {
        ahead = captureState();
        return kept;
      }
    }
  }

  /** Keeps the position of each part that stays, and one for a compound that has lost them all. */
  private void place(List<Kept> word) {
    BitSet stays = new BitSet();
    word.stream()
        .filter(term -> term.to() == term.from() + 1)
        .forEach(term -> stays.set(term.from()));
    for (Kept term : word) {
      if (stays.get(term.from(), term.to()).isEmpty()) {
        stays.set(term.from());
      }
    }
    int last = -1;
    for (Kept term : word) {
      int position = stays.get(0, term.from()).cardinality();
      int span = stays.get(term.from(), term.to()).cardinality();
      ready.add(new Placed(term.state(), owed + position - last, span));
      owed = 0;
      last = position;
    }
    owed += stays.cardinality() - 1 - last;
  }
}
