package org.madinlp.constituency.shiftreduce;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.madinlp.sentence.PhraseTree;
import org.madinlp.sentence.Token;

/** The parse stack and the input list, which actions change until one tree is left. */
final class ParseState {
  /** Bounds the actions for a word, and so keeps time linear whatever a model has learned. */
  private static final int LONGEST_UNARY_CHAIN = 4;

  private final List<InputElement> slots;
  private final List<ParseFrame> stack = new ArrayList<>();

  /** The input list from its end to its front. */
  private final List<ParseFrame> input = new ArrayList<>();

  private final Ontology ontology;

  /** The tokens of the words whose analysis is settled, unless their morphemes were given. */
  private final List<Token> tokens = new ArrayList<>();

  // What is still open about the next word.
  private List<InputElement.Rival> rivals = List.of();
  private @Nullable Resegmenter repair;

  private @Nullable PhraseTree tree;

  /** The start of a parse of one or more words. */
  ParseState(List<InputElement> slots, Ontology ontology) {
    this.ontology = ontology;
    this.slots = slots;
    for (int position = slots.size() - 1; position >= 0; position--) {
      input.add(ParseFrame.word("", slots.get(position).word(), position));
    }
    open(slots.get(0));
  }

  /** The frame at -1, -2, … from the top of the stack, or at 1, 2, … from the input's front. */
  @Nullable ParseFrame at(int place) {
    List<ParseFrame> frames = place < 0 ? stack : input;
    int index = frames.size() - Math.abs(place);
    return index < 0 ? null : frames.get(index);
  }

  int stackSize() {
    return stack.size();
  }

  int inputSize() {
    return input.size();
  }

  /** The position in the sentence of the next word. */
  int position() {
    return input.isEmpty() ? slots.size() : front().begin();
  }

  /** The best analysis of the next word that is still to be weighed against the analyser's. */
  InputElement.@Nullable Rival rival() {
    return rivals.isEmpty() ? null : rivals.get(0);
  }

  /** What has to be decided before the next word can be shifted. */
  Action.Decision pending() {
    if (!rivals.isEmpty()) {
      return Action.Decision.CHOICE;
    }
    return repair == null ? Action.Decision.PARSE : Action.Decision.REPAIR;
  }

  /** The morpheme of the next word that is in focus for repair, or one of its neighbours. */
  InputWord.@Nullable Morph nearFocus(int offset) {
    int index = repair == null ? -1 : repair.focus() + offset;
    return index < 0 || index >= front().head().size() ? null : front().head().morphs().get(index);
  }

  List<Token> tokens() {
    return tokens;
  }

  /** The tree, once the parse is done. */
  @Nullable PhraseTree tree() {
    return tree;
  }

  /** Whether some action with this one's {@link Action#operation} is possible. */
  boolean allowsOperation(Action action) {
    return switch (action.kind()) {
      case SHIFT -> !input.isEmpty();
      case DIVIDE -> !input.isEmpty() && front().head().size() > 1;
      case REDUCE -> action.count() <= stack.size() && (action.count() > 1 || allowsUnary());
      case DONE -> input.isEmpty() && stack.size() == 1;
      case PREFER, DISMISS, KEEP, RETAG, MERGE, SPLIT -> action.decision() == pending();
    };
  }

  boolean allows(Action action) {
    return allowsOperation(action)
        && switch (action.kind()) {
          case RETAG, MERGE, SPLIT -> repair != null && repair.after(action) != null;
          case DIVIDE -> front().head().indexOf(action.category(), action.count()) > 0;
          case REDUCE -> !action.category().isEmpty() || !top().category().isEmpty();
          default -> true;
        };
  }

  private boolean allowsUnary() {
    return top().unaryChain() < LONGEST_UNARY_CHAIN && top().depth() < PhraseTree.MAX_DEPTH / 2;
  }

  void apply(Action action) {
    switch (action.kind()) {
      case SHIFT -> shift(action.category());
      case DIVIDE -> divide(front().head().indexOf(action.category(), action.count()));
      case REDUCE -> reduce(action.category(), action.roles());
      case DONE -> tree = top().toTree(action.roles().get(0));
      case PREFER -> prefer(rivals.get(0));
      case DISMISS -> rivals = rivals.subList(1, rivals.size());
      case KEEP, RETAG, MERGE, SPLIT -> repair(action);
    }
  }

  private void shift(String category) {
    ParseFrame word = input.remove(input.size() - 1);
    stack.add(ParseFrame.word(category, word.head(), word.begin()));
    if (!input.isEmpty() && position() > word.begin()) {
      open(slots.get(position()));
    }
  }

  private void open(InputElement word) {
    rivals = word.rivals();
    repair = word.source() == null ? null : Resegmenter.of(word.source());
  }

  private void divide(int index) {
    ParseFrame whole = input.remove(input.size() - 1);
    input.add(ParseFrame.word("", whole.head().part(index, whole.head().size()), whole.begin()));
    input.add(ParseFrame.word("", whole.head().part(0, index), whole.begin()));
  }

  private void reduce(String category, List<String> roles) {
    List<ParseFrame> children = stack.subList(stack.size() - roles.size(), stack.size());
    ParseFrame phrase = ParseFrame.phrase(category, List.copyOf(children), roles);
    children.clear();
    stack.add(phrase);
  }

  private void prefer(InputElement.Rival rival) {
    replaceFront(rival.word());
    rivals = List.of();
    repair = Resegmenter.of(rival.source());
  }

  private void repair(Action action) {
    Resegmenter next = Objects.requireNonNull(Objects.requireNonNull(repair).after(action));
    if (action.kind() != Action.Kind.KEEP) {
      replaceFront(InputWord.of(PhraseTree.leavesOf(next.word()), ontology));
    }
    repair = next.isDone() ? null : next;
    if (next.isDone()) {
      tokens.addAll(next.word().tokens());
    }
  }

  private void replaceFront(InputWord word) {
    input.set(input.size() - 1, ParseFrame.word("", word, position()));
  }

  private ParseFrame top() {
    return stack.get(stack.size() - 1);
  }

  private ParseFrame front() {
    return input.get(input.size() - 1);
  }

  /** The last words of the top two frames, an asterisk for the parse position, and two more. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(" ");
    for (int place = -2; place <= 2; place++) {
      ParseFrame frame = place == 0 ? null : at(place);
      if (place == 0) {
        text.add("*");
      } else if (frame != null) {
        String words = (frame.isWord() ? "" : "… ") + frame.head();
        text.add(frame.category().isEmpty() ? words : "(" + frame.category() + " " + words + ")");
      }
    }
    return text.toString();
  }
}
