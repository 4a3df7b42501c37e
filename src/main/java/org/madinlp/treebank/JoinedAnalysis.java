package org.madinlp.treebank;

import java.util.List;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Token;
import org.madinlp.treebank.format.JoinedForms;

/** Reads a word's LEMMA and XPOS, joined by {@code +}, where another program has read the file. */
public final class JoinedAnalysis {
  private JoinedAnalysis() {}

  /** The word's morphemes; none unless there is a Sejong or KAIST tag for each form. */
  public static List<Morpheme> read(Token word, String lemma, String xpos) {
    List<String> tags = List.of(xpos.split("\\+", -1));
    List<String> forms = JoinedForms.split(lemma, word.text(), tags.size());
    return forms.size() == tags.size()
        ? MorphemeSpans.place(
            MorphemeColumns.pair(forms, tags, word.text()), word.text(), word.begin())
        : List.of();
  }
}
