package org.madinlp.morph;

import java.util.ArrayList;
import java.util.List;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Token;
import org.madinlp.text.NormalizedText;
import org.madinlp.text.Normalizer;

/** An eojeol as the lattice reads it, and the way back to its tokens and their offsets. */
final class Word {
  /** Stands for a token with nothing visible, which another component may have made. */
  private static final String BLANK = "\uFFFD";

  /** The normalised tokens, with {@link Lattice#TOKEN_BREAK} between them. */
  final String text;

  private final List<Token> tokens;
  private final NormalizedText[] normalized;

  Word(List<Token> tokens) {
    this.tokens = tokens;
    normalized = new NormalizedText[tokens.size()];
    for (int i = 0; i < normalized.length; i++) {
      NormalizedText clean = Normalizer.normalize(tokens.get(i).text());
      normalized[i] = clean.text().isBlank() ? Normalizer.normalize(BLANK) : clean;
    }
    text = normalized.length == 1 ? spelling(0) : joined();
  }

  /** Collects the morphemes of one or more analyses, and hands each token its own. */
  final class Output {
    private final List<Token> analysed;
    private final List<Morpheme> morphemes = new ArrayList<>();
    private int token;
    private int tokenBegin;

    Output(List<Token> analysed) {
      this.analysed = analysed;
    }

    /** Adds the first morphemes of an analysis of the text from an offset on. */
    void add(Analysis analysis, int count, int offset) {
      for (int i = 0; i < count; i++) {
        int begin = offset + analysis.begin(i);
        while (begin > tokenBegin + normalized[token].text().length()) {
          finishToken();
        }
        NormalizedText clean = normalized[token];
        int base = tokens.get(token).begin();
        morphemes.add(
            new Morpheme(
                analysis.form(i),
                analysis.tag(i),
                base + clean.begin(begin - tokenBegin),
                base + clean.end(offset + analysis.end(i) - 1 - tokenBegin)));
      }
    }

    void finishToken() {
      analysed.add(tokens.get(token).withMorphemes(morphemes));
      morphemes.clear();
      tokenBegin += normalized[token++].text().length() + 1;
    }
  }

  private String spelling(int token) {
    return normalized[token].text();
  }

  private String joined() {
    StringBuilder joined = new StringBuilder(spelling(0));
    for (int i = 1; i < normalized.length; i++) {
      joined.append(Lattice.TOKEN_BREAK).append(spelling(i));
    }
    return joined.toString();
  }
}
