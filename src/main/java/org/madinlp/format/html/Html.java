package org.madinlp.format.html;

import org.madinlp.text.Terminal;

/** Puts users' text into HTML. */
final class Html {
  private Html() {}

  /** Appends text so that it stays text, in an element or in a quoted attribute. */
  static StringBuilder escape(StringBuilder out, String text) {
    String printable = Terminal.printable(text);
    for (int i = 0; i < printable.length(); i++) {
      char c = printable.charAt(i);
      switch (c) {
        case '&' -> out.append("&amp;");
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '"' -> out.append("&quot;");
        case '\'' -> out.append("&#39;");
        default -> out.append(c);
      }
    }
    return out;
  }

  /** Appends a tag or label, which the page explains on hover. */
  static StringBuilder term(StringBuilder out, String name) {
    return escape(out.append("<abbr>"), name).append("</abbr>");
  }
}
