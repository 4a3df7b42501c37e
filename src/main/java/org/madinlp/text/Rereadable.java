package org.madinlp.text;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Lets the start of a pipe be looked at before it is read: a source that opens twice. */
@Internal
public final class Rereadable implements Source.Opener {
  private final Source source;
  private @Nullable InputStream opened;

  private Rereadable(Source source) {
    this.source = source;
  }

  /** What the first reader takes is kept for the second, which streams the rest. */
  public static Source twice(Source source) {
    return new Source(source.name(), new Rereadable(source));
  }

  @Override
  public InputStream open() throws IOException {
    if (opened != null) {
      opened.reset();
      opened.mark(0);
      return opened;
    }
    opened = new BufferedInputStream(source.open());
    opened.mark(Integer.MAX_VALUE);
    return new FilterInputStream(opened) {
      @Override
      public boolean markSupported() {
        return false;
      }

      @Override
      public void close() {}
    };
  }

  /** A source that opens any number of times, even if the file is a pipe. It is read at once. */
  public static Source inMemory(Path file) {
    try {
      byte[] bytes = Files.readAllBytes(file);
      return new Source(file.toString(), () -> new ByteArrayInputStream(bytes));
    } catch (IOException e) {
      throw new BadInputException(file.toString(), e);
    }
  }
}
