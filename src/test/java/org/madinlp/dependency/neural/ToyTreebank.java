package org.madinlp.dependency.neural;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.Source;
import org.madinlp.treebank.Treebanks;

/** Generated CoNLL-U with UD's relations, some of which point left. */
public final class ToyTreebank {
  private static final List<String> NOUNS = List.of("동생", "학생", "사람", "손님", "가방", "수박");
  private static final List<String> VERBS = List.of("찾", "잡", "받");

  private final StringBuilder text = new StringBuilder();
  private final Random random;
  private int word;

  private ToyTreebank(long seed) {
    random = new Random(seed);
  }

  public static String conllu(int sentences, long seed) {
    ToyTreebank treebank = new ToyTreebank(seed);
    for (int i = 0; i < sentences; i++) {
      treebank.addSentence();
    }
    return treebank.text.toString();
  }

  static List<Sentence> read(String conllu) {
    List<String> warnings = new ArrayList<>();
    List<Sentence> sentences = Treebanks.read(Source.ofText("toy", conllu), null, warnings::add);
    if (!warnings.isEmpty()) {
      throw new AssertionError(warnings);
    }
    return sentences;
  }

  private void addSentence() {
    word = 0;
    boolean hasAdjective = random.nextBoolean();
    boolean hasConjunct = random.nextBoolean();
    int verb = 3 + (hasAdjective ? 1 : 0) + (hasConjunct ? 1 : 0);
    if (hasConjunct) {
      add(pick(NOUNS) + "+과", "NOUN", "NNG+JC", verb, "nsubj");
    }
    add(
        pick(NOUNS) + "+이",
        "NOUN",
        "NNG+JKS",
        hasConjunct ? 1 : verb,
        hasConjunct ? "conj" : "nsubj");
    if (hasAdjective) {
      add("작+은", "ADJ", "VA+ETM", verb - 1, "amod");
    }
    add(pick(NOUNS) + "+을", "NOUN", "NNG+JKO", verb, "obj");
    add(pick(VERBS) + "+는다", "VERB", "VV+EF", 0, "root");
    add(".", "PUNCT", "SF", verb, "punct");
    text.append('\n');
  }

  private void add(String morphemes, String upos, String tags, int head, String relation) {
    String form = morphemes.replace("+", "");
    String space = head == 0 ? "SpaceAfter=No" : "_";
    text.append(
        String.join(
            "\t", "" + ++word, form, morphemes, upos, tags, "_", "" + head, relation, "_", space));
    text.append('\n');
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
