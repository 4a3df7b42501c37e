package org.madinlp.bench.speed;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * What {@code madi analyze --until morph} would be with Nori: from a {@link Sample} file to
 * CoNLL-U. It uses nothing of Madi, and no lambda or string concatenation, which delay the start.
 */
public final class NoriCommand {
  private NoriCommand() {}

  public static void main(String[] args) throws IOException {
    Nori nori = new Nori();
    StringBuilder block = new StringBuilder();
    try (BufferedReader in = Files.newBufferedReader(Path.of(args[0]));
        OutputStream out =
            new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16)) {
      int number = 0;
      for (String line; (line = in.readLine()) != null; ) {
        if (!line.isEmpty()) {
          block.setLength(0);
          block.append("# sent_id = ").append(++number).append("\n# text = ").append(line);
          appendRows(block.append('\n'), nori.words(line));
          out.write(block.append('\n').toString().getBytes(UTF_8));
        }
      }
    }
  }

  static void appendRows(StringBuilder out, List<Nori.Word> words) {
    int number = 0;
    for (Nori.Word word : words) {
      out.append(++number).append('\t').append(word.text()).append('\t');
      appendJoined(out, word.forms()).append("\t_\t");
      appendJoined(out, word.tags()).append("\t_\t_\t_\t_\t_\n");
    }
  }

  private static StringBuilder appendJoined(StringBuilder out, List<String> parts) {
    for (int i = 0; i < parts.size(); i++) {
      (i == 0 ? out : out.append('+')).append(parts.get(i));
    }
    return parts.isEmpty() ? out.append('_') : out;
  }
}
