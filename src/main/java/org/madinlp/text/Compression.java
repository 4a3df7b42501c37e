package org.madinlp.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.tukaani.xz.XZInputStream;

/** Unpacks gzip and xz, told by their first bytes and not by a file's name. */
final class Compression {
  /** Enough for {@code xz -9}, whose dictionary is 64 MiB. */
  private static final int XZ_MEMORY_KIB = 80 << 10;

  private static final int MAGIC_LENGTH = 5;
  private static final String GZIP = "\037\213";
  private static final String XZ = "\3757zXZ";
  private static final Map<String, String> NOT_TEXT =
      Map.of(
          "PK\003\004", "a zip archive or an office document",
          "\320\317\021\340", "an HWP or office document",
          "%PDF-", "a PDF document",
          "(\265/\375", "a zstd archive");

  private Compression() {}

  static InputStream unpack(InputStream raw) throws IOException {
    PushbackInputStream in =
        new PushbackInputStream(raw, MAGIC_LENGTH) {
          // On a pipe that is empty for a moment, GZIPInputStream would drop all later members.
          @Override
          public int available() {
            return 1;
          }
        };
    byte[] first = in.readNBytes(MAGIC_LENGTH);
    in.unread(first);
    String magic = new String(first, StandardCharsets.ISO_8859_1);
    if (magic.startsWith(GZIP)) {
      return new GZIPInputStream(in, 1 << 16);
    }
    if (magic.startsWith(XZ)) {
      return new XZInputStream(in, XZ_MEMORY_KIB);
    }
    for (Map.Entry<String, String> format : NOT_TEXT.entrySet()) {
      if (magic.startsWith(format.getKey())) {
        throw new IOException(
            "this is " + format.getValue() + ", not text; extract its text first");
      }
    }
    return in;
  }
}
