package org.madinlp.uima.cas;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.uima.util.Logger;
import org.jspecify.annotations.Nullable;
import org.madinlp.models.Models;
import org.madinlp.models.PipelineOption;
import org.madinlp.models.PipelineOptions;
import org.madinlp.morph.user.UserDictionary;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Source;

/** Turns the strings of a descriptor into values, with errors that name the parameter. */
public final class Parameters {
  private Parameters() {}

  static Source source(@Nullable String location, Source otherwise) {
    return location == null ? otherwise : Source.at(location);
  }

  public static <E extends Enum<E>> E choice(String parameter, String value, Class<E> type) {
    for (E constant : type.getEnumConstants()) {
      if (name(constant).equalsIgnoreCase(value)) {
        return constant;
      }
    }
    throw new BadInputException(
        parameter
            + " must be one of "
            + Arrays.stream(type.getEnumConstants()).map(Parameters::name).toList()
            + ", not "
            + value);
  }

  /** The dictionaries of both parameters as one, whose warnings go to the engine's log. */
  public static UserDictionary dictionary(
      @Nullable String location, String @Nullable [] more, @Nullable String encoding, Logger log) {
    Charset charset = charset(encoding);
    PipelineOptions options = new PipelineOptions();
    Stream.concat(Stream.ofNullable(location), Stream.ofNullable(more).flatMap(Arrays::stream))
        .forEach(at -> options.add(PipelineOption.USER_DICTIONARY, at).setEncoding(at, charset));
    UserDictionary dictionary = Models.dictionary(options);
    dictionary.warnings().forEach(log::warn);
    return dictionary;
  }

  private static @Nullable Charset charset(@Nullable String name) {
    try {
      return name == null ? null : Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new BadInputException("userDictionaryEncoding names no known encoding: " + name);
    }
  }

  private static String name(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
