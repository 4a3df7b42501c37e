package org.madinlp.format.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocumentKindTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.HTM.gz | 글                                        | HTML
          a.xls    | <?xml version="1.0"?>⏎<!-- x --><HTML>    | HTML
          a.txt    | <p>글                                     | HTML
          a.md     | <div align="center">                      | PROSE
          a        | {"글": "비"}⏎{"글": "눈"}                  | JSON_LINES
          a        | 번호,글⏎1,비가 온다⏎2,눈이 온다             | TABLE_LIKE
          a        | 값은 1,000원⏎값은 2,000원⏎값은 3,000원      | PROSE
          a        | <공지> 문을 닫습니다                       | PROSE
          a        | <BTS> 공연                                | PROSE
          a        | ["왜?"] 하고 물었다                        | PROSE
          a        | From: 김⏎Subject: 견적⏎⏎Received: 어제     | PROSE
          """)
  void kindsThatAreRead(String file, String start, DocumentKind kind) {
    assertThat(DocumentKind.of(file, start.replace('⏎', '\n'))).isEqualTo(kind);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.doc | {\\rtf1\\ansi                                   | an RTF document
          a     | From a Mon⏎To: b⏎ c⏎content-type: text/plain   | a mail file
          a.eml | To: b⏎⏎글                                      | a mail file
          a     | <?xml version="1.0"?><rss>                     | XML
          a     | <svg width="1">                                | an SVG picture
          a     | [⏎  {⏎    "글": "비"                            | JSON
          a     | BEGIN:VCARD                                    | a vCard file
          """)
  void kindsThatAreRefusedByName(String file, String start, String name) {
    assertThatThrownBy(() -> DocumentKind.of(file, start.replace('⏎', '\n')))
        .hasMessageStartingWith(file + ": this is " + name)
        .hasMessageEndingWith("--input-format text");
  }
}
