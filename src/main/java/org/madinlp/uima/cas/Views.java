package org.madinlp.uima.cas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.uima.cas.CASException;
import org.apache.uima.jcas.JCas;
import org.madinlp.text.BadInputException;

/** Finds a view among those of a CAS that have text. */
public final class Views {
  private Views() {}

  public static Optional<JCas> first(JCas any, Predicate<JCas> isWanted) {
    return withText(any).stream().filter(isWanted).findFirst();
  }

  /** Throws {@link BadInputException}, which names the parameter, if there is no such view. */
  public static JCas named(JCas any, String parameter, String name) {
    return first(any, view -> view.getViewName().equals(name))
        .orElseThrow(
            () ->
                new BadInputException(
                    "%s is %s, but the views with text are %s"
                        .formatted(
                            parameter,
                            name,
                            withText(any).stream().map(JCas::getViewName).toList())));
  }

  private static List<JCas> withText(JCas any) {
    List<JCas> views = new ArrayList<>();
    try {
      any.getViewIterator().forEachRemaining(views::add);
    } catch (CASException e) {
      throw new IllegalStateException(e);
    }
    views.removeIf(view -> view.getDocumentText() == null);
    return views;
  }
}
