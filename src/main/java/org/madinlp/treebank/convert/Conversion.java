package org.madinlp.treebank.convert;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.madinlp.sentence.DependencyTree;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Token;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Source;
import org.madinlp.treebank.SentenceBuilder;
import org.madinlp.treebank.Warnings;
import org.madinlp.treebank.format.ConlluWriter;
import org.madinlp.treebank.format.KlueWriter;
import org.madinlp.treebank.format.RawSentence;
import org.madinlp.treebank.format.RawSentenceReader;
import org.madinlp.treebank.format.TreebankFormat;
import org.madinlp.treebank.format.WordLine;

/**
 * Streams a treebank into another format or other conventions. Within one format, every comment
 * stays, and every column that the conventions do not change.
 *
 * @param format the format to write, or null for that of the input
 */
public record Conversion(@Nullable TreebankFormat format, Conventions conventions) {
  /** What becomes of the annotation. */
  public enum Conventions {
    /** It stays. */
    SAME,
    /** UD trees become KLUE's, by {@link HeadFinal}. */
    HEAD_FINAL,
    /** The 2018 KAIST trees become those of the current UD Korean-Kaist. */
    CURRENT_KAIST,
    /** The 2022 release of UD Korean-GSD becomes the current one. */
    CURRENT_GSD
  }

  /**
   * Hands the text of each converted sentence to the output.
   *
   * @throws BadInputException if a line is malformed
   */
  public void run(
      Source source,
      @Nullable Charset charset,
      Consumer<String> warnings,
      Consumer<String> output) {
    Warnings flaws = new Warnings(source.name(), warnings);
    SentenceBuilder builder = new SentenceBuilder(flaws);
    try (RawSentenceReader reader = RawSentenceReader.open(source, charset)) {
      long number = 0;
      for (RawSentence block; (block = reader.read()) != null; ) {
        StringBuilder text = new StringBuilder();
        append(text, block, builder, Long.toString(++number));
        output.accept(text.toString());
      }
      reader.trailingComments().forEach(comment -> output.accept(comment + "\n"));
    }
    flaws.summarize();
  }

  private void append(
      StringBuilder out, RawSentence block, SentenceBuilder builder, String defaultId) {
    boolean sameFormat = format == null || format == block.format();
    if (sameFormat && (conventions == Conventions.SAME || block.format() == TreebankFormat.KLUE)) {
      block.appendTo(out);
      return;
    }
    Sentence sentence = builder.build(block, 0);
    if (conventions == Conventions.HEAD_FINAL) {
      sentence = HeadFinal.convert(sentence);
    } else if (conventions != Conventions.SAME && sentence.dependencies().isPresent()) {
      block =
          mended(
              conventions == Conventions.CURRENT_KAIST
                  ? KaistUpdate.apply(block)
                  : Relabelling.GSD.apply(block),
              sentence.tokens());
      sentence = sameFormat ? sentence : builder.build(block, 0);
    }
    if (sameFormat) {
      boolean reanalysed = conventions == Conventions.HEAD_FINAL;
      withSpacing(reanalysed ? withAnalysis(block, sentence) : block, sentence).appendTo(out);
    } else if (format == TreebankFormat.KLUE) {
      KlueWriter.append(out, sentence, defaultId, false);
    } else {
      ConlluWriter.append(out, sentence, defaultId, false);
    }
  }

  private static RawSentence mended(RawSentence block, List<Token> tokens) {
    List<WordLine> rows = new ArrayList<>(block.rows());
    int[] heads = rows.stream().mapToInt(WordLine::head).toArray();
    String[] relations = rows.stream().map(WordLine::relation).toArray(String[]::new);
    String[] tags = rows.stream().map(WordLine::upos).toArray(String[]::new);
    UdRepair.mend(heads, relations, tags, word -> UdRules.hasEnding(tokens.get(word).morphemes()));
    for (int i = 0; i < rows.size(); i++) {
      rows.set(i, rows.get(i).withArc(heads[i], relations[i]).withUpos(tags[i]));
    }
    return block.withRows(rows);
  }

  private static RawSentence withAnalysis(RawSentence block, Sentence sentence) {
    DependencyTree tree = sentence.dependencies().orElse(null);
    List<WordLine> rows = new ArrayList<>();
    for (Token token : sentence.tokens()) {
      int word = rows.size() + 1;
      WordLine row = block.rows().get(word - 1);
      List<Morpheme> morphemes = token.morphemes();
      if (!morphemes.isEmpty()) {
        row =
            row.withMorphemes(
                morphemes.stream().map(Morpheme::form).collect(Collectors.joining("+")),
                morphemes.stream().map(m -> m.tag().name()).collect(Collectors.joining("+")));
      }
      rows.add(tree == null ? row : row.withArc(tree.head(word), tree.relation(word)));
    }
    return block.withRows(rows);
  }

  /** Records the text and the spacing that were restored for a sentence without them. */
  private static RawSentence withSpacing(RawSentence block, Sentence sentence) {
    if (block.comment("text").isPresent()) {
      return block;
    }
    List<Token> tokens = sentence.tokens();
    List<WordLine> rows = new ArrayList<>(block.rows());
    for (int i = 0; i + 1 < rows.size(); i++) {
      if (tokens.get(i).end() == tokens.get(i + 1).begin() && rows.get(i).spaceAfter()) {
        rows.set(i, rows.get(i).withAttribute("SpaceAfter", "No"));
      }
    }
    List<RawSentence.Aside> asides = new ArrayList<>(block.asides());
    long comments = asides.stream().takeWhile(a -> a.position() == 0 && a.isComment()).count();
    asides.add((int) comments, new RawSentence.Aside(0, "# text = " + sentence.text()));
    return new RawSentence(block.format(), rows, asides);
  }
}
