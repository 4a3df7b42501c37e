package org.madinlp.bench.speed;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.zip.CRC32;
import org.madinlp.sentence.DependencyTree;
import org.madinlp.sentence.Eojeol;
import org.madinlp.sentence.EojeolArcs;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Source;
import org.madinlp.treebank.Treebanks;

/**
 * MaltParser over Nori's morphemes, with its default algorithm and features, and a linear model.
 */
final class Malt {
  private Malt() {}

  /** The six input columns of CoNLL-X, a row for each eojeol. */
  static String[] rows(List<Nori.Word> words) {
    String[] rows = new String[words.size()];
    for (int i = 0; i < rows.length; i++) {
      Nori.Word word = words.get(i);
      rows[i] = (i + 1) + "\t" + word.text() + "\t_\t_\t" + tag(word) + "\t_";
    }
    return rows;
  }

  /**
   * The first tag, and the last particle or ending. The default features read only a word and its
   * tag, and Nori's tags do not tell one particle from another.
   */
  private static String tag(Nori.Word word) {
    List<String> tags = word.tags();
    for (int i = tags.size() - 1; i > 0; i--) {
      if (tags.get(i).startsWith("J") || tags.get(i).startsWith("E")) {
        return tags.get(0) + "+" + word.forms().get(i);
      }
    }
    return tags.isEmpty() ? "_" : tags.get(0);
  }

  /** The model for a KLUE-DP file. It is trained unless the folder has one from the same rows. */
  static Path model(Path klue, Path folder, Jvms jvms) throws IOException, InterruptedException {
    Path rows = Files.writeString(folder.resolve("malt.conll"), trainingRows(klue));
    CRC32 checksum = new CRC32();
    checksum.update(Files.readAllBytes(rows));
    String name = "malt-" + Long.toHexString(checksum.getValue());
    Path model = folder.resolve(name + ".mco");
    if (!Files.exists(model)) {
      // Trained apart and then moved, so that an interrupted run leaves no model behind.
      Path training = Files.createTempDirectory(folder, "training");
      jvms.run(
          jvms.java(
                  "org.maltparser.Malt",
                  "-m",
                  "learn",
                  "-l",
                  "liblinear",
                  "-v",
                  "error",
                  "-c",
                  name,
                  "-i",
                  "../malt.conll")
              .directory(training.toFile()));
      Files.move(training.resolve(model.getFileName()), model, StandardCopyOption.ATOMIC_MOVE);
      Files.delete(training);
    }
    return model;
  }

  /** KLUE's trees over Nori's analysis, so that the parser is trained on what it will see. */
  private static String trainingRows(Path klue) throws IOException {
    Nori nori = new Nori();
    StringBuilder out = new StringBuilder();
    for (Sentence sentence : Treebanks.read(Source.of(klue), null, System.err::println)) {
      String text = sentence.eojeols().stream().map(Eojeol::text).collect(joining(" "));
      String[] rows = rows(nori.words(text));
      if (sentence.dependencies().isPresent() && rows.length == sentence.eojeols().size()) {
        DependencyTree tree = EojeolArcs.fold(sentence);
        for (int word = 1; word <= rows.length; word++) {
          out.append(rows[word - 1]).append('\t').append(tree.head(word));
          out.append('\t').append(tree.relation(word)).append("\t_\t_\n");
        }
        out.append('\n');
      }
    }
    if (out.isEmpty()) {
      throw new BadInputException(klue.toString(), "has no tree to train MaltParser on");
    }
    return out.toString();
  }
}
