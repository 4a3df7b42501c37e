package org.madinlp.format.input;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PageTextTest {
  @Test
  void blocksAreSetApartAndInlineTagsDivideNoWord() {
    assertThat(
            PageText.of("<title>안내</title><h1>휴관</h1><ul><li>문을&nbsp;<a><b>닫</b></a>아요<li>끝<td>칸"))
        .isEqualTo("안내\n\n휴관\n\n문을 닫아요\n\n끝칸");
    assertThat(PageText.of("<table><tr><td>가<td>나</table>다")).isEqualTo("가\n\n나\n\n다");
  }

  @Test
  void whiteSpaceIsAsABrowserShowsIt() {
    assertThat(PageText.of("<p> 가\r\n  나<br>다<br><br>라 &lt;&#xB9C8;&gt;<pre>바\n사</pre>"))
        .isEqualTo("가 나\n다\n\n라 <마>\n\n바\n사");
  }

  @Test
  void whatIsNotShownGoes() {
    assertThat(
            PageText.of(
                "<style>a{}</style>가<script>'나'</script><!-- 다 --><i hidden>라</i>"
                    + "<p style='display: none'>마</p><ruby>漢<rt>한</rt></ruby>"))
        .isEqualTo("가漢");
  }

  @Test
  void anyDepthIsRead() {
    assertThat(PageText.of("<span>".repeat(20_000) + "깊다")).isEqualTo("깊다");
  }
}
