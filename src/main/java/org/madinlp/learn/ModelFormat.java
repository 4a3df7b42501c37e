package org.madinlp.learn;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.zip.CRC32;
import org.madinlp.text.AtomicFile;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Source;

/**
 * One kind of model file. Every kind has the same frame, big-endian: the magic number, the kind,
 * the format version, the body, and a CRC-32 of all that.
 *
 * @param kind what the file holds, as errors name it
 * @param version the version that is written, and the newest that is read
 */
public record ModelFormat(String kind, int version) {
  private static final int LARGEST_AT_ONCE = 1 << 26;
  private static final byte[] MAGIC = {(byte) 0x89, 'M', 'A', 'D', 'I', '\r', '\n', 0x1a};

  /** Writes a model atomically. */
  public void write(Path file, Consumer<ModelWriter> body) {
    ModelWriter writer = new ModelWriter(MAGIC);
    writer.writeString(kind);
    writer.writeInt(version);
    body.accept(writer);
    writer.writeInt(checksum(writer.buffer(), writer.size()));
    AtomicFile.write(file, out -> out.write(writer.buffer(), 0, writer.size()));
  }

  /**
   * Reads a model.
   *
   * @throws BadInputException if it is missing, damaged, of another kind, or too new
   */
  public <T> T read(Source source, Function<ModelReader, T> body) {
    ModelReader reader = open(source);
    String found = reader.readString();
    if (!found.equals(kind)) {
      throw new BadInputException(
          source.name(), "wrong kind of model: expected " + kind + ", found " + found);
    }
    int foundVersion = reader.readVersion();
    if (foundVersion < 1 || foundVersion > version) {
      throw new BadInputException(
          source.name(),
          "model format " + foundVersion + " needs a newer Madi; this one reads up to " + version);
    }
    try {
      T model = body.apply(reader);
      reader.require(reader.atEnd(), "bytes after its end");
      return model;
    } catch (IndexOutOfBoundsException | IllegalArgumentException | NegativeArraySizeException e) {
      throw reader.damaged("its parts do not fit together");
    }
  }

  /** The kind of the model in a file, for callers that accept several. */
  public static String kindOf(Source source) {
    try (InputStream in = source.open()) {
      requireMagic(source, in);
      return new ModelReader(source.name(), ByteBuffer.wrap(in.readNBytes(256))).readString();
    } catch (IOException e) {
      throw new BadInputException(source.name(), e);
    }
  }

  /** Files and jar entries know their size, which saves gathering megabytes in small pieces. */
  private static byte[] readAll(InputStream in) throws IOException {
    byte[] expected = new byte[expectedSize(in)];
    int count = in.readNBytes(expected, 0, expected.length);
    byte[] rest = in.readAllBytes();
    if (count == expected.length && rest.length == 0) {
      return expected;
    }
    byte[] all = Arrays.copyOf(expected, count + rest.length);
    System.arraycopy(rest, 0, all, count, rest.length);
    return all;
  }

  private static int expectedSize(InputStream in) {
    try {
      return Math.min(in.available(), LARGEST_AT_ONCE);
    } catch (IOException e) {
      return 0; // A pipe that was opened as a file cannot say.
    }
  }

  private static ModelReader open(Source source) {
    byte[] bytes;
    try (InputStream in = source.open()) {
      requireMagic(source, in);
      bytes = readAll(in);
    } catch (IOException e) {
      throw new BadInputException(source.name(), e);
    }
    int length = bytes.length - Integer.BYTES;
    CRC32 crc = new CRC32();
    crc.update(MAGIC);
    crc.update(bytes, 0, Math.max(length, 0));
    if (length < 0 || ByteBuffer.wrap(bytes).getInt(length) != (int) crc.getValue()) {
      throw new BadInputException(
          source.name(), "the model is truncated or damaged (bad checksum)");
    }
    return new ModelReader(source.name(), ByteBuffer.wrap(bytes, 0, length));
  }

  private static void requireMagic(Source source, InputStream in) throws IOException {
    if (!Arrays.equals(in.readNBytes(MAGIC.length), MAGIC)) {
      throw new BadInputException(source.name(), "not a Madi model file");
    }
  }

  private static int checksum(byte[] bytes, int length) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
  }
}
