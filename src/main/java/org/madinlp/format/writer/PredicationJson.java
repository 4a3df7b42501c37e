package org.madinlp.format.writer;

import java.util.List;
import java.util.Locale;
import org.madinlp.sentence.Argument;
import org.madinlp.sentence.Predication;

/** The key {@code predicates} of a sentence in the format {@code json}. */
final class PredicationJson {
  private PredicationJson() {}

  static void append(OutputBuffer rendering, List<Predication> predications) {
    rendering.text().append(",\"predicates\":[");
    for (int i = 0; i < predications.size(); i++) {
      Predication predication = predications.get(i);
      StringBuilder out = rendering.text().append(i == 0 ? "{" : ",{");
      out.append("\"token\":").append(predication.word());
      JsonWriter.quote(out.append(",\"lemma\":"), predication.lemma()).append(",\"arguments\":[");
      String separator = "{";
      for (Argument argument : predication.arguments()) {
        out.append(separator).append("\"token\":").append(argument.word());
        out.append(",\"case\":\"").append(argument.role().name()).append("\",\"marking\":\"");
        out.append(argument.marking().name().toLowerCase(Locale.ROOT)).append("\"}");
        separator = ",{";
      }
      out.append("]}");
    }
    rendering.text().append(']');
  }
}
