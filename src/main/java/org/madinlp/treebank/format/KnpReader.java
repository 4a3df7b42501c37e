package org.madinlp.treebank.format;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.madinlp.text.BadInputException;
import org.madinlp.text.LineReader;
import org.madinlp.text.Source;

/**
 * Reads the bunsetsu trees of a Japanese treebank in KNP format. Basic phrases, the types of arcs
 * and all other annotation are passed over.
 */
public final class KnpReader {
  private static final Pattern PHRASE =
      Pattern.compile("[*+] (?:\\d+ )?(-?\\d{1,9})[DPIA](?: .*)?", Pattern.DOTALL);

  /** Surface, reading and lemma; then a name and a number for each of four classes. */
  private static final Pattern MORPHEME =
      Pattern.compile(
          "\\S+ \\S+ (\\S+) (\\S+) \\d+ (\\S+) \\d+ \\S+ \\d+ (\\S+) \\d+(?: .*)?", Pattern.DOTALL);

  /** In an id line, this marks the content of a bracket that was cut out of the sentence before. */
  private static final String FRAGMENT = "括弧始:";

  private static final String NONE = "*";

  private final LineReader lines;
  private final List<List<Bunsetsu>> sentences = new ArrayList<>();
  private final List<List<Bunsetsu.JapaneseWord>> phrases = new ArrayList<>();
  private final List<Integer> heads = new ArrayList<>();
  private final List<Long> lineNumbers = new ArrayList<>();
  private boolean isFragment;
  private boolean isMalformed;
  private int fragmentCount;
  private int malformedCount;
  private long firstFaultLine;
  private String firstFault = "";

  private KnpReader(LineReader lines) {
    this.lines = lines;
  }

  /**
   * The sentences whose trees are well formed and head-final. Other trees, and fragments in
   * brackets, are skipped and counted in a warning.
   *
   * @throws BadInputException if the file cannot be read or has no such sentence
   */
  public static List<List<Bunsetsu>> read(Source source, Consumer<String> warnings) {
    try (LineReader lines = LineReader.open(source, null)) {
      KnpReader reader = new KnpReader(lines);
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        reader.take(line.replace("\\ ", "\\␣").trim());
      }
      return reader.finish(warnings);
    }
  }

  private void take(String line) {
    Matcher phrase = PHRASE.matcher(line);
    if (phrase.matches()) {
      if (line.startsWith("*")) {
        phrases.add(new ArrayList<>());
        heads.add(Integer.parseInt(phrase.group(1)) + 1);
        lineNumbers.add(lines.lineNumber());
      }
    } else if (line.equals("EOS")) {
      endSentence();
    } else if (line.startsWith("# S-ID")) {
      endUnclosedSentence();
      isFragment = line.contains(FRAGMENT);
    } else if (!line.isEmpty()) {
      takeMorpheme(line);
    }
  }

  private void takeMorpheme(String line) {
    Matcher cells = MORPHEME.matcher(Normalizer.normalize(line, Normalizer.Form.NFC));
    if (cells.matches() && !phrases.isEmpty()) {
      String subclass = cells.group(3).equals(NONE) ? "" : ":" + cells.group(3);
      String conjugation = cells.group(4).equals(NONE) ? "" : cells.group(4);
      phrases
          .get(phrases.size() - 1)
          .add(new Bunsetsu.JapaneseWord(cells.group(1), cells.group(2) + subclass, conjugation));
    } else if (!line.startsWith("#") && !line.startsWith("@ ")) { // JUMAN's other readings have @.
      fault("expected a bunsetsu line (* 2D) or one of its morphemes");
    }
  }

  private void endUnclosedSentence() {
    if (!phrases.isEmpty() || isMalformed) {
      fault("the sentence does not end with EOS");
      endSentence();
    }
  }

  private void endSentence() {
    List<Bunsetsu> sentence = new ArrayList<>();
    for (int i = 1; i <= phrases.size(); i++) {
      int head = heads.get(i - 1);
      if (i == phrases.size() ? head != 0 : head <= i || head > phrases.size()) {
        fault(
            lineNumbers.get(i - 1),
            "bunsetsu " + (i - 1) + " needs a later head, or -1 if it is the last");
      } else if (phrases.get(i - 1).isEmpty()) {
        fault(lineNumbers.get(i - 1), "bunsetsu " + (i - 1) + " has no morpheme");
      }
      sentence.add(new Bunsetsu(phrases.get(i - 1), head));
    }
    if (sentence.isEmpty()) {
      fault("the sentence has no bunsetsu");
    }
    if (isMalformed) {
      malformedCount++;
    } else if (isFragment) {
      fragmentCount++;
    } else {
      sentences.add(List.copyOf(sentence));
    }
    phrases.clear();
    heads.clear();
    lineNumbers.clear();
    isFragment = false;
    isMalformed = false;
  }

  private void fault(String cause) {
    fault(lines.lineNumber(), cause);
  }

  private void fault(long line, String cause) {
    isMalformed = true;
    if (firstFault.isEmpty()) {
      firstFault = cause;
      firstFaultLine = line;
    }
  }

  private List<List<Bunsetsu>> finish(Consumer<String> warnings) {
    endUnclosedSentence();
    if (sentences.isEmpty()) {
      throw firstFault.isEmpty()
          ? new BadInputException(lines.name(), "no sentence in KNP format")
          : new BadInputException(lines.name(), firstFaultLine, "no usable tree: " + firstFault);
    }
    if (malformedCount > 0) {
      warnings.accept(
          lines.name()
              + ": malformed trees skipped: "
              + malformedCount
              + "; the first at line "
              + firstFaultLine
              + ": "
              + firstFault);
    }
    if (fragmentCount > 0) {
      warnings.accept(lines.name() + ": fragments in brackets skipped: " + fragmentCount);
    }
    return List.copyOf(sentences);
  }
}
