package org.madinlp.learn;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.madinlp.text.BadInputException;

/** Reads the body of a model file. No length is trusted beyond the bytes that are left. */
public final class ModelReader {
  private final String name;
  private final ByteBuffer buffer;
  private int version;

  ModelReader(String name, ByteBuffer buffer) {
    this.name = name;
    this.buffer = buffer;
  }

  /** The format version of the file. */
  public int version() {
    return version;
  }

  int readVersion() {
    version = readInt();
    return version;
  }

  public int readInt() {
    require(buffer.remaining() >= Integer.BYTES, "it ends early");
    return buffer.getInt();
  }

  public float readFloat() {
    return Float.intBitsToFloat(readInt());
  }

  /** Reads the number of items that follow, each of at least the given size. */
  public int readCount(int bytesEach) {
    int count = readInt();
    require(count >= 0 && (long) count * bytesEach <= buffer.remaining(), "it ends early");
    return count;
  }

  public String readString() {
    // A view of the buffer would cost more than the few characters of most strings.
    char[] letters = new char[readCount(Character.BYTES)];
    byte[] bytes = buffer.array();
    int at = buffer.arrayOffset() + buffer.position();
    for (int i = 0; i < letters.length; i++, at += Character.BYTES) {
      letters[i] = (char) (bytes[at] << Byte.SIZE | (bytes[at + 1] & 0xff));
    }
    buffer.position(at - buffer.arrayOffset());
    return new String(letters);
  }

  public List<String> readStrings() {
    int count = readCount(Integer.BYTES);
    List<String> values = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      values.add(readString());
    }
    return values;
  }

  public byte[] readBytes() {
    byte[] values = new byte[readCount(1)];
    buffer.get(values);
    return values;
  }

  public int[] readInts() {
    int[] values = new int[readCount(Integer.BYTES)];
    take(values.length * Integer.BYTES).asIntBuffer().get(values);
    return values;
  }

  public long[] readLongs() {
    long[] values = new long[readCount(Long.BYTES)];
    take(values.length * Long.BYTES).asLongBuffer().get(values);
    return values;
  }

  public float[] readFloats() {
    float[] values = new float[readCount(Float.BYTES)];
    take(values.length * Float.BYTES).asFloatBuffer().get(values);
    return values;
  }

  public short[] readShorts() {
    short[] values = new short[readCount(Short.BYTES)];
    take(values.length * Short.BYTES).asShortBuffer().get(values);
    return values;
  }

  public char[] readChars() {
    char[] values = new char[readCount(Character.BYTES)];
    take(values.length * Character.BYTES).asCharBuffer().get(values);
    return values;
  }

  public float[] readRoundedFloats() {
    float step = readFloat();
    short[] steps = readShorts();
    float[] values = new float[steps.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = steps[i] * step;
    }
    return values;
  }

  /** Refuses the file, naming the fault, unless the condition holds. */
  public void require(boolean condition, String fault) {
    if (!condition) {
      throw damaged(fault);
    }
  }

  BadInputException damaged(String fault) {
    return new BadInputException(name, "the model is damaged: " + fault);
  }

  public boolean atEnd() {
    return !buffer.hasRemaining();
  }

  private ByteBuffer take(int bytes) {
    int start = buffer.position();
    return buffer.position(start + bytes).slice(start, bytes);
  }
}
