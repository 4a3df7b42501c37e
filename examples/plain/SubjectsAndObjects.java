package examples.plain;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.madinlp.Madi;
import org.madinlp.sentence.DependencyTree;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Token;

/** Prints each subject and object of a UTF-8 file with its predicate, in dictionary form. */
public final class SubjectsAndObjects {
  private SubjectsAndObjects() {}

  public static void main(String[] args) throws Exception {
    PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
    find(Files.readString(Path.of(args[0]))).forEach(out::println);
  }

  /** Lines such as {@code 책 NP_OBJ 읽다}. */
  public static List<String> find(String text) {
    Madi madi = Madi.builder().build();
    List<String> found = new ArrayList<>();
    for (Sentence sentence : madi.analyze(text)) {
      List<Token> tokens = sentence.tokens();
      DependencyTree tree = sentence.dependencies().orElseThrow();
      // As in CoNLL-U, a tree counts words from 1, and the head of its root is 0.
      for (int word = 1; word <= tree.size(); word++) {
        String relation = tree.relation(word);
        if (tree.head(word) != 0 && (relation.endsWith("_SBJ") || relation.endsWith("_OBJ"))) {
          Token head = tokens.get(tree.head(word) - 1);
          found.add(tokens.get(word - 1).lemma() + " " + relation + " " + head.lemma());
        }
      }
    }
    return found;
  }
}
