package org.madinlp.entity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.madinlp.text.Source;

class EntityFileTest {
  private static List<String> read(String content) {
    return EntityFile.read(Source.ofText("x.tsv", content), null).stream()
        .map(sentence -> sentence.text() + " " + sentence.entities())
        .toList();
  }

  @Test
  void readsCharactersWithTheirSpaces() {
    assertThat(read("## 주석\n새\tB-LC\n \tI-LC\n섬\tI-LC\n에\tO\n \tO\n#\tO\n\n\n밤\tB-TI\n낮\tB-TI"))
        .containsExactly("새 섬에 # [새 섬/LC]", "밤낮 [밤/TI, 낮/TI]");
  }

  @Test
  void readsTokensInAnyColumnsAndSchemes() {
    assertThat(read("-DOCSTART- -X- O\r\n\r\n푸른 NNP I-제품\r\n물결 NNP I-제품\r\n샀다 VV O\r\n"))
        .containsExactly("푸른 물결 샀다 [푸른 물결/제품]");
    assertThat(read("# text\n1\t서울\tS-LOC\n2\t부산\tB-LOC\n3\t항구\tE-LOC\n"))
        .containsExactly("서울 부산 항구 [서울/LOC, 부산 항구/LOC]");
  }

  @Test
  void namesABadLineAndAnEmptyFile() {
    assertThatThrownBy(() -> read("서울\tB-LC\n부산\tLC\n"))
        .hasMessageStartingWith("x.tsv:2: expected");
    assertThatThrownBy(() -> read("## only\n")).hasMessage("x.tsv: the file has no sentence");
  }
}
