package org.madinlp.text;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Unpacks every member of a gzip file. The JDK takes a member with a bad header for the end. */
final class WholeGzipStream extends GZIPInputStream {
  private static final int TRAILER_LENGTH = 8;

  private final Recorder recorder;

  WholeGzipStream(InputStream packed) throws IOException {
    super(new Recorder(packed), 1 << 16);
    recorder = (Recorder) in;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    int count = super.read(target, offset, length);
    if (count < 0) {
      requireNoMore();
    }
    return count;
  }

  @Override
  protected void fill() throws IOException {
    super.fill();
    recorder.singleBytes.reset();
  }

  /** Zeros and white space after the last member are padding, which tapes and editors add. */
  private void requireNoMore() throws IOException {
    ByteArrayOutputStream rest = new ByteArrayOutputStream();
    rest.write(buf, len - inf.getRemaining(), inf.getRemaining());
    recorder.singleBytes.writeTo(rest);
    int next = rest.size() > TRAILER_LENGTH ? rest.toByteArray()[TRAILER_LENGTH] : 0;
    if (next == (GZIP_MAGIC & 0xFF)) {
      throw new EOFException();
    } else if (next != 0 && !Character.isWhitespace(next)) {
      throw new ZipException("the compressed data is followed by something else");
    }
  }

  /** Keeps the first bytes that are read one at a time, as those of trailers and headers are. */
  private static final class Recorder extends FilterInputStream {
    final ByteArrayOutputStream singleBytes = new ByteArrayOutputStream();

    Recorder(InputStream in) {
      super(in);
    }

    @Override
    public int read() throws IOException {
      int next = in.read();
      if (next >= 0 && singleBytes.size() <= TRAILER_LENGTH) {
        singleBytes.write(next);
      }
      return next;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      return in.read(target, offset, length);
    }

    /** On a pipe that is empty for a moment, the JDK would drop all later members. */
    @Override
    public int available() {
      return 1;
    }
  }
}
