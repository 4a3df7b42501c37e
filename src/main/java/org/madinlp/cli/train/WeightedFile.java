package org.madinlp.cli.train;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.madinlp.cli.common.UsageException;

/** An argument of the form {@code [SCHEME=]FILE[@WEIGHT]}. */
record WeightedFile(String scheme, Path file, double weight) {
  private static final double MOST_WEIGHT = 1000;
  private static final Pattern FORM =
      Pattern.compile("(?s)(?:([a-z][a-z0-9-]*)=)?(.+?)(?:@(-?[0-9]*\\.?[0-9]+))?");

  /** The name of a file that exists is taken as it is, whatever signs it has. */
  static WeightedFile parse(String argument, String defaultScheme) {
    Matcher parts = FORM.matcher(argument);
    if (new File(argument).exists() || !parts.matches()) {
      return new WeightedFile(defaultScheme, path(argument), 1);
    }
    String scheme = parts.group(1) == null ? defaultScheme : parts.group(1);
    double weight = parts.group(3) == null ? 1 : Double.parseDouble(parts.group(3));
    if (weight <= 0 || weight > MOST_WEIGHT) {
      throw new UsageException(argument + ": a weight must be above 0 and at most 1000");
    }
    return new WeightedFile(scheme, path(parts.group(2)), weight);
  }

  private static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new UsageException(name + ": not a valid path");
    }
  }
}
