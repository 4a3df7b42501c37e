package org.madinlp.models;

import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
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

  /** The same, for a loader whose result also depends on a setting, such as a scheme. */
  static <T> T get(Source source, Class<T> type, String setting, Function<Source, T> loader) {
    return get(List.of(source), type, setting, () -> loader.apply(source));
  }

  /** The same, for what is loaded from several sources. */
  static <T> T get(List<Source> sources, Class<T> type, String setting, Supplier<T> loader) {
    List<String> names = sources.stream().map(Source::name).toList();
    Entry entry = ENTRIES.computeIfAbsent(List.of(names, type, setting), k -> new Entry());
    return type.cast(entry.get(sources, loader));
  }

  private static final class Entry {
    private SoftReference<@Nullable Object> model = new SoftReference<>(null);
    private List<String> stamps = List.of();

    synchronized Object get(List<Source> sources, Supplier<?> loader) {
      List<String> current = sources.stream().map(Source::stamp).toList();
      Object loaded = model.get();
      if (loaded == null || !current.equals(stamps)) {
        loaded = loader.get();
        model = new SoftReference<>(loaded);
        stamps = current;
      }
      return loaded;
    }
  }
}
