package org.madinlp.dependency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.madinlp.dependency.SentenceParts.Part;
import org.madinlp.dependency.SentenceParts.Place;
import org.madinlp.sentence.DependencyTree;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Tag;
import org.madinlp.sentence.Token;
import org.madinlp.treebank.convert.UdRepair;
import org.madinlp.treebank.convert.UdRules;

/**
 * Joins the UD trees of {@link SentenceParts}. A parenthesis is an {@code appos} of the word that
 * it leans on, and the particle after it is that word's {@code case}. A heading is a {@code dep} of
 * the root, and a form of address its {@code vocative}. Tokens count from 0.
 */
final class UniversalJoin {
  private final List<Token> tokens;
  private final int[] heads;
  private final String[] relations;
  private final String[] tags;
  private final float[] probabilities;
  private int root;

  private UniversalJoin(List<Token> tokens) {
    this.tokens = tokens;
    heads = new int[tokens.size()];
    relations = new String[tokens.size()];
    tags = new String[tokens.size()];
    probabilities = new float[tokens.size()];
    Arrays.fill(probabilities, 1);
  }

  static Sentence join(Sentence whole, List<Part> parts, Iterator<Sentence> parsed) {
    UniversalJoin join = new UniversalJoin(whole.tokens());
    parts.forEach(part -> join.attach(part, join.copy(part.places(), parsed.next())));
    UdRepair.mend(
        join.heads,
        join.relations,
        join.tags,
        token -> UdRules.hasEnding(join.tokens.get(token).morphemes()));
    List<Token> tagged = new ArrayList<>(join.tokens.size());
    join.tokens.forEach(token -> tagged.add(token.withUpos(join.tags[tagged.size()])));
    DependencyTree tree = DependencyTree.of(join.heads, Arrays.asList(join.relations));
    return whole.withTokens(tagged).withDependencies(tree.withProbabilities(join.probabilities));
  }

  /** Copies the arcs of a part, and returns its root. */
  private int copy(List<Place> places, Sentence parsed) {
    DependencyTree tree = parsed.dependencies().orElseThrow();
    int top = 0;
    for (int word = 1; word <= tree.size(); word++) {
      Place place = places.get(word - 1);
      int token = place.token();
      int head = tree.head(word);
      top = head == 0 ? token : top;
      heads[token] = head == 0 ? 0 : places.get(head - 1).token() + 1;
      relations[token] = tree.relation(word);
      tags[token] = parsed.tokens().get(word - 1).upos();
      probabilities[token] = (float) tree.probability(word).orElse(1);
      if (place.particle() != token) {
        part(token, place.particle());
      }
    }
    return top;
  }

  /** The treebanks tag 학교에서 as an adverb and 학교이다 as a verb, but 학교 alone is a noun. */
  private void part(int host, int particle) {
    boolean isCopula = tokens.get(particle).morphemes().get(0).tag() == Tag.VCP;
    set(particle, host, isCopula ? "cop" : "case");
    tags[particle] = isCopula ? "AUX" : "ADP";
    if (!List.of("NOUN", "PROPN", "PRON", "NUM").contains(tags[host])) {
      tags[host] = tokens.get(host).withMorphemes(tokens.get(host).morphemes()).upos();
    }
  }

  private void attach(Part part, int top) {
    switch (part.kind()) {
      case MAIN -> root = top;
      case HEADING -> set(top, root, UdRules.UNSPECIFIED);
      case ADDRESS -> set(top, root, "vocative");
      case PARENTHESIS -> {
        // If the token before is a mark, the repair passes the parenthesis on to that one's head.
        set(top, part.first() - 2, "appos");
        for (int bracket : new int[] {part.first() - 1, part.last() + 1}) {
          set(bracket, top, UdRules.PUNCT);
          tags[bracket] = "PUNCT";
        }
      }
    }
  }

  private void set(int token, int head, String relation) {
    heads[token] = head + 1;
    relations[token] = relation;
  }
}
