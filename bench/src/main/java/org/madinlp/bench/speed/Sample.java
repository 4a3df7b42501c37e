package org.madinlp.bench.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.madinlp.text.BadInputException;
import org.madinlp.text.LineReader;
import org.madinlp.text.Source;

/**
 * The text that every workload gets, in two files: a sentence a line, and a blank line after each
 * document. No sentence occurs twice, in one file or across both.
 *
 * @param eojeols how many the timed file has between spaces, whatever a workload makes of them
 */
record Sample(Path timed, Path warmUp, int sentences, long eojeols) {
  private static final int DOCUMENT_SENTENCES = 20;
  private static final Pattern SPACES = Pattern.compile("[\\p{IsWhite_Space}\\p{Cc}]+");

  /**
   * Takes the first distinct lines of some texts to time, and the next ones to warm up. The texts
   * take turns to give a document.
   */
  static Sample draw(List<Source> texts, int sentences, int warmUp, Path folder)
      throws IOException {
    int[] turns = new int[Math.addExact(sentences, warmUp)];
    Arrays.setAll(turns, line -> line / DOCUMENT_SENTENCES % texts.size());
    String[] drawn = new String[turns.length];
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < texts.size(); i++) {
      int text = i;
      int[] places = IntStream.range(0, turns.length).filter(at -> turns[at] == text).toArray();
      List<String> own = newLines(texts.get(text), places.length, seen);
      for (int line = 0; line < places.length; line++) {
        drawn[places[line]] = own.get(line);
      }
    }
    List<String> lines = List.of(drawn);
    Files.createDirectories(folder);
    Path others = write(lines.subList(sentences, lines.size()), folder.resolve("warm-up.txt"));
    return of(lines.subList(0, sentences), folder.resolve("timed.txt"), others);
  }

  /** The first tenth of the timed sentences, after the same warm-up. */
  Sample tenth() throws IOException {
    List<String> lines = read(timed).stream().flatMap(d -> d.sentences().stream()).toList();
    return of(lines.subList(0, (sentences + 9) / 10), timed.resolveSibling("tenth.txt"), warmUp);
  }

  private static Sample of(List<String> timed, Path file, Path warmUp) throws IOException {
    return new Sample(
        write(timed, file),
        warmUp,
        timed.size(),
        timed.stream().mapToLong(line -> 1 + line.chars().filter(c -> c == ' ').count()).sum());
  }

  /** The documents of either file. */
  static List<Document> read(Path file) throws IOException {
    return Pattern.compile("\n\n")
        .splitAsStream(Files.readString(file))
        .map(lines -> new Document(lines.replace('\n', ' '), lines.lines().toList()))
        .toList();
  }

  /** The same characters twice: as running text, and for tools that cannot find sentences. */
  record Document(String text, List<String> sentences) {}

  private static List<String> newLines(Source text, int count, Set<String> seen) {
    List<String> distinct = new ArrayList<>();
    try (LineReader lines = LineReader.open(text, null)) {
      for (String line; distinct.size() < count && (line = lines.readLine()) != null; ) {
        String sentence = SPACES.matcher(line).replaceAll(" ").strip();
        if (!sentence.isEmpty() && seen.add(sentence)) {
          distinct.add(sentence);
        }
      }
    }
    if (distinct.size() < count) {
      throw new BadInputException(
          text.name(),
          "has " + distinct.size() + " distinct lines, but timing and warm-up need " + count);
    }
    return distinct;
  }

  private static Path write(List<String> sentences, Path file) throws IOException {
    StringBuilder text = new StringBuilder();
    for (int i = 1; i <= sentences.size(); i++) {
      boolean endsDocument = i % DOCUMENT_SENTENCES == 0 || i == sentences.size();
      text.append(sentences.get(i - 1)).append(endsDocument ? "\n\n" : "\n");
    }
    return Files.writeString(file, text);
  }
}
