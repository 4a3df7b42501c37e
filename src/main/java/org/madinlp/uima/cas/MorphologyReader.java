package org.madinlp.uima.cas;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;
import org.madinlp.models.Models;
import org.madinlp.morph.MorphAnalyzer;
import org.madinlp.sentence.Granularity;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Tag;
import org.madinlp.text.BadInputException;
import org.madinlp.treebank.JoinedAnalysis;
import org.madinlp.uima.type.KoreanMorpheme;
import org.madinlp.uima.type.RefinedMorpheme;

/**
 * Reads one document's sentences with their morphemes, in the order of the text. A token's come
 * from Madi's annotations, or else from a lemma and a POS joined by {@code +}, as treebank readers
 * leave them.
 */
public final class MorphologyReader {
  private final Cursor<KoreanMorpheme> fine;
  private final Cursor<RefinedMorpheme> refined;
  private Granularity level = Granularity.NONE;
  private @Nullable MorphAnalyzer standIn;

  /** Throws {@link BadInputException} if none of the sentences has morphemes. */
  public MorphologyReader(JCas jcas, List<CasSentence> sentences) {
    fine = new Cursor<>(Layers.list(jcas, KoreanMorpheme.class), KoreanMorpheme::getOrder);
    refined = new Cursor<>(Layers.list(jcas, RefinedMorpheme.class), RefinedMorpheme::getOrder);
    if (!sentences.isEmpty()
        && fine.all.isEmpty()
        && sentences.stream().noneMatch(MorphologyReader::hasJoined)) {
      throw new BadInputException(
          "the tokens have no morphemes with Sejong or KAIST tags;"
              + " put KoreanMorphAnalyzer before this engine");
    }
  }

  public Sentence read(CasSentence view) {
    List<org.madinlp.sentence.Token> words = new ArrayList<>(view.tokens().size());
    boolean complete = true;
    for (Token token : view.tokens()) {
      var word = CasSentence.word(token);
      List<KoreanMorpheme> own = fine.within(token);
      word =
          word.withMorphemes(own.isEmpty() ? joined(token) : values(own, MorphologyReader::value));
      List<RefinedMorpheme> merged = refined.within(token);
      if (!merged.isEmpty()) {
        if (!level.name().equals(merged.get(0).getGranularity())) {
          level =
              Parameters.choice("granularity", merged.get(0).getGranularity(), Granularity.class);
        }
        word = word.withRefined(values(merged, MorphologyReader::value), level);
      }
      words.add(withUpos(word, token.getPos()));
      complete &= !word.morphemes().isEmpty();
    }
    return complete ? view.withWords(words) : fillGaps(view, words);
  }

  /** Some treebank words cannot be read: UD gives an auxiliary only its stem as lemma. */
  private Sentence fillGaps(CasSentence view, List<org.madinlp.sentence.Token> words) {
    if (standIn == null) {
      standIn = Models.analyzer(null);
    }
    Sentence analysed = standIn.analyzeKeepingTokens(view.read());
    for (int i = 0; i < words.size(); i++) {
      if (words.get(i).morphemes().isEmpty()) {
        words.set(i, withUpos(analysed.tokens().get(i), view.tokens().get(i).getPos()));
      }
    }
    return view.withWords(words);
  }

  private static org.madinlp.sentence.Token withUpos(
      org.madinlp.sentence.Token word, @Nullable POS pos) {
    return pos == null || pos.getCoarseValue() == null ? word : word.withUpos(pos.getCoarseValue());
  }

  private static boolean hasJoined(CasSentence view) {
    return view.tokens().stream().anyMatch(token -> !joined(token).isEmpty());
  }

  private static List<Morpheme> joined(Token token) {
    String tags = token.getPosValue();
    String lemma = token.getLemmaValue();
    var word = CasSentence.word(token);
    return tags == null
        ? List.of()
        : JoinedAnalysis.read(word, lemma == null ? word.text() : lemma, tags);
  }

  private static <T> List<Morpheme> values(List<T> annotations, Function<T, Morpheme> value) {
    if (annotations.size() == 1) {
      return List.of(value.apply(annotations.get(0)));
    }
    Morpheme[] morphemes = new Morpheme[annotations.size()];
    for (int i = 0; i < morphemes.length; i++) {
      morphemes[i] = value.apply(annotations.get(i));
    }
    return List.of(morphemes);
  }

  private static Morpheme value(KoreanMorpheme annotation) {
    return value(annotation, annotation.getForm(), annotation.getMorphTag());
  }

  private static Morpheme value(RefinedMorpheme annotation) {
    return value(annotation, annotation.getForm(), annotation.getMorphTag());
  }

  private static Morpheme value(
      Annotation annotation, @Nullable String form, @Nullable String name) {
    Tag tag = name == null ? null : Tag.named(name).orElse(null);
    if (tag == null) {
      throw new BadInputException(
          "the morpheme at offset " + annotation.getBegin() + " has no Sejong tag but " + name);
    }
    String text = form == null || form.isEmpty() ? annotation.getCoveredText() : form;
    return new Morpheme(text, tag, annotation.getBegin(), annotation.getEnd());
  }

  /** Walks a layer in step with the tokens, which costs far less than a query for each. */
  private static final class Cursor<T extends Annotation> {
    private final List<T> all;
    private final Comparator<T> byOrder;
    private int next;

    Cursor(List<T> all, ToIntFunction<T> order) {
      this.all = all;
      this.byOrder = Comparator.comparingInt(order);
    }

    List<T> within(Token token) {
      while (next < all.size() && all.get(next).getBegin() < token.getBegin()) {
        next++;
      }
      int first = next;
      while (next < all.size() && all.get(next).getBegin() < token.getEnd()) {
        next++;
      }
      List<T> found = all.subList(first, next);
      if (found.size() > 1) {
        found = new ArrayList<>(found);
        found.sort(byOrder);
      }
      return found;
    }
  }
}
