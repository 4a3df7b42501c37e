package org.madinlp.frames;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.madinlp.learn.Progress;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.Source;
import org.madinlp.treebank.Treebanks;

/** Sentences in a short notation, and frames from a small invented text. */
public final class ToyFrames {
  private ToyFrames() {}

  /**
   * A sentence of words like {@code 갔다=가/VV+았/EP+다/EF>0:VP}. Without {@code =} a word is spelled as
   * its morphemes, and without {@code >} it depends on the next.
   */
  public static Sentence sentence(String notation) {
    return Treebanks.read(Source.ofText("toy", klue(notation)), null, warning -> {}).get(0);
  }

  /** The same sentence as a block of a KLUE-DP file. */
  public static String klue(String notation) {
    String[] words = notation.split(" ", -1);
    StringBuilder rows = new StringBuilder();
    for (int i = 1; i <= words.length; i++) {
      String[] arc = words[i - 1].split("[>:]", -1);
      String analysis = arc[0].substring(arc[0].indexOf('=') + 1);
      String forms = analysis.replaceAll("/[A-Z]+", "").replace('+', ' ');
      String text = arc[0].contains("=") ? arc[0].split("=", -1)[0] : forms.replace(" ", "");
      String head = arc.length > 1 ? arc[1] : String.valueOf(i == words.length ? 0 : i + 1);
      String tags = analysis.replaceAll("[^+/]+/", "");
      String label = arc.length > 2 ? arc[2] : "VP";
      rows.append(String.join("\t", String.valueOf(i), text, forms, tags, head, label) + "\n");
    }
    return rows + "\n";
  }

  /** People drink and read; water flows; people live in houses; a book has a cover. */
  public static MinedText mined() {
    List<String> text = new ArrayList<>();
    for (String person : List.of("동생", "학생")) {
      add(text, 10, person + "/NNG+이/JKS 물/NNG+을/JKO 마시/VV+고/EC");
      add(text, 10, person + "/NNG+이/JKS 책/NNG+을/JKO 읽/VV+고/EC");
      add(text, 15, person + "/NNG+이/JKS 웃/VV+고/EC");
      add(text, 5, person + "/NNG+이/JKS 집/NNG+에/JKB 살/VV+고/EC");
      add(text, 10, person + "/NNG+의/JKG 친구/NNG+는/JX");
    }
    add(text, 60, "물/NNG+을/JKO 마시/VV+고/EC");
    add(text, 60, "책/NNG+을/JKO 읽/VV+고/EC");
    add(text, 60, "집/NNG+에/JKB 살/VV+고/EC");
    add(text, 30, "물/NNG+이/JKS 흐르/VV+고/EC");
    add(text, 30, "책/NNG+의/JKG 표지/NNG+는/JX");
    return mine(text);
  }

  public static CaseFrames frames() {
    return CaseFrameTrainer.train(
        mined(), MinedText.Method.PATTERNS, List.of(), 1, Progress.SILENT);
  }

  static void add(List<String> text, int times, String notation) {
    text.addAll(Collections.nCopies(times, notation));
  }

  static MinedText mine(List<String> notations) {
    MinedText mined = new MinedText();
    String treebank = notations.stream().map(ToyFrames::klue).collect(joining());
    Treebanks.read(Source.ofText("toy", treebank), null, warning -> {})
        .forEach(sentence -> mined.add(ExtractedStructures.in(sentence)));
    return mined;
  }

  /** As in {@code 읽다(NOM 동생이, ACC 책을)}. */
  public static String describe(Sentence sentence) {
    return sentence.predications().orElseThrow().stream()
        .map(
            predication ->
                predication.arguments().stream()
                    .map(a -> a.role() + " " + sentence.tokens().get(a.word() - 1).text())
                    .collect(joining(", ", predication.lemma() + "(", ")")))
        .collect(joining(" "));
  }
}
