package org.madinlp.format.html;

import java.util.List;
import org.madinlp.format.writer.OutputBuffer;
import org.madinlp.sentence.Entity;
import org.madinlp.sentence.NounPhrase;
import org.madinlp.sentence.Sentence;

/** A sentence's text with its entities or its noun phrases marked. */
final class MarkedText {
  private MarkedText() {}

  /** An entity shows its type and its value. */
  static void appendWithEntities(OutputBuffer out, Sentence sentence) {
    int done = sentence.begin();
    for (Entity entity : sentence.entities().orElse(List.of())) {
      if (entity.begin() >= done) {
        StringBuilder html = append(out.text(), sentence, done, entity.begin());
        Html.escape(html.append("<mark data-type=\""), entity.type()).append("\">");
        Html.term(append(html, sentence, entity.begin(), entity.end()), entity.type());
        entity
            .value()
            .ifPresent(
                value ->
                    Html.escape(
                            html.append("<small>"),
                            value + entity.unit().map(unit -> " " + unit).orElse(""))
                        .append("</small>"));
        html.append("</mark>");
        done = entity.end();
      }
    }
    append(out.text(), sentence, done, sentence.end());
  }

  static void appendWithNounPhrases(OutputBuffer out, Sentence sentence, List<NounPhrase> phrases) {
    int done = sentence.begin();
    for (NounPhrase phrase : phrases) {
      if (phrase.begin() >= done) {
        StringBuilder html = append(out.text(), sentence, done, phrase.begin()).append("<u>");
        append(html, sentence, phrase.begin(), phrase.end()).append("</u>");
        done = phrase.end();
      }
    }
    append(out.text(), sentence, done, sentence.end());
  }

  private static StringBuilder append(StringBuilder out, Sentence sentence, int begin, int end) {
    return Html.escape(
        out, sentence.text().substring(begin - sentence.begin(), end - sentence.begin()));
  }
}
