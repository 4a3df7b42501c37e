package org.madinlp.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

class TextReaderTest {
  private static final Charset CP949 = Charset.forName("x-windows-949");
  private static final String TEXT = "똠얌꿍 2인분을 주문했다.\r\n大韓民國은 民主共和國이다.\n";

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "x-windows-949"})
  void detectsTheEncoding(String name) {
    List<String> texts =
        List.of(
            "",
            TEXT,
            TEXT.repeat(1000),
            "안녕하세요",
            "치킨\tNNP\n",
            "plain text\n",
            "ascii first\n".repeat(5000) + TEXT);
    for (String text : texts) {
      byte[] bytes = text.getBytes(Charset.forName(name));
      assertThat(read(bytes)).isEqualTo(text);
      assertThat(TextReader.readAll(trickle(bytes), null)).isEqualTo(text);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void byteOrderMarkIsDroppedAndOverridesTheUser(String name) {
    byte[] bytes = ("\uFEFF" + TEXT).getBytes(Charset.forName(name));
    assertThat(read(bytes)).isEqualTo(TEXT);
    assertThat(TextReader.readAll(source(bytes), CP949)).isEqualTo(TEXT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"EUC-KR", "CP949", "MS949"})
  void everyKoreanCodePageNameMeansWindows(String name) {
    assertThat(TextReader.readAll(source(TEXT.getBytes(CP949)), Charset.forName(name)))
        .isEqualTo(TEXT);
  }

  @Test
  void anyUtf8IsReadAsSuch() {
    Random random = new Random(1);
    for (int round = 0; round < 1000; round++) {
      byte[] bytes = ("글 " + RandomText.of(random, 20)).getBytes(UTF_8);
      assertThat(read(bytes)).isEqualTo(new String(bytes, UTF_8));
    }
  }

  @Test
  void unpacksGzipAndXzAlsoWhenJoined() throws IOException {
    for (byte[] packed : List.of(gzip(TEXT.getBytes(CP949)), xz(TEXT.getBytes(CP949)))) {
      byte[] twice = Arrays.copyOf(packed, 2 * packed.length);
      System.arraycopy(packed, 0, twice, packed.length, packed.length);
      assertThat(TextReader.readAll(trickle(twice), null)).isEqualTo(TEXT + TEXT);
      assertThatThrownBy(() -> read(Arrays.copyOf(packed, packed.length - 9)))
          .hasMessage("in.txt: the compressed file is truncated");
    }
  }

  @Test
  void badByteIsNamedByLineAndOffset() {
    byte[] bytes = "첫째 줄\r\n둘째 줄\n".repeat(2000).getBytes(UTF_8);
    bytes[23 * 1000 + 12] = (byte) 0xFF;
    assertThatThrownBy(() -> read(bytes))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("in.txt:2002: the bytes at offset 23012 are not UTF-8")
        .hasMessageContaining("--encoding");
  }

  @ParameterizedTest
  @CsvSource({
    "ISO-8859-1, Ärger über den café",
    "Shift_JIS, これは日本語のファイルです",
    "GBK, 我们今天下午在会议室讨论明年的销售计划和新产品的发布时间"
  })
  void foreignCodePageIsRefusedUntilItIsNamed(String name, String text) {
    Source source = source(text.getBytes(Charset.forName(name)));
    assertThatThrownBy(() -> TextReader.readAll(source, null)).hasMessageContaining("--encoding");
    assertThat(TextReader.readAll(source, Charset.forName(name))).isEqualTo(text);
  }

  @Test
  void officeDocumentIsRefusedAsSuch() {
    assertThatThrownBy(() -> read("%PDF-1.7\n".getBytes(ISO_8859_1)))
        .hasMessage("in.txt: this is a PDF document, not text; extract its text first");
  }

  @ParameterizedTest
  @CsvSource({
    "425a6839314159265359, a bzip2 file",
    "89504e470d0a1a0a, a PNG picture",
    "ffd8ffe000104a464946, a JPEG picture",
    "4749463839610100010080, a GIF picture",
    "377abcaf271c, a 7z archive",
    "504b030414000000776f72642f646f63756d656e74, a Word document",
    "504b030414000000, a zip archive",
    "9f0102030405060708fe0e0f, binary data"
  })
  void otherFilesAreRefusedUnderTheirNamesAlsoWhenCompressed(String hex, String name)
      throws IOException {
    byte[] bytes = HexFormat.of().parseHex(hex);
    for (byte[] file : List.of(bytes, gzip(bytes), xz(bytes))) {
      assertThatThrownBy(() -> read(file)).hasMessageStartingWith("in.txt: this is " + name);
    }
  }

  @Test
  void tarIsRefusedAndTextThatStartsLikeAPictureIsNot() throws IOException {
    byte[] tar = gzip(("a.txt" + "\0".repeat(252) + "ustar\0" + TEXT).getBytes(UTF_8));
    assertThatThrownBy(() -> read(tar)).hasMessageContaining("a tar archive");
    for (String text : List.of("BMW를 샀다.", "MZ세대가 온다.", "ID3 태그", "GIF89a is a format")) {
      assertThat(read(text.getBytes(UTF_8))).isEqualTo(text);
    }
  }

  @Test
  void aLaterGzipMemberMayBeCutNowhere() throws IOException {
    byte[] member = gzip(TEXT.getBytes(UTF_8));
    for (int kept = 1; kept < member.length; kept++) {
      byte[] cut = Arrays.copyOf(member, member.length + kept);
      System.arraycopy(member, 0, cut, member.length, kept);
      for (Source source : List.of(source(cut), trickle(cut))) {
        assertThatThrownBy(() -> TextReader.readAll(source, null))
            .hasMessageEndingWith("truncated");
      }
    }
    byte[] padded = Arrays.copyOf(member, member.length + 20);
    assertThat(read(padded)).isEqualTo(TEXT);
    padded[member.length] = 'a';
    assertThatThrownBy(() -> read(padded)).hasMessageEndingWith("followed by something else");
  }

  @Test
  void documentOverTheLimitIsRefused() {
    byte[] bytes = new byte[TextReader.MAX_DOCUMENT_LENGTH + 1];
    Arrays.fill(bytes, (byte) 'a');
    assertThatThrownBy(() -> TextReader.readAll(source(bytes), UTF_8))
        .hasMessageContaining("16777216 characters");
  }

  @Test
  void damageGivesNoOtherException() throws IOException {
    Random random = new Random(2);
    byte[] plain = TEXT.getBytes(UTF_8);
    for (byte[] whole : List.of(plain, TEXT.getBytes(CP949), gzip(plain), xz(plain))) {
      for (int round = 0; round < 200; round++) {
        byte[] bytes = Arrays.copyOf(whole, whole.length - random.nextInt(3));
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        Throwable thrown = catchThrowable(() -> read(bytes));
        assertThat(thrown == null || thrown instanceof BadInputException).as("%s", thrown).isTrue();
      }
    }
  }

  private static String read(byte[] bytes) {
    return TextReader.readAll(source(bytes), null);
  }

  private static Source source(byte[] bytes) {
    return new Source("in.txt", () -> new ByteArrayInputStream(bytes));
  }

  /** Like a slow pipe. */
  private static Source trickle(byte[] bytes) {
    return new Source(
        "in.txt",
        () ->
            new FilterInputStream(new ByteArrayInputStream(bytes)) {
              @Override
              public int read(byte[] target, int offset, int length) throws IOException {
                return super.read(target, offset, Math.min(length, 7));
              }

              @Override
              public int available() {
                return 0;
              }
            });
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  private static byte[] xz(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new XZOutputStream(packed, new LZMA2Options(0))) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }
}
