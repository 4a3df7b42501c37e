package org.madinlp.morph;

import java.util.ArrayList;
import java.util.List;
import org.madinlp.morph.lattice.NonHangulMorphemes;
import org.madinlp.morph.lattice.WordAnalysis;
import org.madinlp.morph.lattice.WordLattice;
import org.madinlp.morph.lexicon.Grammar;
import org.madinlp.morph.lexicon.MorphemeKeys;
import org.madinlp.morph.user.UserDictionary;
import org.madinlp.runtime.OutOfLine;
import org.madinlp.segment.Spans;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Tag;
import org.madinlp.sentence.Token;
import org.madinlp.text.Hangul;
import org.madinlp.text.NormalizedText;
import org.madinlp.text.Normalizer;

/**
 * A token as the lattice reads it: normalised, and without the punctuation at its ends. That needs
 * no analysis, and would only multiply the words to cache; the model sees it as the gap between two
 * words.
 */
public final class NormalizedToken {
  /** The gap that is one space and nothing else. */
  public static final int SPACE = MorphemeKeys.extend(MorphemeKeys.EMPTY_FORM, ' ');

  /** Stands for a token with nothing visible, which another component may have made. */
  private static final String BLANK = "\uFFFD";

  public final Token token;

  /** What the lattice reads; empty if the token is all punctuation. */
  public final String text;

  /** The key of the spaces and marks since the word before. */
  public final int gapBefore;

  /** The key of the spaces and marks since the last word, up to the end of this token. */
  public final int gapAfter;

  private final NormalizedText clean;
  private final int begin;
  private final int end;

  /** The index in the clean text of the first character of {@link #text}. */
  private final int shift;

  private NormalizedToken(Token token, int gap, boolean touches, UserDictionary user) {
    this.token = token;
    NormalizedText normalized = Normalizer.normalize(token.text());
    clean = isBlank(normalized.text()) ? Normalizer.normalize(BLANK) : normalized;
    String all = clean.text();
    int first = 0;
    int last = all.length();
    if (!Hangul.isSyllable(all.charAt(0)) || !Hangul.isSyllable(all.charAt(last - 1))) {
      while (first < last && isMark(first) && user.spanEnd(all, first) == first) {
        first++;
      }
      if (first < last && isMark(last - 1)) {
        int start = first;
        last = OutOfLine.call(() -> wordEnd(start, user));
      }
    }
    begin = first;
    end = last;
    gapBefore = MorphemeKeys.extend(gap, all, 0, first);
    gapAfter =
        first == last
            ? gapBefore
            : MorphemeKeys.extend(MorphemeKeys.EMPTY_FORM, all, last, all.length());
    boolean isAttached = first < last && touches;
    text =
        isAttached ? WordLattice.ATTACHED + all.substring(first, last) : all.substring(first, last);
    shift = isAttached ? first - 1 : first;
  }

  /** Normalised text has no other white space than spaces. */
  private static boolean isBlank(String text) {
    int spaces = 0;
    while (spaces < text.length() && text.charAt(spaces) == ' ') {
      spaces++;
    }
    return spaces == text.length();
  }

  /** Where the closing marks begin that are no part of a user's entry or of an address. */
  private int wordEnd(int first, UserDictionary user) {
    String all = clean.text();
    int kept = Math.max(user.spanEnd(all, first), Spans.addressEnd(all, first));
    int last = all.length();
    while (last > kept && isMark(last - 1)) {
      last--;
    }
    return last;
  }

  /** A word for each token of a sentence. */
  public static NormalizedToken[] of(Sentence sentence, UserDictionary user) {
    List<Token> tokens = sentence.tokens();
    NormalizedToken[] words = new NormalizedToken[tokens.size()];
    int gap = SPACE;
    boolean followsWord = false;
    for (int i = 0; i < words.length; i++) {
      if (i > 0 && tokens.get(i).begin() > tokens.get(i - 1).end()) {
        gap = MorphemeKeys.extend(gap, ' ');
        followsWord = false;
      }
      words[i] = new NormalizedToken(tokens.get(i), gap, followsWord, user);
      gap = words[i].gapAfter;
      followsWord |= !words[i].text.isEmpty();
    }
    return words;
  }

  static NormalizedToken alone(Token token, UserDictionary user) {
    return new NormalizedToken(token, SPACE, false, user);
  }

  /** The token with the morphemes of an analysis of {@link #text}, and of the marks around it. */
  Token with(WordAnalysis analysis) {
    int size = analysis.size();
    if (size <= 2 && end - begin == clean.text().length()) {
      // Such a list needs no array, and the token no copy of it.
      Morpheme first = morpheme(analysis, 0, 0);
      return token.withMorphemes(
          size == 1 ? List.of(first) : List.of(first, morpheme(analysis, 1, 0)));
    }
    List<Morpheme> morphemes = openingMarks();
    add(analysis, size, 0, morphemes);
    return finish(morphemes);
  }

  /** The morphemes of the marks before the word, in a list to which the rest are added. */
  List<Morpheme> openingMarks() {
    List<Morpheme> morphemes = new ArrayList<>();
    addMarks(0, begin, morphemes);
    return morphemes;
  }

  /** Adds the first morphemes of an analysis of {@link #text} from an offset on. */
  void add(WordAnalysis analysis, int count, int offset, List<Morpheme> morphemes) {
    for (int i = 0; i < count; i++) {
      morphemes.add(morpheme(analysis, i, offset));
    }
  }

  /** The token with these morphemes and those of the marks after them. */
  Token finish(List<Morpheme> morphemes) {
    addMarks(end, clean.text().length(), morphemes);
    return token.withMorphemes(morphemes);
  }

  private void addMarks(int from, int to, List<Morpheme> morphemes) {
    String all = clean.text();
    for (int at = from; at < to; ) {
      int next = Math.min(NonHangulMorphemes.markEnd(all, at), to);
      if (all.charAt(at) != ' ') {
        morphemes.add(
            morpheme(all.substring(at, next), NonHangulMorphemes.markTag(all, at, next), at, next));
      }
      at = next;
    }
  }

  private Morpheme morpheme(WordAnalysis analysis, int index, int offset) {
    int start = shift + offset;
    return morpheme(
        analysis.form(index),
        analysis.tag(index),
        start + analysis.begin(index),
        start + analysis.end(index));
  }

  private Morpheme morpheme(String form, Tag tag, int from, int to) {
    return new Morpheme(
        form, tag, token.begin() + clean.begin(from), token.begin() + clean.end(to - 1));
  }

  private boolean isMark(int index) {
    char c = clean.text().charAt(index);
    return (c == ' ' || Grammar.symbolTag(c) != Tag.SW)
        && clean.isBoundary(index)
        && clean.isBoundary(index + 1);
  }
}
