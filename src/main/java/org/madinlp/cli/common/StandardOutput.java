package org.madinlp.cli.common;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Objects;

/**
 * Buffers standard output, and ends the command when it cannot be written. {@code System.out} would
 * hide that, and an {@code IOException} would be taken for a fault of the file being read.
 */
public final class StandardOutput extends OutputStream {
  /** Standard output could not be written. */
  public static final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Failure(IOException cause) {
      super(cause.getMessage(), cause);
    }

    /** Whether the reader has merely seen enough, as in {@code madi analyze | head}. */
    public boolean isClosedPipe() {
      String message = String.valueOf(getMessage());
      return message.contains("pipe") || message.equals(closedPipeMessage());
    }

    /** Java gives no error code, only the system's message in the user's language. */
    private static String closedPipeMessage() {
      try {
        Pipe pipe = Pipe.open();
        pipe.source().close();
        try (Pipe.SinkChannel sink = pipe.sink()) {
          sink.write(ByteBuffer.allocate(1));
        }
        return "";
      } catch (IOException e) {
        return Objects.requireNonNullElse(e.getMessage(), "");
      }
    }
  }

  private OutputStream out;

  StandardOutput(OutputStream out) {
    this.out = new BufferedOutputStream(out, 1 << 16);
  }

  @Override
  public void write(int b) {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    try {
      out.write(bytes, offset, length);
    } catch (IOException e) {
      throw fail(e);
    }
  }

  @Override
  public void flush() {
    try {
      out.flush();
    } catch (IOException e) {
      throw fail(e);
    }
  }

  /** Only flushes, so that a library that closes its stream leaves this one open. */
  @Override
  public void close() {
    flush();
  }

  /** Fails once: the last flush must not report the same fault again. */
  private Failure fail(IOException cause) {
    out = OutputStream.nullOutputStream();
    return new Failure(cause);
  }
}
