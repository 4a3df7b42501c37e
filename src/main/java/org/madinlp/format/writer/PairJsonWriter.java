package org.madinlp.format.writer;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import org.madinlp.bilingual.EnglishWord;
import org.madinlp.bilingual.Link;
import org.madinlp.bilingual.PairReader;
import org.madinlp.bilingual.ParsedPair;

/** A JSON line for each pair, written as soon as it is parsed. */
public record PairJsonWriter(PrintWriter printer) implements PairWriter {
  @Override
  public void write(PairReader.Pair given, ParsedPair parsed) {
    StringBuilder out = new StringBuilder("{\"koreanTree\":");
    JsonWriter.quote(out, parsed.koreanTree().toString()).append(",\"english\":[");
    int number = 0;
    for (EnglishWord word : parsed.english()) {
      JsonWriter.quote(out.append(++number == 1 ? "{" : ",{").append("\"text\":"), word.text());
      out.append(",\"head\":").append(parsed.englishTree().head(number));
      JsonWriter.quote(out.append(",\"upos\":"), word.upos());
      out.append(",\"begin\":").append(word.begin()).append(",\"end\":").append(word.end());
      out.append('}');
    }
    appendLinks(out.append("],\"links\":"), parsed.links());
    appendLinks(out.append(",\"allLinks\":"), parsed.allLinks());
    appendLinks(out.append(",\"phrases\":"), parsed.phrases());
    JsonWriter.quote(out.append(",\"search\":"), parsed.search().name().toLowerCase(Locale.ROOT));
    out.append(",\"line\":").append(given.line());
    JsonWriter.quote(out.append(",\"koreanText\":"), given.korean());
    JsonWriter.quote(out.append(",\"englishText\":"), given.english());
    printer.append(out.append("}\n")).flush();
  }

  private static void appendLinks(StringBuilder out, List<Link> links) {
    out.append('[');
    for (int i = 0; i < links.size(); i++) {
      Link link = links.get(i);
      JsonWriter.quote(out.append(i == 0 ? "{" : ",{").append("\"korean\":"), link.korean());
      JsonWriter.quote(out.append(",\"english\":"), link.english());
      out.append(",\"koreanBegin\":").append(link.koreanBegin());
      out.append(",\"koreanEnd\":").append(link.koreanEnd());
      out.append(",\"englishBegin\":").append(link.englishBegin());
      out.append(",\"englishEnd\":").append(link.englishEnd()).append('}');
    }
    out.append(']');
  }
}
