package org.madinlp.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Names the kinds of file that hold no plain text, from their first bytes. */
final class BinaryFormats {
  private static final String EXTRACT = "extract its text first";
  private static final String UNPACK = "unpack it first";
  private static final String SAVE = "save it as CSV first";
  private static final String RECOGNIZE = "run character recognition on it first";
  private static final String TRANSCRIBE = "transcribe it first";

  private record Kind(String name, String advice) {
    String refusal() {
      return "this is " + name + ", not text" + (advice.isEmpty() ? "" : "; " + advice);
    }
  }

  /** A kind with the pattern of its first bytes, each of which stands as one character. */
  private record Signature(Pattern start, Kind kind) {}

  private static final Kind ZIP = new Kind("a zip archive", UNPACK);
  private static final Kind COMPOUND = new Kind("an HWP or office document", EXTRACT);
  private static final Kind HWP = new Kind("an HWP document", EXTRACT);
  private static final Kind HWPX = new Kind("an HWPX document", EXTRACT);
  private static final Kind WORD = new Kind("a Word document", EXTRACT);
  private static final Kind EXCEL = new Kind("an Excel workbook", SAVE);
  private static final Kind POWERPOINT = new Kind("a PowerPoint presentation", EXTRACT);

  /** Office programs share two containers, and what tells them apart may lie far inside. */
  private static final Map<String, Kind> IN_CONTAINER =
      Map.of(
          "hwp", HWP,
          "hwpx", HWPX,
          "doc", WORD,
          "docx", WORD,
          "xls", EXCEL,
          "xlsx", EXCEL,
          "xlsm", EXCEL,
          "ppt", POWERPOINT,
          "pptx", POWERPOINT,
          "msg", new Kind("an Outlook mail file", EXTRACT));

  /** A signature that a text could begin with, such as BM, also asks for a byte that none has. */
  private static final List<Signature> SIGNATURES =
      List.of(
          signature("PK\3\4.{26}mimetypeapplication/hwp", HWPX),
          signature("PK\3\4.{26}mimetypeapplication/epub", "an EPUB book", EXTRACT),
          signature("PK\3\4.{26}mimetype.{16}oasis", "an OpenDocument file", EXTRACT),
          signature("PK\3\4.*word/(_rels/)?document", WORD),
          signature("PK\3\4.*xl/(_rels/)?work", EXCEL),
          signature("PK\3\4.*ppt/(_rels/|slide|presentation)", POWERPOINT),
          signature("PK(\3\4|\5\6|\7\10)", ZIP),
          signature("\320\317\021\340", COMPOUND),
          signature("HWP Document File V", HWP),
          signature("%PDF-", "a PDF document", EXTRACT),
          signature(".{257}ustar[\0 ]", "a tar archive", UNPACK),
          signature("\037\213", "a gzip file inside a compressed file", UNPACK),
          signature("\3757zXZ", "an xz file inside a compressed file", UNPACK),
          signature("BZh[1-9](1AY&SY|\027rE8P)", "a bzip2 file", UNPACK),
          signature("\\(\265/\375", "a zstd archive", UNPACK),
          signature("\4\"M\030", "an LZ4 file", UNPACK),
          signature("]\0\0.\0", "an LZMA file", UNPACK),
          signature("\037\235", "a file of Unix compress", UNPACK),
          signature("7z\274\257", "a 7z archive", UNPACK),
          signature("Rar!\032", "a RAR archive", UNPACK),
          signature("ALZ\1|EGGA\0", "an ALZip archive", UNPACK),
          signature("\211PNG", "a PNG picture", RECOGNIZE),
          signature("\377\330\377", "a JPEG picture", RECOGNIZE),
          signature("GIF8[79]a.{0,8}[\0-\10\200-\377]", "a GIF picture", RECOGNIZE),
          signature("BM.{4}\0{4}", "a BMP picture", RECOGNIZE),
          signature("II\\*\0|MM\0\\*", "a TIFF picture", RECOGNIZE),
          signature("RIFF.{4}WEBP", "a WebP picture", RECOGNIZE),
          signature("\0.{3}ftyp(hei[cx]|mif1|avif)", "a HEIF or AVIF picture", RECOGNIZE),
          signature("8BPS\0", "a Photoshop picture", RECOGNIZE),
          signature("\0.{3}ftyp", "an MP4 recording", TRANSCRIBE),
          signature("RIFF.{4}(WAVE|AVI )", "a WAV or AVI recording", TRANSCRIBE),
          signature("ID3[\2-\4]|\377\373", "an MP3 recording", TRANSCRIBE),
          signature("OggS\0|fLaC[\0\200]", "an Ogg or FLAC recording", TRANSCRIBE),
          signature("\032E\337\243", "a Matroska or WebM recording", TRANSCRIBE),
          signature("SQLite format 3\0", "an SQLite database", SAVE),
          signature("PAR1\025", "a Parquet table", SAVE),
          signature("\177ELF|MZ.[\0\1]|\312\376\272\276", "a program", ""),
          signature("\211MADI", "a model of Madi", ""));

  private BinaryFormats() {}

  /** Why a file that starts so cannot be read, if it is of a known kind. */
  static Optional<String> refusal(String fileName, ByteBuffer sample) {
    CharSequence start = ISO_8859_1.decode(sample.duplicate());
    String extension = Source.extensionOf(fileName);
    return SIGNATURES.stream()
        .filter(signature -> signature.start().matcher(start).lookingAt())
        .findFirst()
        .map(Signature::kind)
        .map(
            kind ->
                kind.equals(ZIP) || kind.equals(COMPOUND)
                    ? IN_CONTAINER.getOrDefault(extension, kind)
                    : kind)
        .map(Kind::refusal);
  }

  private static Signature signature(String start, String name, String advice) {
    return signature(start, new Kind(name, advice));
  }

  private static Signature signature(String start, Kind kind) {
    return new Signature(Pattern.compile(start, Pattern.DOTALL), kind);
  }
}
