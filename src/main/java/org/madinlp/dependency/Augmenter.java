package org.madinlp.dependency;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.madinlp.sentence.DependencyTree;
import org.madinlp.sentence.Eojeol;
import org.madinlp.sentence.EojeolArcs;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Tag;
import org.madinlp.sentence.Token;
import org.madinlp.text.Hangul;

/**
 * Makes training sentences in which neither particle nor place tells a subject from an object. From
 * 동생이 책을 읽었다 come 동생이 책도 읽었다 and 책은 동생이 읽었다, with the arcs and labels that it had. Trees are
 * head-final, with Sejong labels, and eojeols count from 1.
 */
public final class Augmenter {
  /** How often a sentence with an object after its subject has it moved. Few sentences have. */
  private static final float FRONTING = 0.8f;

  /** How often a fronted object loses its particle too. */
  private static final float HIDING_IF_FRONTED = 0.7f;

  private final double share;
  private final Random random;

  /** An augmenter that varies this share of the sentences that can be varied. */
  public Augmenter(double share, Random random) {
    this.share = share;
    this.random = random;
  }

  /** A variant of a parsed sentence, or none. */
  public Optional<Sentence> variant(Sentence sentence) {
    if (random.nextDouble() >= share) {
      return Optional.empty();
    }
    List<Eojeol> words = new ArrayList<>(sentence.eojeols());
    DependencyTree tree = EojeolArcs.fold(sentence);
    int[] marked =
        IntStream.range(1, tree.size()).filter(w -> showsCase(words.get(w - 1), tree, w)).toArray();
    if (marked.length == 0) {
      return Optional.empty();
    }
    int[] movable = IntStream.of(marked).filter(w -> subjectBefore(w, words, tree) != 0).toArray();
    boolean fronts = movable.length > 0 && random.nextFloat() < FRONTING;
    int[] choices = fronts ? movable : marked;
    int word = choices[random.nextInt(choices.length)];
    List<Integer> order = new ArrayList<>(IntStream.rangeClosed(1, tree.size()).boxed().toList());
    if (fronts) {
      int subject = subjectBefore(word, words, tree);
      Collections.rotate(
          order.subList(phraseStart(subject, tree) - 1, word), word + 1 - phraseStart(word, tree));
    }
    if (!fronts || random.nextFloat() < HIDING_IF_FRONTED) {
      words.set(word - 1, hidden(words.get(word - 1).tokens().get(0), isInLastClause(word, tree)));
    }
    return Optional.of(arranged(words, tree, order));
  }

  /** Whether a word is a noun with 이/가 or 을/를, spelt out as it is not in 내가 or 그걸. */
  public static boolean canHideCase(Eojeol eojeol) {
    List<Morpheme> morphemes = eojeol.morphemes();
    if (eojeol.tokens().size() > 1 || morphemes.size() < 2) {
      return false;
    }
    Morpheme particle = morphemes.get(morphemes.size() - 1);
    String text = eojeol.text();
    return (particle.tag() == Tag.JKS || particle.tag() == Tag.JKO)
        && !morphemes.get(morphemes.size() - 2).tag().isParticle()
        && particle.form().length() == 1
        && text.endsWith(morphemes.get(morphemes.size() - 2).form() + particle.form())
        && text.length() > 1
        && Hangul.isSyllable(text.charAt(text.length() - 2));
  }

  /** Such a word with 도, 만 or 는 in place of its particle, or with none. 는 becomes 은 if it must. */
  public static Token withCaseHidden(Token token, String particle) {
    String noun = token.text().substring(0, token.text().length() - 1);
    boolean isClosed = Hangul.coda(noun.charAt(noun.length() - 1)) != Hangul.NO_CODA;
    String form = isClosed && particle.equals("는") ? "은" : particle;
    List<Morpheme> morphemes = new ArrayList<>(token.morphemes());
    morphemes.remove(morphemes.size() - 1);
    if (!form.isEmpty()) {
      morphemes.add(new Morpheme(form, Tag.JX, token.end() - 1, token.end()));
    }
    return Token.of(noun + form, token.begin()).withMorphemes(morphemes);
  }

  /** A clause that modifies a noun has no topic, so its arguments keep their particles. */
  private static boolean showsCase(Eojeol eojeol, DependencyTree tree, int word) {
    List<Morpheme> morphemes = eojeol.morphemes();
    return canHideCase(eojeol)
        && tree.relation(word)
            .equals(morphemes.get(morphemes.size() - 1).tag() == Tag.JKS ? "NP_SBJ" : "NP_OBJ")
        && !tree.relation(tree.head(word)).endsWith("_MOD");
  }

  /** The subject that an object can move in front of, with no mark in the way; or else 0. */
  private static int subjectBefore(int object, List<Eojeol> words, DependencyTree tree) {
    for (int word = object - 1; word > 0 && tree.relation(object).equals("NP_OBJ"); word--) {
      if (tree.head(word) == tree.head(object) && tree.relation(word).equals("NP_SBJ")) {
        List<Eojeol> passed = words.subList(phraseStart(word, tree) - 1, object);
        return passed.stream().allMatch(eojeol -> eojeol.tokens().size() == 1) ? word : 0;
      }
    }
    return 0;
  }

  private static int phraseStart(int word, DependencyTree tree) {
    int start = word;
    while (start > 1 && tree.head(start - 1) <= word) {
      start--;
    }
    return start;
  }

  /** A topic reaches past the nearest clause, so one that did not would teach a bad habit. */
  private static boolean isInLastClause(int word, DependencyTree tree) {
    return IntStream.range(tree.head(word), tree.size()).allMatch(w -> tree.head(w) == w + 1);
  }

  private Eojeol hidden(Token token, boolean mayBeTopic) {
    String particle = List.of("도", "만", "는", "는", "는").get(random.nextInt(mayBeTopic ? 5 : 2));
    return new Eojeol(List.of(withCaseHidden(token, particle)));
  }

  private static Sentence arranged(List<Eojeol> words, DependencyTree tree, List<Integer> order) {
    StringBuilder text = new StringBuilder();
    List<Token> tokens = new ArrayList<>();
    for (int word : order) {
      text.append(tokens.isEmpty() ? "" : " ");
      for (Token token : words.get(word - 1).tokens()) {
        tokens.add(moved(token, text.length()));
        text.append(token.text());
      }
    }
    int[] places = new int[order.size() + 1];
    IntStream.range(0, order.size()).forEach(place -> places[order.get(place)] = place + 1);
    int[] heads = order.stream().mapToInt(word -> places[tree.head(word)]).toArray();
    DependencyTree arcs = DependencyTree.of(heads, order.stream().map(tree::relation).toList());
    Sentence sentence = Sentence.of(text.toString(), 0, tokens);
    return sentence.withDependencies(EojeolArcs.spread(sentence.eojeols(), arcs));
  }

  private static Token moved(Token token, int begin) {
    int shift = begin - token.begin();
    return Token.of(token.text(), begin)
        .withMorphemes(
            token.morphemes().stream()
                .map(m -> new Morpheme(m.form(), m.tag(), m.begin() + shift, m.end() + shift))
                .toList());
  }
}
