package org.madinlp.format.html;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.madinlp.bilingual.Link;
import org.madinlp.bilingual.PairReader;
import org.madinlp.bilingual.ParsedPair;
import org.madinlp.format.writer.OutputBuffer;
import org.madinlp.format.writer.PairWriter;
import org.madinlp.format.writer.SentenceWriter;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Token;

/** The {@link HtmlPage} of pairs. A card has the Korean tree, the links and the English tree. */
public final class PairPage implements PairWriter {
  private final HtmlPage page = new HtmlPage();
  private final OutputStream stream;

  public PairPage(OutputStream stream, String name) {
    this.stream = stream;
    print(page.prologue(name) + page.begin(new SentenceWriter.Heading(name, 0)));
  }

  @Override
  public void write(PairReader.Pair given, ParsedPair parsed) {
    OutputBuffer out = new OutputBuffer();
    long line = given.line();
    Html.escape(
        out.text().append("<section>\n<p><a>").append(line).append("</a> "), given.korean());
    Html.escape(out.text().append("<br><span lang=\"en\">"), given.english());
    out.text().append("</span></p>\n");
    if (parsed.search() == ParsedPair.Search.SEPARATE) {
      out.text().append("<p class=\"error\">Too long to parse together: each side was parsed");
      out.text().append(" alone.</p>\n");
    }
    PhraseFigure.append(out, parsed.koreanTree());
    LinkFigure.append(out, parsed);
    List<Token> words = parsed.english().stream().map(w -> Token.of(w.text(), w.begin())).toList();
    ArcFigure.append(
        out, Sentence.of(given.english(), 0, words).withDependencies(parsed.englishTree()));
    appendPhrases(out, parsed.phrases());
    out.text().append("</section>\n");
    print(out);
  }

  private static void appendPhrases(OutputBuffer out, List<Link> phrases) {
    if (!phrases.isEmpty()) {
      out.text().append("<table class=\"pairs\">\n");
      for (Link phrase : phrases) {
        Html.escape(out.text().append("<tr><td>"), phrase.korean());
        Html.escape(out.text().append("</td><td lang=\"en\">"), phrase.english());
        out.text().append("</td></tr>\n");
      }
      out.text().append("</table>\n");
    }
  }

  @Override
  public void note(String error) {
    print(Html.escape(new StringBuilder("<p class=\"error\">"), error) + "</p>\n");
  }

  @Override
  public void finish() {
    print(page.end(null) + page.epilogue());
  }

  private void print(String text) {
    OutputBuffer out = new OutputBuffer();
    out.text().append(text);
    print(out);
  }

  private void print(OutputBuffer out) {
    try {
      out.writeTo(stream);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
