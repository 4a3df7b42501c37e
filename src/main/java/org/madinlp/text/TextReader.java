package org.madinlp.text;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Streams the characters of a text file, whatever its encoding and compression, without its
 * byte-order mark and with its line ends as they are. Every fault is a {@link BadInputException}.
 * Not thread-safe.
 */
@Internal
public final class TextReader extends Reader {
  /** The most characters that {@link #readAll} holds. */
  public static final int MAX_DOCUMENT_LENGTH = 1 << 24;

  private static final int BUFFER_SIZE = 1 << 14;

  private final String name;
  private final InputStream in;
  private final boolean isEncodingGiven;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_SIZE).limit(0);
  private final CharBuffer chars = CharBuffer.allocate(BUFFER_SIZE).limit(0);

  /** Null while all has been ASCII, which UTF-8 and CP949 share. */
  private @Nullable CharsetDecoder decoder;

  private long bytesBeforeBuffer;
  private long line = 1;
  private char previous;
  private boolean isDrained;
  private @Nullable Consumer<BadInputException> faultListener;

  private TextReader(String name, InputStream in, @Nullable Charset encoding) {
    this.name = name;
    this.in = in;
    this.isEncodingGiven = encoding != null;
  }

  /** Opens a source. A null encoding is detected; a byte-order mark overrides a given one. */
  public static TextReader open(Source source, @Nullable Charset encoding) {
    try {
      InputStream raw = source.open();
      try {
        TextReader reader = new TextReader(source.name(), Compression.unpack(raw), encoding);
        reader.start(encoding);
        return reader;
      } catch (IOException | RuntimeException e) {
        raw.close();
        throw e;
      }
    } catch (IOException e) {
      throw unreadable(source.name(), e);
    }
  }

  /** Reads a whole document, of up to {@link #MAX_DOCUMENT_LENGTH} characters. */
  public static String readAll(Source source, @Nullable Charset encoding) {
    try (TextReader reader = open(source, encoding)) {
      String text = reader.readUpTo(MAX_DOCUMENT_LENGTH + 1);
      requireHoldable(source.name(), text.length());
      return text;
    }
  }

  /** Refuses a document of more than {@link #MAX_DOCUMENT_LENGTH} characters. */
  public static void requireHoldable(String name, int length) {
    if (length > MAX_DOCUMENT_LENGTH) {
      throw new BadInputException(
          name,
          "a document held whole may have "
              + MAX_DOCUMENT_LENGTH
              + " characters; split it, or choose a format that streams");
    }
  }

  /** The name of the source. */
  public String name() {
    return name;
  }

  /** The rest of the text, or so many characters of it. */
  public String readUpTo(int length) {
    StringBuilder text = new StringBuilder();
    char[] chunk = new char[BUFFER_SIZE];
    for (int count = 0; count >= 0 && text.length() < length; ) {
      count = read(chunk, 0, Math.min(chunk.length, length - text.length()));
      text.append(chunk, 0, Math.max(count, 0));
    }
    return text.toString();
  }

  /**
   * The text that has arrived and is not read yet: at first a line of a pipe, or kilobytes of a
   * file. It never waits, and shows bad bytes as U+FFFD.
   */
  public String peek() {
    Charset charset = decoder == null ? Encodings.ofNonAscii(bytes) : decoder.charset();
    return chars.toString() + charset.decode(bytes.duplicate());
  }

  /** From now on reads undecodable bytes as U+FFFD, and tells a listener of the first of them. */
  public void skipFaults(Consumer<BadInputException> listener) {
    faultListener = listener;
  }

  @Override
  public int read(char[] target) {
    return read(target, 0, target.length);
  }

  @Override
  public int read(char[] target, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, target.length);
    try {
      if (length > 0 && !chars.hasRemaining() && !decodeMore()) {
        return -1;
      }
    } catch (IOException e) {
      throw unreadable(name, e);
    }
    int count = Math.min(length, chars.remaining());
    chars.get(target, offset, count);
    return count;
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  private void start(@Nullable Charset given) throws IOException {
    fill();
    Optional<String> refusal = BinaryFormats.refusal(name, bytes);
    if (refusal.isPresent()) {
      throw new BadInputException(name, refusal.get());
    }
    Charset encoding = Encodings.atStart(bytes, given);
    if (encoding != null) {
      decoder = encoding.newDecoder();
      if (decodeMore() && chars.get(0) == '\uFEFF') {
        chars.position(1);
      }
    }
  }

  private boolean decodeMore() throws IOException {
    chars.clear();
    while (true) {
      boolean isFaulty = false;
      if (decoder != null) {
        isFaulty = decoder.decode(bytes, chars, isDrained).isError();
      } else if (!copyAscii() && bytes.hasRemaining()) {
        decoder = detect().newDecoder();
        continue;
      }
      if (chars.position() > 0 || (isDrained && !isFaulty)) {
        chars.flip();
        countLines();
        return chars.hasRemaining();
      }
      if (isFaulty && faultListener != null && decoder != null) {
        faultListener.accept(undecodable());
        decoder.onMalformedInput(CodingErrorAction.REPLACE);
        decoder.onUnmappableCharacter(CodingErrorAction.REPLACE);
        continue;
      } else if (isFaulty) {
        chars.flip();
        throw undecodable();
      }
      fill();
    }
  }

  /** Copies the buffer if it is all ASCII, or else the words before the first that is not. */
  private boolean copyAscii() {
    int end = bytes.position();
    int wordStart = end;
    while (end < bytes.limit() && bytes.get(end) >= 0) {
      if (bytes.get(end++) <= ' ') {
        wordStart = end;
      }
    }
    int stop = end == bytes.limit() ? end : wordStart;
    while (bytes.position() < stop) {
      chars.put((char) bytes.get());
    }
    return chars.position() > 0;
  }

  private Charset detect() throws IOException {
    if (bytes.get(bytes.limit() - 1) != '\n' || bytes.limit() == bytes.capacity()) {
      fill();
    }
    return Encodings.ofNonAscii(bytes);
  }

  /** Fills the buffer, but stops at a line end so that a line typed or piped in is not held up. */
  private void fill() throws IOException {
    bytesBeforeBuffer += bytes.position();
    bytes.compact();
    while (!isDrained && bytes.hasRemaining()) {
      int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
      isDrained = count < 0;
      bytes.position(bytes.position() + Math.max(count, 0));
      if (count > 0 && bytes.get(bytes.position() - 1) == '\n') {
        break;
      }
    }
    bytes.flip();
  }

  private void countLines() {
    char[] array = chars.array();
    for (int i = 0; i < chars.limit(); i++) {
      if (array[i] == '\r' || (array[i] == '\n' && previous != '\r')) {
        line++;
      }
      previous = array[i];
    }
  }

  private BadInputException undecodable() {
    Charset charset = Objects.requireNonNull(decoder).charset();
    String expected = charset.name().replace("x-windows-949", "CP949");
    boolean isDefault = !isEncodingGiven && charset.equals(StandardCharsets.UTF_8);
    if (isDefault && Encodings.isBinary(bytes)) {
      return new BadInputException(name, "this is binary data of an unknown kind, not text");
    }
    return new BadInputException(
        name,
        line,
        "the bytes at offset "
            + (bytesBeforeBuffer + bytes.position())
            + " are not "
            + expected
            + (isDefault ? ", nor does the file read as UTF-16 or CP949" : "")
            + "; mend the file or name its encoding with --encoding");
  }

  private static BadInputException unreadable(String name, IOException cause) {
    return cause instanceof EOFException
        ? new BadInputException(name, "the compressed file is truncated")
        : new BadInputException(name, cause);
  }
}
