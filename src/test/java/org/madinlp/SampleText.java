package org.madinlp;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** As much different text as a test needs. */
public final class SampleText {
  private static final List<String> WORDS = words();

  private SampleText() {}

  /** The words of examples/news.txt, in an order that depends on the seed. */
  public static String shuffled(int seed) {
    List<String> words = new ArrayList<>(WORDS);
    Collections.shuffle(words, new Random(seed));
    return String.join(" ", words);
  }

  private static List<String> words() {
    try {
      return List.of(Files.readString(Path.of("examples/news.txt")).strip().split("\\s+", -1));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
