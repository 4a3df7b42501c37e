package org.madinlp.treebank;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.madinlp.sentence.DependencyTree;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.Source;
import org.madinlp.treebank.convert.Conversion;
import org.madinlp.treebank.format.TreebankFormat;

/** Small treebanks, written with spaces for tabs. */
public final class TreebankSamples {
  /** Two sentences of KLUE-DP. */
  public static final String KLUE =
      """
      ## a-1\t누나(27)는 2.5km를 걸었다.
      1\t누나(27)는\t누나 ( 27 ) 는\tNNG+SS+SN+SS+JX\t3\tNP_SBJ
      2\t2.5km를\t2 . 5 km 를\tSN+SP+SN+SL+JKO\t3\tNP_OBJ
      3\t걸었다.\t걷 었 다 .\tVV+EP+EF+SF\t0\tVP

      ## a-2\t비가 왔다
      1\t비가\t비 가\tNNG+JKS\t2\tNP_SBJ
      2\t왔다\t오 았 다\tVV+EP+EF\t0\tVP

      """;

  /** CoNLL-U with every kind of line and every column in use. */
  public static final String CONLLU =
      tabbed(
          """
          # newdoc id = d
          # sent_id = b-1
          # text = We don't sing.
          1 We we PRON PRP Case=Nom 4 nsubj 4:nsubj _
          2-3 don't _ _ _ _ _ _ _ _
          2 do do AUX VBP Mood=Ind 4 aux 4:aux _
          3 n't not PART RB _ 4 advmod 4:advmod Note=short
          4 sing sing VERB VB _ 0 root 0:root SpaceAfter=No
          4.1 sing sing VERB VB _ _ _ 4:conj _
          5 . . PUNCT . _ 4 punct 4:punct _

          """);

  private TreebankSamples() {}

  /** The lines with tabs for spaces, except in comments. */
  public static String tabbed(String text) {
    return text.lines()
        .map(line -> (line.startsWith("#") ? line : line.replace(' ', '\t')) + "\n")
        .collect(Collectors.joining());
  }

  /** CoNLL-U from lines of form, lemma, UPOS, XPOS, head and relation, with no spacing stated. */
  public static String conllu(String words) {
    StringBuilder text = new StringBuilder();
    int id = 0;
    for (String line : words.lines().toList()) {
      String[] c = line.split(" ", -1);
      text.append(
          String.join("\t", "" + ++id, c[0], c[1], c[2], c[3], "_", c[4], c[5], "_", "_\n"));
    }
    return text.append('\n').toString();
  }

  public static List<Sentence> read(String text) {
    return read(text, new ArrayList<>());
  }

  static List<Sentence> read(String text, List<String> warnings) {
    return Treebanks.read(Source.ofText("bank", text), null, warnings::add);
  }

  public static String convert(
      String text, TreebankFormat format, Conversion.Conventions conventions) {
    StringBuilder out = new StringBuilder();
    new Conversion(format, conventions)
        .run(Source.ofText("bank", text), null, warning -> {}, out::append);
    return out.toString();
  }

  public static String arcs(DependencyTree tree) {
    return IntStream.rangeClosed(1, tree.size())
        .mapToObj(word -> tree.head(word) + ":" + tree.relation(word))
        .collect(Collectors.joining(" "));
  }
}
