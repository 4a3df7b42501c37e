package org.madinlp.format.batch;

import org.madinlp.text.BadInputException;
import org.madinlp.text.TextReader;

/**
 * Refuses a document that is to be held whole and is too long for the heap. Finding that out by
 * running out of memory would take long, and harm whichever thread asked last.
 *
 * @param advice what to do besides giving Java more
 */
record HeapLimit(int bytesPerCharacter, String advice) {
  /** So short a document is not worth a collection to measure the room. */
  private static final int ALWAYS_FITS = 1 << 14;

  /** A collector that is left less than the rest does nothing but collect. */
  private static final double USABLE_SHARE = 0.85;

  /** Measured once, when the models are loaded and no long document has been read. */
  private static final class Room {
    static final long BYTES = measure();

    private static long measure() {
      Runtime runtime = Runtime.getRuntime();
      runtime.gc();
      return (long) (USABLE_SHARE * runtime.maxMemory())
          - runtime.totalMemory()
          + runtime.freeMemory();
    }
  }

  /** The rest of a text, of which no more is read than would fit. */
  String read(TextReader text) {
    String whole = text.readUpTo(ALWAYS_FITS + 1);
    if (whole.length() > ALWAYS_FITS) {
      whole += text.readUpTo(Math.min(longest(), TextReader.MAX_DOCUMENT_LENGTH) - ALWAYS_FITS);
    }
    require(text.name(), whole.length());
    return whole;
  }

  void require(String name, int length) {
    TextReader.requireHoldable(name, length);
    if (length > ALWAYS_FITS && length > longest()) {
      throw new BadInputException(
          name,
          "too long to hold whole: the heap has room for about "
              + longest() / 1000 * 1000
              + " characters; give Java more, as with JAVA_OPTS=-Xmx4g, or "
              + advice);
    }
  }

  private int longest() {
    return (int) Math.min(Math.max(Room.BYTES / bytesPerCharacter, ALWAYS_FITS), Integer.MAX_VALUE);
  }
}
