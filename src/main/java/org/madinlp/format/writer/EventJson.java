package org.madinlp.format.writer;

import java.util.List;
import java.util.Locale;
import org.madinlp.sentence.Event;
import org.madinlp.sentence.Participant;

/**
 * The key {@code predicates} of a sentence in the format {@code json}. False flags are left out.
 */
final class EventJson {
  private EventJson() {}

  static void append(OutputBuffer rendering, List<Event> events) {
    rendering.text().append(",\"predicates\":[");
    for (int i = 0; i < events.size(); i++) {
      append(rendering.text().append(i == 0 ? "{" : ",{"), events.get(i));
    }
    rendering.text().append(']');
  }

  private static void append(StringBuilder out, Event event) {
    out.append("\"token\":").append(event.word());
    JsonWriter.quote(out.append(",\"lemma\":"), event.lemma());
    out.append(event.negated() ? ",\"negated\":true" : "");
    event.modality().ifPresent(found -> appendName(out.append(",\"modality\":"), found));
    out.append(event.droppedSubject() ? ",\"droppedSubject\":true" : "").append(",\"arguments\":[");
    String separator = "{";
    for (Participant participant : event.participants()) {
      out.append(separator).append("\"token\":").append(participant.word());
      out.append(",\"case\":\"").append(participant.role().name()).append("\",\"marking\":");
      appendName(out, participant.marking());
      out.append(",\"begin\":").append(participant.begin());
      out.append(",\"end\":").append(participant.end());
      out.append(participant.shared() ? ",\"shared\":true}" : "}");
      separator = ",{";
    }
    out.append("]}");
  }

  private static void appendName(StringBuilder out, Enum<?> constant) {
    out.append('"').append(constant.name().toLowerCase(Locale.ROOT)).append('"');
  }
}
