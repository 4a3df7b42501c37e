package org.madinlp.uima.cas;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.PennTree;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.madinlp.sentence.Sentence;

/** Follows the analyser where a user entry, such as one with a space, has made tokens one. */
public final class TokenJoiner {
  private final List<CasSentence> changed = new ArrayList<>();

  /** The view with a token for each of the analysed sentence's. Those not joined stay the same. */
  public CasSentence align(CasSentence view, Sentence analysed) {
    if (analysed.tokens().size() == view.tokens().size()) {
      return view;
    }
    List<Token> tokens = new ArrayList<>();
    int next = 0;
    for (var word : analysed.tokens()) {
      int first = next;
      while (next < view.tokens().size() && view.tokens().get(next).getBegin() < word.end()) {
        next++;
      }
      Token token = view.tokens().get(first);
      if (next - first > 1) {
        view.tokens().subList(first, next).forEach(TokenJoiner::remove);
        token = new Token(view.jcas(), word.begin(), word.end());
        token.addToIndexes();
      }
      tokens.add(token);
    }
    changed.add(view);
    return new CasSentence(view.jcas(), new TextSpan(view.begin(), view.end()), tokens);
  }

  /** Removes the trees of the changed sentences, which speak of tokens that are gone. */
  public void removeStaleTrees(JCas jcas) {
    if (changed.isEmpty()) {
      return;
    }
    Layers.clear(jcas, Dependency.class, changed);
    Layers.clear(jcas, Constituent.class, changed);
    Layers.clear(jcas, PennTree.class, changed);
    changed.forEach(view -> view.tokens().forEach(token -> token.setParent(null)));
  }

  private static void remove(Token token) {
    Stream.of(
            token,
            token.getPos(),
            token.getLemma(),
            token.getStem(),
            token.getMorph(),
            token.getForm())
        .filter(Objects::nonNull)
        .forEach(Annotation::removeFromIndexes);
  }
}
