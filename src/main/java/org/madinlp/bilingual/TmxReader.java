package org.madinlp.bilingual;

import java.util.MissingResourceException;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Languages;
import org.madinlp.text.LineReader;
import org.madinlp.text.TextReader;

/**
 * Streams the Korean and English of a translation memory in TMX 1.1 to 1.4. It reads no DTD, so it
 * opens no other file and expands no entity but XML's own.
 */
final class TmxReader {
  /** Elements of a segment that hold the original's formatting codes, not text. */
  private static final Set<String> CODES = Set.of("bpt", "ept", "it", "ph", "ut");

  /** The code or the type of a break, a tab or the edge of a block, in HTML, Word or RTF. */
  private static final Pattern BREAK =
      Pattern.compile(
          "(?i)</?(\\w+:)?(br|cr|tab|p|div|li|t[dhr]|h[1-6r])\\b|\\\\(line|par|tab|[nrt])\\b|&nbsp;"
              + "|^\\s++$|^(x-)?(lb|pb|cb|br|break|line-?break|tab)$");

  private final XMLStreamReader xml;
  private final PairReader pairs;
  private String language = "";
  private String korean = "";
  private String english = "";
  private @Nullable String fault;
  private long line;

  private TmxReader(XMLStreamReader xml, PairReader pairs) {
    this.xml = xml;
    this.pairs = pairs;
  }

  static void read(TextReader text, PairReader pairs) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_REPLACING_ENTITY_REFERENCES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    try {
      new TmxReader(factory.createXMLStreamReader(text), pairs).readUnits(text.name());
    } catch (XMLStreamException e) {
      String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*?Message: ", "");
      throw new BadInputException(
          text.name(),
          e.getLocation() == null ? 1 : Math.max(e.getLocation().getLineNumber(), 1),
          "malformed XML: " + cause.replaceAll("\\s+", " "));
    } catch (MissingResourceException e) {
      // The JDK lacks the message of some faults in a DTD, and fails as it looks for it.
      throw new BadInputException(text.name(), "malformed XML: " + e.getKey());
    }
  }

  private void readUnits(String file) throws XMLStreamException {
    while (xml.next() != XMLStreamConstants.START_ELEMENT) {}
    if (!xml.getLocalName().equals("tmx")) {
      throw new BadInputException(
          file,
          xml.getLocation().getLineNumber(),
          "expected TMX, found <" + xml.getLocalName() + ">");
    }
    while (xml.hasNext()) {
      xml.next();
      if (xml.isStartElement()) {
        start(xml.getLocalName());
      } else if (xml.isEndElement() && xml.getLocalName().equals("tu")) {
        endUnit();
      }
    }
  }

  private void start(String element) throws XMLStreamException {
    switch (element) {
      case "tu" -> {
        korean = "";
        english = "";
        fault = null;
        line = xml.getLocation().getLineNumber();
      }
      // With no namespace given, this finds both xml:lang and the older lang.
      case "tuv" -> language = String.valueOf(xml.getAttributeValue(null, "lang")).strip();
      case "seg" -> {
        if (korean.isEmpty() && Languages.isKorean(language)) {
          korean = segment();
        } else if (english.isEmpty() && Languages.isEnglish(language)) {
          english = segment();
        }
      }
      default -> {}
    }
  }

  private void endUnit() {
    if (fault == null) {
      pairs.offer(korean, english, line);
    } else {
      pairs.reject(line, fault);
    }
  }

  private String segment() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    int depthInCode = 0;
    StringBuilder code = new StringBuilder();
    boolean isBreak = false;
    for (int depth = 1; depth > 0; ) {
      int event = xml.next();
      if (xml.isStartElement()) {
        depth++;
        depthInCode += depthInCode > 0 || CODES.contains(xml.getLocalName()) ? 1 : 0;
        String type = xml.getAttributeValue(null, "type");
        isBreak |= depthInCode == 1 && type != null && BREAK.matcher(type).find();
      } else if (xml.isEndElement()) {
        depth--;
        if (depthInCode == 1) {
          text.append(isBreak || BREAK.matcher(code).find() ? " " : "");
          code.setLength(0);
          isBreak = false;
        }
        depthInCode = Math.max(depthInCode - 1, 0);
      } else if (event == XMLStreamConstants.ENTITY_REFERENCE) {
        fault = "the entity &" + xml.getLocalName() + "; is not resolved; write its text instead";
      } else if (text.length() + code.length() > LineReader.MAX_LINE_LENGTH) {
        fault = "a segment is longer than " + LineReader.MAX_LINE_LENGTH + " characters";
      } else if (xml.isCharacters() || event == XMLStreamConstants.CDATA) {
        (depthInCode == 0 ? text : code).append(xml.getText());
      }
    }
    return text.toString();
  }
}
