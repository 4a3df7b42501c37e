package org.madinlp.text;

import java.nio.charset.Charset;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads numbered lines, ended by LF, CR LF or CR, from a {@link TextReader}. Not thread-safe. */
@Internal
public final class LineReader implements AutoCloseable {
  /** The most characters that a line may have. */
  public static final int MAX_LINE_LENGTH = 1 << 20;

  private final String name;
  private final TextReader reader;
  private final char[] buffer = new char[1 << 13];
  private int position;
  private int limit;
  private long bufferOffset;
  private long lineOffset;
  private long lineNumber;
  private boolean isAfterReturn;

  /** Reads the rest of an open text, and closes it when it is closed. */
  public LineReader(TextReader reader) {
    this.name = reader.name();
    this.reader = reader;
  }

  /** Opens a source. A null encoding is detected. */
  public static LineReader open(Source source, @Nullable Charset encoding) {
    return new LineReader(TextReader.open(source, encoding));
  }

  /** Hands over each line of a source, and closes it. */
  public static void forEach(Source source, @Nullable Charset encoding, Consumer<String> action) {
    try (LineReader lines = open(source, encoding)) {
      for (String line; (line = lines.readLine()) != null; ) {
        action.accept(line);
      }
    }
  }

  /**
   * The next line without its end, or null after the last.
   *
   * @throws BadInputException if it cannot be decoded or is over {@link #MAX_LINE_LENGTH}
   */
  public @Nullable String readLine() {
    if (isAfterReturn) {
      skip('\n');
    }
    // Files that were joined with cat have a byte-order mark at each seam.
    skip('\uFEFF');
    if (!hasMore()) {
      return null;
    }
    lineNumber++;
    lineOffset = bufferOffset + position;
    StringBuilder line = new StringBuilder();
    do {
      int start = position;
      while (position < limit && buffer[position] != '\n' && buffer[position] != '\r') {
        position++;
      }
      line.append(buffer, start, position - start);
      if (line.length() > MAX_LINE_LENGTH) {
        throw error("the line is longer than the limit of " + MAX_LINE_LENGTH + " characters");
      }
    } while (position == limit && hasMore());
    isAfterReturn = position < limit && buffer[position++] == '\r';
    return line.toString();
  }

  /** The number of the line last read, from 1. */
  public long lineNumber() {
    return lineNumber;
  }

  /** Where the line last read starts in the decoded text, in UTF-16 units. */
  public long lineOffset() {
    return lineOffset;
  }

  /** The name of the source. */
  public String name() {
    return name;
  }

  /** An error on the line last read, for the caller to throw. */
  public BadInputException error(String cause) {
    return new BadInputException(name, lineNumber, cause);
  }

  @Override
  public void close() {
    reader.close();
  }

  private void skip(char c) {
    if (hasMore() && buffer[position] == c) {
      position++;
    }
  }

  private boolean hasMore() {
    if (position == limit) {
      bufferOffset += limit;
      position = 0;
      limit = Math.max(reader.read(buffer), 0);
    }
    return position < limit;
  }
}
