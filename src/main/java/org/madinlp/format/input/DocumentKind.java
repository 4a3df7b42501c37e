package org.madinlp.format.input;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Source;

/** What a text file holds, told by its extension and its first lines. */
public enum DocumentKind {
  PROSE,
  /** Prose for all that is certain, but its lines have cells. */
  TABLE_LIKE,
  HTML,
  JSON_LINES;

  private static final Set<String> PAGES = Set.of("html", "htm", "xhtml", "smi", "sami");

  /** Markdown may open with a tag. */
  private static final Set<String> MARKDOWN = Set.of("md", "markdown", "mdx");

  private static final Pattern PAGE =
      Pattern.compile(
          "(?is)(?:\\s*+<\\?.*?\\?>|\\s*+<!--.*?-->){0,20}+\\s*+<(?:!doctype\\s+html"
              + "|(?:html|head|body|meta|title|style|script|link|div|span|p|h[1-6]|table|[ou]l"
              + "|article|section|header|main|nav|center|br|sami)[\\s/>])");

  private static final Pattern OBJECT_LINE =
      Pattern.compile("\\s*+\\{ *+\"[^\"\r\n]*+\" *+:.*} *+(?:[\r\n]\\s*+(?:\\{|\\z)|\\z)");

  /** A field of a mail's header that no person types or pastes, before the first blank line. */
  private static final String MAIL_FIELD =
      "(?i)(?:From .*+\\R)?(?=[\\w-]++:)(?:.++\\R){0,200}?"
          + "(?:MIME-Version|Content-Type|Content-Transfer-Encoding|Message-ID|Received|Return-Path):";

  private record Code(Pattern start, String name, String advice) {
    Code(String start, String name, String advice) {
      this(Pattern.compile(start), name, advice);
    }
  }

  private static final String SAVE = "save it as plain text";
  private static final String EXTRACT = "extract its text";

  /** Files of characters in which the prose is buried in codes. */
  private static final List<Code> CODES =
      List.of(
          new Code("\\s*+\\{\\\\rtf", "an RTF document", SAVE),
          new Code(MAIL_FIELD, "a mail file or web archive (MIME)", SAVE),
          new Code("(?s)\\s*+(?:<\\?xml.{0,500}?)?<svg\\b", "an SVG picture", EXTRACT),
          new Code(
              "\\s*+<(?:\\?xml|!DOCTYPE)|\\s*+<([a-zA-Z][\\w:.-]*+)[^<>]*+>\\s*+<[a-zA-Z]",
              "XML",
              EXTRACT),
          new Code("\\s*+(?:\\[\\s*+)?\\{\\s*+\"[^\"]*+\"\\s*+:", "JSON", "write it as JSON Lines"),
          new Code("%!PS", "a PostScript document", EXTRACT),
          new Code("(?:%.*+\\R|\\s){0,200}+\\\\documentclass", "a LaTeX document", EXTRACT),
          new Code("BEGIN:VCARD", "a vCard file", EXTRACT),
          new Code("BEGIN:VCALENDAR", "an iCalendar file", EXTRACT),
          new Code("\\[Script Info]", "an ASS subtitle file", "save it as SRT"),
          new Code(
              "-----BEGIN [A-Z ]++-----|(?:[A-Za-z0-9+/]{60,76}+\\R){2}", "base64", "decode it"));

  /**
   * The kind of a file that starts so.
   *
   * @throws BadInputException if it is of a kind that Madi would only misread
   */
  public static DocumentKind of(String file, String start) {
    String extension = Source.extensionOf(file);
    if (PAGES.contains(extension)) {
      return HTML;
    } else if (MARKDOWN.contains(extension)) {
      return PROSE;
    } else if (PAGE.matcher(start).lookingAt()) {
      return HTML;
    } else if (OBJECT_LINE.matcher(start).lookingAt()) {
      return JSON_LINES;
    }
    for (Code code : CODES) {
      if (code.start().matcher(start).lookingAt()) {
        throw refusal(file, code.name(), code.advice());
      }
    }
    return switch (extension) {
      case "eml", "mbox" -> throw refusal(file, "a mail file", SAVE);
      case "json" -> throw refusal(file, "JSON", "write it as JSON Lines");
      case "xml" -> throw refusal(file, "XML", EXTRACT);
      default -> hasCells(start, '\t') || hasCells(start, ',') ? TABLE_LIKE : PROSE;
    };
  }

  private static BadInputException refusal(String file, String name, String advice) {
    return new BadInputException(
        file,
        "this is "
            + name
            + ", not prose; "
            + advice
            + ", or read it as it is with --input-format text");
  }

  /** Whether the first lines each have as many delimiters, which in prose a space would follow. */
  private static boolean hasCells(String start, char delimiter) {
    Pattern between = Pattern.compile("(?<=\\S)" + delimiter + "(?!\\s|\\d{3}(?![\\d,]|$))");
    List<Long> counts =
        start.lines().limit(3).map(line -> between.matcher(line).results().count()).toList();
    return counts.size() == 3 && counts.get(0) > 0 && Set.copyOf(counts).size() == 1;
  }
}
