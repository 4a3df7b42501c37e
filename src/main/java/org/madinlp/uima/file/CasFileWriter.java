package org.madinlp.uima.file;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Feature;
import org.apache.uima.cas.impl.XmiCasSerializer;
import org.apache.uima.cas.text.AnnotationFS;
import org.apache.uima.util.TypeSystemUtil;
import org.jspecify.annotations.Nullable;
import org.madinlp.format.writer.DocumentWriter;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.AtomicFile;
import org.madinlp.uima.cas.CasExport;
import org.madinlp.uima.cas.LemmaStyle;
import org.xml.sax.SAXException;

/**
 * The formats {@code xmi} and {@code cas-json}. A character that the format cannot hold gives way
 * to another of the same length, so that offsets stay true. A portable file has DKPro's types
 * alone, and the morphemes in its lemmas.
 */
public final class CasFileWriter implements DocumentWriter {
  private interface Serializer {
    void write(CAS cas, OutputStream out) throws IOException, SAXException;
  }

  private final CasExport export;
  private final @Nullable PortableCas portable;
  private final Serializer serializer;
  private final IntPredicate forbidden;

  private CasFileWriter(Serializer serializer, IntPredicate forbidden, boolean isPortable) {
    this.export = new CasExport(isPortable ? LemmaStyle.UD : LemmaStyle.DICTIONARY);
    this.portable = isPortable ? new PortableCas(export.cas().getTypeSystem()) : null;
    this.serializer = serializer;
    this.forbidden = forbidden;
  }

  /** XML 1.0, since the readers of Python and of most other languages refuse 1.1. */
  public static DocumentWriter xmi(boolean isPortable) {
    return new CasFileWriter(
        (cas, out) -> XmiCasSerializer.serialize(cas, null, out, /* aPrettyPrint= */ true, null),
        c ->
            isLoneSurrogate(c)
                || c == 0xFFFE
                || c == 0xFFFF
                || (c < ' ' && "\t\n\r".indexOf(c) < 0),
        isPortable);
  }

  public static DocumentWriter json(boolean isPortable) {
    return new CasFileWriter(
        new JsonCasSerializer()::write, CasFileWriter::isLoneSurrogate, isPortable);
  }

  @Override
  public void write(OutputStream out, String name, String text, List<Sentence> sentences)
      throws IOException {
    export.fill(name, clean(text), sentences);
    export.cas().getAnnotationIndex().forEach(this::cleanStrings);
    if (portable != null) {
      portable.fill(export.cas());
    }
    try {
      serializer.write(written(), out);
    } catch (SAXException e) {
      throw unwrap(e);
    }
  }

  @Override
  public Map<String, AtomicFile.Content> companions() {
    return Map.of("TypeSystem.xml", this::writeTypeSystem);
  }

  private CAS written() {
    return portable == null ? export.cas() : portable.cas();
  }

  /** Whole and without imports, which only Java programs could resolve. */
  private void writeTypeSystem(OutputStream out) throws IOException {
    try {
      TypeSystemUtil.typeSystem2TypeSystemDescription(written().getTypeSystem()).toXML(out);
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
