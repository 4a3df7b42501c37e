package org.madinlp.cli;

import java.util.List;
import java.util.Locale;
import org.madinlp.bilingual.EnglishWord;
import org.madinlp.bilingual.Link;
import org.madinlp.bilingual.PairReader;
import org.madinlp.bilingual.ParsedPair;

/** A JSON line for each pair, written as soon as it is parsed. */
record PairJson(Console console) implements PairWriter {
  @Override
  public void write(PairReader.Pair given, ParsedPair parsed) {
    StringBuilder out = new StringBuilder("{\"koreanTree\":");
    JsonText.quote(out, parsed.koreanTree().toString()).append(",\"english\":[");
    int number = 0;
    for (EnglishWord word : parsed.english()) {
      JsonText.quote(out.append(++number == 1 ? "{" : ",{").append("\"text\":"), word.text());
      out.append(",\"head\":").append(parsed.englishTree().head(number));
      JsonText.quote(out.append(",\"upos\":"), word.upos());
      out.append(",\"begin\":").append(word.begin()).append(",\"end\":").append(word.end());
      out.append('}');
    }
    appendLinks(out.append("],\"links\":"), parsed.links());
    appendLinks(out.append(",\"phrases\":"), parsed.phrases());
    JsonText.quote(out.append(",\"search\":"), parsed.search().name().toLowerCase(Locale.ROOT));
    out.append(",\"line\":").append(given.line());
    JsonText.quote(out.append(",\"koreanText\":"), given.korean());
    JsonText.quote(out.append(",\"englishText\":"), given.english());
    console.printer().append(out.append("}\n")).flush();
  }

  private static void appendLinks(StringBuilder out, List<Link> links) {
    out.append('[');
    for (int i = 0; i < links.size(); i++) {
      Link link = links.get(i);
      JsonText.quote(out.append(i == 0 ? "{" : ",{").append("\"korean\":"), link.korean());
      JsonText.quote(out.append(",\"english\":"), link.english());
      out.append(",\"koreanBegin\":").append(link.koreanBegin());
      out.append(",\"koreanEnd\":").append(link.koreanEnd());
      out.append(",\"englishBegin\":").append(link.englishBegin());
      out.append(",\"englishEnd\":").append(link.englishEnd()).append('}');
    }
    out.append(']');
  }
}
