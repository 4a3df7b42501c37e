package org.madinlp.format.writer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** Output in the making. It is encoded as it grows, so a huge sentence needs no huge buffer. */
public final class OutputBuffer {
  private static final int CHUNK_LENGTH = 1 << 14;

  private final StringBuilder text = new StringBuilder();
  private final List<byte[]> chunks = new ArrayList<>();

  /** Where to append. Ask again for each token, or whatever else a sentence may have many of. */
  public StringBuilder text() {
    if (text.length() >= CHUNK_LENGTH) {
      encode();
    }
    return text;
  }

  /** All that was appended, in UTF-8. */
  public List<byte[]> finish() {
    encode();
    return chunks;
  }

  /** Writes all that was appended, in UTF-8. */
  public void writeTo(OutputStream out) throws IOException {
    for (byte[] chunk : finish()) {
      out.write(chunk);
    }
  }

  private void encode() {
    chunks.add(text.toString().getBytes(UTF_8));
    text.setLength(0);
  }
}
