package org.madinlp.uima.cas;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.TypeSystem;
import org.jspecify.annotations.Nullable;
import org.madinlp.text.BadInputException;
import org.madinlp.text.LineReader;
import org.madinlp.text.Source;

/**
 * Picks an annotation's subtype by its tag, from a file in DKPro's mapping format. DKPro's own
 * MappingProvider cannot fall back from one key to another, nor name a bad line. Not thread-safe.
 */
final class TypeMapping {
  private static final String PACKAGE_KEY = "__META_TYPE_BASE__";
  private static final String ANY_TAG = "*";

  private record Entry(String type, long line) {}

  private final String file;
  private final String baseType;
  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private String typePackage = "";

  private final Map<String, Type> types = new HashMap<>();
  private @Nullable TypeSystem typeSystem;

  private TypeMapping(String file, String baseType) {
    this.file = file;
    this.baseType = baseType;
  }

  /** The mapping in a file, or if not enabled, the one that gives every tag the base type. */
  static TypeMapping load(Source source, String baseType, boolean enabled) {
    TypeMapping mapping = new TypeMapping(source.name(), baseType);
    if (enabled) {
      try (LineReader lines = LineReader.open(source, null)) {
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
          mapping.parse(line.strip(), lines);
        }
      }
    }
    return mapping;
  }

  /** The type for a tag, else for a coarser tag, else for the coarsest, else the file's default. */
  Type typeOf(TypeSystem system, String tag, String coarser, String coarsest) {
    if (!system.equals(typeSystem)) {
      resolve(system);
    }
    Type type = types.get(tag);
    type = type != null ? type : types.get(coarser);
    type = type != null ? type : types.get(coarsest);
    type = type != null ? type : types.get(ANY_TAG);
    return type != null ? type : system.getType(baseType);
  }

  private void parse(String line, LineReader lines) {
    if (line.isEmpty() || line.startsWith("#") || line.startsWith("!")) {
      return;
    }
    int equals = line.indexOf('=');
    if (equals <= 0) {
      throw lines.error("expected TAG=TYPE");
    }
    // As Java properties, DKPro's files escape the colon of nsubj:pass.
    String key = line.substring(0, equals).strip().replace("\\", "");
    String value = line.substring(equals + 1).strip();
    if (key.equals(PACKAGE_KEY)) {
      typePackage = value;
    } else if (key.equals("__META_REDIRECT__")) {
      throw lines.error("redirects are not followed; name " + value + " itself");
    } else if (!key.startsWith("__META_")) {
      entries.put(key, new Entry(value, lines.lineNumber()));
    }
  }

  private void resolve(TypeSystem system) {
    typeSystem = null;
    Type base = system.getType(baseType);
    entries.forEach(
        (tag, entry) -> {
          String name = entry.type().contains(".") ? entry.type() : typePackage + entry.type();
          Type type = system.getType(name);
          if (type == null || !system.subsumes(base, type)) {
            throw new BadInputException(
                file,
                entry.line(),
                "the CAS has no kind of " + base.getShortName() + " named " + name);
          }
          types.put(tag, type);
        });
    typeSystem = system;
  }
}
