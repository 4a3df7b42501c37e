package org.madinlp.uima.cas;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Feature;
import org.apache.uima.cas.impl.XmiCasSerializer;
import org.apache.uima.cas.text.AnnotationFS;
import org.apache.uima.json.jsoncas2.JsonCas2Serializer;
import org.apache.uima.util.TypeSystemUtil;
import org.madinlp.format.writer.DocumentWriter;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.AtomicFile;
import org.xml.sax.SAXException;

/**
 * The formats {@code xmi} and {@code cas-json}. A character that the format cannot hold gives way
 * to another of the same length, so that offsets stay true.
 */
public final class CasFileWriter implements DocumentWriter {
  private interface Serializer {
    void write(CAS cas, OutputStream out) throws IOException, SAXException;
  }

  private final CasExport export = new CasExport();
  private final Serializer serializer;
  private final IntPredicate forbidden;

  private CasFileWriter(Serializer serializer, IntPredicate forbidden) {
    this.serializer = serializer;
    this.forbidden = forbidden;
  }

  /** XML 1.0, since the readers of Python and of most other languages refuse 1.1. */
  public static DocumentWriter xmi() {
    return new CasFileWriter(
        (cas, out) -> XmiCasSerializer.serialize(cas, null, out, /* aPrettyPrint= */ true, null),
        c ->
            isLoneSurrogate(c)
                || c == 0xFFFE
                || c == 0xFFFF
                || (c < ' ' && "\t\n\r".indexOf(c) < 0));
  }

  public static DocumentWriter json() {
    JsonCas2Serializer json = new JsonCas2Serializer();
    return new CasFileWriter(
        (cas, out) -> json.serialize(cas, CloseShieldOutputStream.wrap(out)),
        CasFileWriter::isLoneSurrogate);
  }

  @Override
  public void write(OutputStream out, String name, String text, List<Sentence> sentences)
      throws IOException {
    export.fill(name, clean(text), sentences);
    export.cas().getAnnotationIndex().forEach(this::cleanStrings);
    try {
      serializer.write(export.cas(), out);
    } catch (SAXException e) {
      throw unwrap(e);
    }
  }

  @Override
  public Map<String, AtomicFile.Content> companions() {
    return Map.of("TypeSystem.xml", this::writeTypeSystem);
  }

  /** Whole and without imports, which only Java programs could resolve. */
  private void writeTypeSystem(OutputStream out) throws IOException {
    try {
      TypeSystemUtil.typeSystem2TypeSystemDescription(export.cas().getTypeSystem()).toXML(out);
    } catch (SAXException e) {
      throw unwrap(e);
    }
  }

  private void cleanStrings(AnnotationFS annotation) {
    for (Feature feature : annotation.getType().getFeatures()) {
      if (feature.getRange().isStringOrStringSubtype()) {
        String value = annotation.getStringValue(feature);
        if (value != null) {
          annotation.setStringValue(feature, clean(value));
        }
      }
    }
  }

  private String clean(String text) {
    if (text.codePoints().noneMatch(forbidden)) {
      return text;
    }
    StringBuilder clean = new StringBuilder(text.length());
    text.codePoints()
        .map(c -> !forbidden.test(c) ? c : c < ' ' ? ' ' : 0xFFFD)
        .forEach(clean::appendCodePoint);
    return clean.toString();
  }

  private static boolean isLoneSurrogate(int codePoint) {
    return Character.getType(codePoint) == Character.SURROGATE;
  }

  private static IOException unwrap(SAXException e) {
    return e.getCause() instanceof IOException cause ? cause : new IOException(e.getMessage(), e);
  }
}
