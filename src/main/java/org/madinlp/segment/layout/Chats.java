package org.madinlp.segment.layout;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.madinlp.text.Hangul;

/**
 * Finds the headers of messages in the exports of KakaoTalk and other messengers. A header tells
 * who spoke and when, so it stays, as a sentence of its own.
 */
final class Chats {
  private static final String TIME =
      "(?:(?:오전|오후|[AP]M)\\h?)?\\d{1,2}:\\d\\d(?::\\d\\d)?(?:\\h?(?i:[AP]M))?";

  private static final String DATE =
      "(?:\\d{4}년 ?\\d{1,2}월 ?\\d{1,2}일|\\d{1,4}[./-] ?\\d{1,2}[./-] ?\\d{1,4}\\.?"
          + "|(?:[A-Z][a-z]{2,8}, )?(?:[A-Z][a-z]{2,8} \\d{1,2},|\\d{1,2} [A-Z][a-z]{2,8}) \\d{4})"
          + "(?: ?\\(.{1,3}\\)| .{1,3}요일)?";

  private static final String MOMENT = DATE + "(?:,| at)? " + TIME;

  private static final Pattern HEADER =
      Layout.inEitherForm(
          String.join(
              "|",
              // KakaoTalk on Windows: [이름] [오후 2:12]
              "\\[.{1,80}?] ?\\[(?:" + MOMENT + "|" + TIME + ")]",
              // On phones, and WhatsApp: 2031년 3월 5일 오후 2:12, 이름 :
              "(?:" + MOMENT + "|" + TIME + "), .{1,80}? :(?=\\h|$)",
              "(?:\\[" + MOMENT + "]|" + MOMENT + " -) [^:]{1,80}:(?=\\h|$)",
              // What the program itself says there: 2031. 3. 5. 오후 2:12: 이름님이 나갔습니다.
              MOMENT + "[,:](?= .{1,400}(?:님이|님을|메시지)|$)",
              // LINE
              TIME + "\\t[^\\t]{1,80}(?=\\t)",
              // A transcript or lyrics: [00:12.34]
              "\\[\\d{1,2}:\\d\\d[:.]\\d{2,3}]",
              // The line that opens a day, and those that open the export
              "(?:-{3,}+ ?"
                  + DATE
                  + " ?-{3,}+|"
                  + MOMENT
                  + "|\\d{4}년 \\d{1,2}월 \\d{1,2}일 .{1,3}요일)$",
              "(?:저장한 날짜|Date Saved) ?: .{1,40}$"));

  /** The Windows program writes these with no header. */
  private static final Pattern NOTICE =
      Layout.inEitherForm(".{1,400}님(?:이 (?:들어왔|나갔)|을 (?:초대(?:했|하였)|내보냈))습니다\\.");

  private Chats() {}

  static void mark(Layout layout, List<TextLine> lines) {
    boolean isChat = false;
    for (TextLine line : lines) {
      Matcher header = mayOpenHeader(layout, line) ? layout.matcher(HEADER, line) : null;
      if (header != null && header.lookingAt()) {
        isChat |= header.end() < line.end;
        layout.addHeader(line, header.end());
      } else if (isChat && layout.matcher(NOTICE, line).matches()) {
        layout.startBlock(line.begin);
      }
      line.mayBeWrapped &= !isChat;
    }
  }

  /** A quick test. Of the syllables, only those of 오전, 오후 and 저장한 open a {@link #HEADER}. */
  private static boolean mayOpenHeader(Layout layout, TextLine line) {
    char first = line.isEmpty() ? ' ' : layout.original().charAt(line.begin);
    return !Hangul.isSyllable(first) || first == '오' || first == '저';
  }
}
