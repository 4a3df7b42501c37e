package org.madinlp.learn;

import java.nio.ByteBuffer;
import java.util.List;

/** Writes the body of a model file. {@link ModelReader} has the mirror of each method. */
public final class ModelWriter {
  private ByteBuffer buffer = ByteBuffer.allocate(1 << 12);

  ModelWriter(byte[] magic) {
    buffer.put(magic);
  }

  public void writeInt(int value) {
    reserve(Integer.BYTES).putInt(value);
  }

  public void writeFloat(float value) {
    reserve(Float.BYTES).putFloat(value);
  }

  /** Writes UTF-16 units, so that even a lone surrogate comes back. */
  public void writeString(String value) {
    writeChars(value.toCharArray());
  }

  public void writeStrings(List<String> values) {
    writeInt(values.size());
    values.forEach(this::writeString);
  }

  public void writeBytes(byte[] values) {
    writeInt(values.length);
    reserve(values.length).put(values);
  }

  public void writeInts(int[] values) {
    writeInt(values.length);
    reserve(values.length * Integer.BYTES).asIntBuffer().put(values);
  }

  public void writeLongs(long[] values) {
    writeInt(values.length);
    reserve(values.length * Long.BYTES).asLongBuffer().put(values);
  }

  public void writeFloats(float[] values) {
    writeInt(values.length);
    reserve(values.length * Float.BYTES).asFloatBuffer().put(values);
  }

  public void writeShorts(short[] values) {
    writeInt(values.length);
    reserve(values.length * Short.BYTES).asShortBuffer().put(values);
  }

  public void writeChars(char[] values) {
    writeInt(values.length);
    reserve(values.length * Character.BYTES).asCharBuffer().put(values);
  }

  /** Writes weights in half the space, as 16-bit multiples of one step. */
  public void writeRoundedFloats(float[] values) {
    float largest = Float.MIN_NORMAL * Short.MAX_VALUE;
    for (float value : values) {
      largest = Math.max(largest, Math.abs(value));
    }
    float step = largest / Short.MAX_VALUE;
    short[] steps = new short[values.length];
    for (int i = 0; i < values.length; i++) {
      steps[i] = (short) Math.round(values[i] / step);
    }
    writeFloat(step);
    writeShorts(steps);
  }

  byte[] buffer() {
    return buffer.array();
  }

  int size() {
    return buffer.position();
  }

  private ByteBuffer reserve(int bytes) {
    if (buffer.remaining() < bytes) {
      buffer = ByteBuffer.allocate(buffer.capacity() * 2 + bytes).put(buffer.flip());
    }
    int start = buffer.position();
    return buffer.position(start + bytes).slice(start, bytes);
  }
}
