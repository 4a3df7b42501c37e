package org.madinlp.uima.cas;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;

/** Operations on all annotations of a type, each in one pass over its index. */
public final class Layers {
  private Layers() {}

  /** A snapshot in the order of the text, which stays valid while the index changes. */
  public static <T extends Annotation> List<T> list(JCas jcas, Class<T> type) {
    List<T> all = new ArrayList<>();
    jcas.getAnnotationIndex(type).forEach(all::add);
    return all;
  }

  /** The spans of the annotations that cover some of the text, in order. */
  static List<TextSpan> spans(JCas jcas, Class<? extends Annotation> type) {
    List<TextSpan> spans = new ArrayList<>();
    int length = jcas.getDocumentText().length();
    for (Annotation annotation : jcas.getAnnotationIndex(type)) {
      TextSpan span = TextSpan.of(annotation, length);
      if (!span.isEmpty()) {
        spans.add(span);
      }
    }
    return spans;
  }

  /** Removes an attribute of each token, which the caller must then set anew. */
  public static void detach(
      List<CasSentence> sentences, Function<Token, @Nullable Annotation> attribute) {
    for (CasSentence sentence : sentences) {
      for (Token token : sentence.tokens()) {
        Annotation old = attribute.apply(token);
        if (old != null) {
          old.removeFromIndexes();
        }
      }
    }
  }

  /** Removes what an earlier run or another component wrote of a type in these sentences. */
  public static void clear(
      JCas jcas, Class<? extends Annotation> type, List<CasSentence> sentences) {
    int next = 0;
    for (Annotation old : list(jcas, type)) {
      while (next < sentences.size() && sentences.get(next).end() <= old.getBegin()) {
        next++;
      }
      if (next < sentences.size() && sentences.get(next).begin() <= old.getBegin()) {
        old.removeFromIndexes();
      }
    }
  }
}
