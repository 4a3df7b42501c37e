package org.madinlp.models;

import java.io.Serializable;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a user chose for each {@link PipelineOption}. The builders, the command line and the Spark
 * job all fill one, and {@code Madi.Builder} makes the pipeline from it. Not thread-safe.
 */
public final class PipelineOptions implements Serializable {
  private static final long serialVersionUID = 1;

  // Strings in plain collections, which both of Spark's serialisers can copy.
  private final Map<PipelineOption, List<String>> values = new HashMap<>();
  private final Map<String, String> encodingByLocation = new HashMap<>();

  /** Replaces an option's value with a string, a boolean or an enum constant. */
  public PipelineOptions set(PipelineOption option, Object value) {
    String text = value instanceof Enum<?> constant ? constant.name() : value.toString();
    values.put(option, new ArrayList<>(List.of(text)));
    return this;
  }

  /** Adds to an option that may have several values. */
  public PipelineOptions add(PipelineOption option, String value) {
    Objects.requireNonNull(value);
    values.computeIfAbsent(option, unused -> new ArrayList<>()).add(value);
    return this;
  }

  /** Names the encoding of the text file at a location. Null has it detected, as is the default. */
  public PipelineOptions setEncoding(String location, @Nullable Charset encoding) {
    if (encoding == null) {
      encodingByLocation.remove(location);
    } else {
      encodingByLocation.put(location, encoding.name());
    }
    return this;
  }

  /** The value, or null if the user left the default. */
  public @Nullable String get(PipelineOption option) {
    List<String> given = all(option);
    return given.isEmpty() ? null : given.get(0);
  }

  public <E extends Enum<E>> E get(PipelineOption option, E byDefault) {
    String name = get(option);
    return name == null ? byDefault : Enum.valueOf(byDefault.getDeclaringClass(), name);
  }

  public boolean isOn(PipelineOption option, boolean byDefault) {
    String value = get(option);
    return value == null ? byDefault : Boolean.parseBoolean(value);
  }

  public List<String> all(PipelineOption option) {
    return Collections.unmodifiableList(values.getOrDefault(option, List.of()));
  }

  public @Nullable Charset encodingOf(String location) {
    String name = encodingByLocation.get(location);
    return name == null ? null : Charset.forName(name);
  }

  public boolean wantsPhrases() {
    return get(PipelineOption.CONSTITUENCY) != null
        || get(PipelineOption.CONSTITUENCY_MODEL) != null
        || wantsNullSubjects();
  }

  public boolean wantsNullSubjects() {
    return isOn(PipelineOption.NULL_SUBJECTS, false);
  }

  /** A model of the user's asks for entities, unless they were turned off. */
  public boolean wantsEntities() {
    return isOn(PipelineOption.ENTITIES, get(PipelineOption.ENTITY_MODEL) != null);
  }

  public boolean wantsNounPhrases() {
    return isOn(PipelineOption.NOUN_PHRASES, false);
  }

  /** The locations of the user's dictionaries and models. */
  public List<String> locations() {
    return Stream.of(PipelineOption.values())
        .filter(PipelineOption::namesFiles)
        .flatMap(option -> all(option).stream())
        .distinct()
        .toList();
  }

  public PipelineOptions copy() {
    return relocated(location -> location);
  }

  /** A copy that finds each of the {@link #locations} somewhere else. */
  public PipelineOptions relocated(UnaryOperator<String> move) {
    PipelineOptions copy = new PipelineOptions();
    values.forEach(
        (option, given) ->
            given.forEach(
                value -> copy.add(option, option.namesFiles() ? move.apply(value) : value)));
    encodingByLocation.forEach((at, name) -> copy.encodingByLocation.put(move.apply(at), name));
    return copy;
  }
}
