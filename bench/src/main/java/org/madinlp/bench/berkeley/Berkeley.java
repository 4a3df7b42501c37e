package org.madinlp.bench.berkeley;

import edu.berkeley.nlp.PCFGLA.CoarseToFineMaxRuleParser;
import edu.berkeley.nlp.PCFGLA.GrammarTrainer;
import edu.berkeley.nlp.PCFGLA.ParserData;
import edu.berkeley.nlp.PCFGLA.TreeAnnotations;
import edu.berkeley.nlp.syntax.Tree;
import edu.berkeley.nlp.util.Numberer;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.madinlp.sentence.PhraseTree;

/**
 * The Berkeley parser with its default settings, on Sejong-style trees. It has no notion of words,
 * so the tag of a word's last morpheme is marked: it then knows all that Madi's parser does.
 */
final class Berkeley {
  /** Stands for the underscore, at which Berkeley would cut a function tag off. */
  private static final String SEPARATOR = "x";

  private final CoarseToFineMaxRuleParser parser;
  private final Set<List<List<PhraseTree>>> retried = new HashSet<>();

  Berkeley(Path grammar) {
    ParserData data = ParserData.Load(grammar.toString());
    Numberer.setNumberers(data.getNumbs());
    // The arguments that its own command line passes: max-rule decoding, with given tags.
    parser =
        new CoarseToFineMaxRuleParser(
            data.getGrammar(),
            data.getLexicon(),
            1.0,
            -1,
            false,
            false,
            false,
            false,
            false,
            true,
            true);
  }

  /** Trains in a JVM of its own, since the trainer ends with System.exit. */
  static Berkeley train(List<PhraseTree> trees, int cycles, Path folder)
      throws IOException, InterruptedException, URISyntaxException {
    Path treebank = folder.resolve("berkeley-train.penn");
    Path grammar = folder.resolve("berkeley.gr");
    Path log = folder.resolve("berkeley.log");
    Files.write(treebank, trees.stream().map(tree -> "( " + encode(tree) + " )").toList());
    Path jar =
        Path.of(GrammarTrainer.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:+UseSerialGC", "-Dfile.encoding=UTF-8", "-cp", jar.toString()));
    command.addAll(List.of(GrammarTrainer.class.getName(), "-treebank", "SINGLEFILE"));
    command.addAll(List.of("-path", treebank.toString(), "-out", grammar.toString()));
    command.addAll(List.of("-SMcycles", Integer.toString(cycles)));
    Process trainer =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    if (trainer.waitFor() != 0) {
      throw new IOException("the Berkeley trainer failed; see " + log);
    }
    return new Berkeley(grammar);
  }

  /** The tree over some words: with their tags, or else with its own, or else just the words. */
  PhraseTree parse(List<List<PhraseTree>> words) {
    List<PhraseTree> leaves = words.stream().flatMap(List::stream).toList();
    List<PhraseTree> marked = words.stream().flatMap(word -> mark(word).stream()).toList();
    List<String> forms = marked.stream().map(leaf -> PhraseTree.escape(leaf.form())).toList();
    List<String> tags = marked.stream().map(PhraseTree::label).toList();
    Tree<String> found = parser.getBestConstrainedParse(forms, tags, null);
    if (found.getChildren().isEmpty()) {
      retried.add(words);
      found = parser.getBestConstrainedParse(forms, null, null);
    }
    if (found.getChildren().isEmpty()) {
      return PhraseTree.of("S", words.stream().map(word -> PhraseTree.of("NP", word)).toList());
    }
    return decode(
        TreeAnnotations.unAnnotateTree(found, false).getChildren().get(0), leaves.iterator());
  }

  /** Whether these words have been parsed, and got no tree with the given tags. */
  boolean failedOn(List<List<PhraseTree>> words) {
    return retried.contains(words);
  }

  private static PhraseTree encode(PhraseTree phrase) {
    return PhraseTree.of(
        phrase.label().replace("_", SEPARATOR),
        phrase.isWord()
            ? mark(phrase.children())
            : phrase.children().stream().map(Berkeley::encode).toList());
  }

  /** The prefix keeps the tag NP apart from the phrase. */
  private static List<PhraseTree> mark(List<PhraseTree> word) {
    List<PhraseTree> marked = new ArrayList<>();
    for (PhraseTree leaf : word) {
      marked.add(
          leaf.withLabel((marked.size() == word.size() - 1 ? "last" : "inner") + leaf.label()));
    }
    return marked;
  }

  private static PhraseTree decode(Tree<String> node, Iterator<PhraseTree> leaves) {
    if (node.isPreTerminal()) {
      return leaves.next();
    }
    List<PhraseTree> children = new ArrayList<>();
    node.getChildren().forEach(child -> children.add(decode(child, leaves)));
    return PhraseTree.of(node.getLabel().replace(SEPARATOR, "_"), children);
  }
}
