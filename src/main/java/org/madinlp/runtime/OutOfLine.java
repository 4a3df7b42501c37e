package org.madinlp.runtime;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.function.Supplier;

/**
 * A call that the JIT does not inline, for a large and rarer path behind a hot one.
 *
 * <p>Java 17 inlines whatever has run a hundred times, and compiles the whole caller again each
 * time that a new branch is taken anywhere inside. A cache's lookup then carries all the code that
 * fills the cache, and the compiler is busy for a quarter of a minute. A library cannot set the
 * JVM's flags, but no call through a method handle is inlined unless the handle is a constant.
 */
public final class OutOfLine {
  /** In an array, so that it is no constant. */
  private static final MethodHandle[] GET = {get()};

  private OutOfLine() {}

  /** The result of some work. The call costs a few nanoseconds. */
  @SuppressWarnings("unchecked")
  public static <T> T call(Supplier<T> work) {
    try {
      return (T) GET[0].invokeExact(work);
    } catch (RuntimeException | Error e) {
      throw e;
    } catch (Throwable e) {
      throw new IllegalStateException(e);
    }
  }

  private static MethodHandle get() {
    try {
      return MethodHandles.publicLookup()
          .findVirtual(Supplier.class, "get", MethodType.methodType(Object.class));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Supplier has no get()", e);
    }
  }
}
