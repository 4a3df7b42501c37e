package org.madinlp.models;

import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.madinlp.text.Source;

/**
 * Keeps one copy of each model for all pipelines and engines. Different models load side by side. A
 * file that has changed is read anew, and a model that nobody uses gives way when memory is short.
 */
public final class ModelCache {
  private static final Map<List<Object>, Entry> ENTRIES = new ConcurrentHashMap<>();

  private ModelCache() {}

  /** The model of a type at a source's location, loaded by the first caller. */
  public static <T> T get(Source source, Class<T> type, Function<Source, T> loader) {
    return get(source, type, "", loader);
  }

  /** The same, for a loader whose result also depends on a setting, such as an encoding. */
  static <T> T get(Source source, Class<T> type, String setting, Function<Source, T> loader) {
    Entry entry = ENTRIES.computeIfAbsent(List.of(source.name(), type, setting), k -> new Entry());
    return type.cast(entry.get(source, loader));
  }

  private static final class Entry {
    private SoftReference<@Nullable Object> model = new SoftReference<>(null);
    private String stamp = "";

    synchronized Object get(Source source, Function<Source, ?> loader) {
      String current = source.stamp();
      Object loaded = model.get();
      if (loaded == null || !current.equals(stamp)) {
        loaded = loader.apply(source);
        model = new SoftReference<>(loaded);
        stamp = current;
      }
      return loaded;
    }
  }
}
