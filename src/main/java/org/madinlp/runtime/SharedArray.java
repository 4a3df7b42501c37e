package org.madinlp.runtime;

import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/**
 * An array through which threads hand each other values that no longer change. Its two fences do
 * what {@code AtomicReferenceArray} would, without the chain of calls that makes that slow until
 * the optimising compiler has run, and costly for it to compile.
 */
public final class SharedArray<T> {
  private final @Nullable Object[] values;

  public SharedArray(int size) {
    values = new Object[size];
  }

  /** The value at an index, or null if this thread has yet to see one. */
  @SuppressWarnings("unchecked")
  public @Nullable T get(int index) {
    Object value = values[index];
    VarHandle.acquireFence();
    return (T) value;
  }

  public void set(int index, @Nullable T value) {
    VarHandle.releaseFence();
    values[index] = value;
  }
}
