package org.madinlp.treebank;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.madinlp.sentence.DependencyTree;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Source;
import org.madinlp.treebank.format.RawSentence;
import org.madinlp.treebank.format.RawSentenceReader;
import org.madinlp.treebank.format.TreebankFormat;
import org.madinlp.treebank.format.WordLine;

/**
 * Streams the trees that a teacher has written in CoNLL-U, with its doubts. A word whose head is in
 * doubt has the likely heads and their probabilities in MISC, as in {@code Heads=3:0.70,5:0.28}.
 */
public final class ModelLabelledTrees {
  private static final Pattern HEAD = Pattern.compile("([0-9]{1,9}):([01](?:\\.[0-9]+)?)");

  private ModelLabelledTrees() {}

  /** The probability of a token's head. Tokens count from 1, and 0 is the root. */
  public record Arc(int dependent, int head, float probability) {}

  /**
   * Hands over each sentence that has a tree, with every likely arc. A token's arcs add up to 1.
   *
   * @throws BadInputException if a line is malformed, or no sentence has a tree
   */
  public static void forEach(
      Source source,
      @Nullable Charset charset,
      Consumer<String> report,
      BiConsumer<Sentence, List<Arc>> action) {
    Warnings warnings = new Warnings(source.name(), report);
    SentenceBuilder builder = new SentenceBuilder(warnings);
    boolean hasTree = false;
    try (RawSentenceReader blocks = RawSentenceReader.open(source, charset)) {
      for (RawSentence block; (block = blocks.read()) != null; ) {
        Sentence sentence = builder.build(block, 0);
        if (sentence.dependencies().isPresent()) {
          hasTree = true;
          action.accept(sentence, arcs(sentence, block, warnings));
        }
      }
    }
    warnings.summarize();
    if (!hasTree) {
      throw new BadInputException(source.name(), "no sentence has a dependency tree");
    }
  }

  private static List<Arc> arcs(Sentence sentence, RawSentence block, Warnings warnings) {
    DependencyTree tree = sentence.dependencies().orElseThrow();
    List<Arc> arcs = new ArrayList<>();
    for (int token = 1; token <= tree.size(); token++) {
      // The rows of KLUE's format are eojeols, and have no MISC.
      WordLine row = block.format() == TreebankFormat.CONLLU ? block.rows().get(token - 1) : null;
      String heads = row == null ? null : row.attribute("Heads").orElse(null);
      if (row == null || heads == null) {
        arcs.add(new Arc(token, tree.head(token), 1));
        continue;
      }
      List<Arc> likely = parse(token, heads, tree.size());
      float sum = (float) likely.stream().mapToDouble(Arc::probability).sum();
      if (sum == 0) {
        throw warnings.error(row, "Heads must list heads and probabilities, as in 3:0.7,5:0.3");
      }
      likely.forEach(arc -> arcs.add(new Arc(arc.dependent, arc.head, arc.probability / sum)));
    }
    return arcs;
  }

  /** None if any is malformed. */
  private static List<Arc> parse(int token, String heads, int size) {
    List<Arc> arcs = new ArrayList<>();
    for (String item : WordLine.split(heads, ',')) {
      Matcher parts = HEAD.matcher(item);
      int head = parts.matches() ? Integer.parseInt(parts.group(1)) : token;
      if (head == token || head > size) {
        return List.of();
      }
      arcs.add(new Arc(token, head, Float.parseFloat(parts.group(2))));
    }
    return arcs;
  }
}
