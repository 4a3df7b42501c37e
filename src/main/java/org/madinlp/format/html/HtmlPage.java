package org.madinlp.format.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import org.jspecify.annotations.Nullable;
import org.madinlp.format.writer.OutputBuffer;
import org.madinlp.format.writer.SentenceWriter;
import org.madinlp.format.writer.SentenceWriter.Heading;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.Source;
import org.madinlp.text.TextReader;

/**
 * The format {@code html}: one page that needs no other file. Each sentence is a card with one or
 * more figures, and the glossary at the end also serves the explanations on hover. The figures are
 * laid out by page.css alone, so they show with scripts turned off.
 */
public final class HtmlPage implements SentenceWriter {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="ko">
      <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" \
      content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-%s'">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>%s</title>
      <style>
      %s</style>
      <script>%s</script>
      </head>
      <body>
      """;

  private final String style = resource("page.css");
  private final String script = resource("page.js");
  private final String glossary = glossary();

  @Override
  public String prologue(String title) {
    return HEAD.formatted(sha256(script), Html.escape(new StringBuilder(), title), style, script);
  }

  @Override
  public String begin(Heading document) {
    return Html.escape(new StringBuilder("<article>\n<h1>"), document.name()) + "</h1>\n";
  }

  @Override
  public void append(OutputBuffer out, Sentence sentence, Heading document, long number) {
    String id = "s" + document.idOf(number);
    out.text().append("<section id=\"").append(id).append("\">\n<p><a href=\"#").append(id);
    out.text().append("\">").append(number).append("</a> ");
    MarkedText.appendWithEntities(out, sentence);
    out.text().append("</p>\n");
    if (sentence.nounPhrases().isPresent()) {
      out.text().append("<p class=\"nouns\"><small>noun phrases</small> ");
      MarkedText.appendWithNounPhrases(out, sentence, sentence.nounPhrases().get());
      out.text().append("</p>\n");
    }
    ArcFigure.append(out, sentence);
    sentence.phrases().ifPresent(tree -> PhraseFigure.append(out, tree));
    EventTable.append(out, sentence);
    out.text().append("</section>\n");
  }

  @Override
  public String end(@Nullable String error) {
    return error == null
        ? "</article>\n"
        : Html.escape(new StringBuilder("<p class=\"error\">"), error) + "</p>\n</article>\n";
  }

  @Override
  public String epilogue() {
    return glossary + "</body>\n</html>\n";
  }

  private static String glossary() {
    StringBuilder out = new StringBuilder("<footer>\n");
    for (Glossary glossary : Glossary.values()) {
      Glossary.Entry title = glossary.title();
      out.append("<details id=\"").append(title.name()).append("\"><summary>");
      appendMeaning(out, title).append("</summary><dl>\n");
      for (Glossary.Entry entry : glossary.entries()) {
        Html.escape(out.append("<div><dt>"), entry.name()).append("</dt><dd>");
        appendMeaning(out, entry).append("</dd></div>\n");
      }
      out.append("</dl></details>\n");
    }
    return out.append("</footer>\n").toString();
  }

  private static StringBuilder appendMeaning(StringBuilder out, Glossary.Entry entry) {
    Html.escape(out.append("<span lang=\"en\">"), entry.english()).append("</span> ");
    return Html.escape(out.append("<span lang=\"ko\">"), entry.korean()).append("</span>");
  }

  private static String resource(String name) {
    return TextReader.readAll(Source.shipped("format/html/" + name), UTF_8);
  }

  private static String sha256(String text) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
      return Base64.getEncoder().encodeToString(digest);
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every JDK has SHA-256", e);
    }
  }
}
