package org.madinlp.segment.layout;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes the marks off quoted lines. Each depth of quotation is a block, as is each mail field. */
final class QuotedMail {
  /** Not the start of &gt;_&lt;, &gt;&lt; or &gt;=. */
  private static final Pattern MARKS =
      Pattern.compile("(?:>\\h{0,2}(?=>)){0,50}+>(?![_<=]|.<)\\h?");

  private static final String SENDER = "From|보낸 ?(?:사람|이)|발신(?:자)?";

  private static final Pattern FIRST_FIELD = Layout.inEitherForm("\\*?(?:" + SENDER + ") ?:");

  private static final Pattern FIELD =
      Layout.inEitherForm(
          "\\*?(?:"
              + SENDER
              + "|To|Cc|Bcc|Sent|Date|Subject|받는 ?(?:사람|이)|수신(?:자)?|(?:숨은 ?)?참조"
              + "|(?:보낸 ?)?(?:날짜|시간)|제목) ?:");

  /** What a mail program writes above the message that it quotes. */
  private static final Pattern ATTRIBUTION =
      Layout.inEitherForm(
          "-{3,}+ ?(?i:original|forwarded|원본|전달된).{0,20}-{3}"
              + "|On .{1,200} wrote:|\\d{4}.{1,200}(?:님이|이\\(가\\)) 작성:");

  private QuotedMail() {}

  static void mark(Layout layout, List<TextLine> lines) {
    long previousDepth = 0;
    boolean isInFields = false;
    for (TextLine line : lines) {
      Matcher marks = layout.matcher(MARKS, line);
      long depth = marks.lookingAt() ? marks.group().chars().filter(c -> c == '>').count() : 0;
      if (depth > 0) {
        layout.blank(line.begin, marks.end());
        line.skipIndent(layout.original(), marks.end());
      }
      if (depth != previousDepth || line.isEmpty()) {
        layout.startBlock(line.begin);
      }
      previousDepth = depth;
      isInFields = layout.matcher(isInFields ? FIELD : FIRST_FIELD, line).lookingAt();
      if (isInFields) {
        layout.startBlock(line.begin);
        layout.startBlock(line.end);
      } else if (layout.matcher(ATTRIBUTION, line).matches()) {
        layout.addHeader(line, line.end);
      }
    }
  }
}
