package org.madinlp.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import org.tukaani.xz.XZInputStream;

/** Unpacks gzip and xz, told by their first bytes and not by a file's name. */
final class Compression {
  /** Enough for {@code xz -9}, whose dictionary is 64 MiB. */
  private static final int XZ_MEMORY_KIB = 80 << 10;

  private static final int MAGIC_LENGTH = 5;
  private static final String GZIP = "\037\213";
  private static final String XZ = "\3757zXZ";

  private Compression() {}

  static InputStream unpack(InputStream raw) throws IOException {
    PushbackInputStream in = new PushbackInputStream(raw, MAGIC_LENGTH);
    byte[] first = in.readNBytes(MAGIC_LENGTH);
    in.unread(first);
    String magic = new String(first, StandardCharsets.ISO_8859_1);
    if (magic.startsWith(GZIP)) {
      return new WholeGzipStream(in);
    }
    if (magic.startsWith(XZ)) {
      return new XZInputStream(in, XZ_MEMORY_KIB);
    }
    return in;
  }
}
