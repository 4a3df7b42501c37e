package org.madinlp.treebank.convert;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.madinlp.sentence.DependencyTree;

/** A word is written head/relation/tag, and a fourth part says that it has an ending. */
class UdRepairTest {
  @Test
  void leavesAValidTreeAlone() {
    String tree = "4/nsubj/NOUN 3/punct/PUNCT 1/conj/NOUN 0/root/VERB 4/aux/AUX 5/punct/PUNCT";
    assertThat(mended(tree)).isEqualTo(tree);
  }

  @Test
  void fitsEachRelationToItsTagAndDirection() {
    assertThat(mended("2/flat/PROPN 0/root/NOUN 2/cop/ADP 2/conj/PUNCT"))
        .isEqualTo("2/compound/PROPN 0/root/NOUN 2/cop/AUX 2/punct/PUNCT");
    assertThat(mended("4/advmod/NOUN 4/advmod/VERB 4/appos/NOUN 0/root/VERB"))
        .isEqualTo("4/obl/NOUN 4/advcl/VERB 4/dep/NOUN 0/root/VERB");
    assertThat(mended("0/root/PROPN 1/fixed/NOUN")).isEqualTo("0/root/PROPN 1/flat/NOUN");
  }

  @Test
  void takesDependentsAwayFromFunctionWords() {
    assertThat(mended("3/nsubj/NOUN 0/root/VERB 2/aux/AUX"))
        .isEqualTo("2/nsubj/NOUN 0/root/VERB 2/aux/AUX");
    assertThat(mended("3/det/DET 1/appos/NOUN 0/root/NOUN"))
        .isEqualTo("3/det/DET 3/dep/NOUN 0/root/NOUN");
  }

  @Test
  void keepsTheLastSubjectAndTheLastObject() {
    assertThat(mended("5/nsubj/NOUN 5/csubj/NOUN 5/obj/NOUN 5/obj/NOUN 0/root/VERB"))
        .isEqualTo("5/nsubj:outer/NOUN 5/csubj/NOUN 5/dep/NOUN 5/obj/NOUN 0/root/VERB");
  }

  @Test
  void leavesAnObliqueOnlyToAPredicate() {
    assertThat(mended("2/obl/ADV 3/obj/NOUN 0/root/VERB"))
        .isEqualTo("2/nmod/ADV 3/obj/NOUN 0/root/VERB");
    assertThat(mended("2/obl/ADV 3/obj/NOUN/ending 0/root/VERB"))
        .isEqualTo("2/obl/ADV 3/obj/VERB 0/root/VERB");
    String withCopula = "2/obl/ADV 4/obj/NOUN 2/cop/AUX 0/root/VERB";
    assertThat(mended(withCopula)).isEqualTo(withCopula);
  }

  @Test
  void movesACrossingMarkAsLittleAsItCan() {
    assertThat(mended("3/nmod/NOUN 4/punct/PUNCT 4/nsubj/NOUN 0/root/VERB 1/punct/PUNCT"))
        .isEqualTo("3/nmod/NOUN 3/punct/PUNCT 4/nsubj/NOUN 0/root/VERB 4/punct/PUNCT");
  }

  @Test
  void anyTreeStaysATreeAndNoMarkSpansAStranger() {
    List<String> relations = List.of("punct", "punct", "nsubj", "obj", "conj", "aux", "fixed");
    List<String> tags = List.of("PUNCT", "PUNCT", "NOUN", "PROPN", "AUX");
    Random random = new Random(1);
    for (int trial = 0; trial < 3000; trial++) {
      int size = 1 + random.nextInt(12);
      int[] heads = randomTree(size, random);
      String[] labels = new String[size];
      String[] upos = new String[size];
      Arrays.setAll(labels, i -> heads[i] == 0 ? "root" : pick(relations, random));
      Arrays.setAll(upos, i -> pick(tags, random));
      UdRepair.mend(heads, labels, upos, word -> false);
      DependencyTree tree = DependencyTree.of(heads, List.of(labels));
      for (int word = 1; word <= size; word++) {
        int head = tree.head(word);
        if (head != 0) {
          assertThat(UdRules.allows(tree.relation(word), upos[word - 1], head > word)).isTrue();
          assertThat(UdRules.mayGovern(tree.relation(head), tree.relation(word))).isTrue();
        }
        if (tree.relation(word).equals("punct")) {
          assertThat(IntStream.range(Math.min(word, head), Math.max(word, head)))
              .allMatch(between -> isUnder(tree, between, head));
        }
      }
    }
  }

  private static boolean isUnder(DependencyTree tree, int word, int head) {
    return word == head || (word != 0 && isUnder(tree, tree.head(word), head));
  }

  private static int[] randomTree(int size, Random random) {
    int[] order = random.ints(1, size + 1).distinct().limit(size).toArray();
    int[] heads = new int[size];
    for (int i = 1; i < size; i++) {
      heads[order[i] - 1] = order[random.nextInt(i)];
    }
    return heads;
  }

  private static String pick(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static String mended(String tree) {
    List<String[]> words = Arrays.stream(tree.split(" ", -1)).map(w -> w.split("/", -1)).toList();
    int[] heads = words.stream().mapToInt(word -> Integer.parseInt(word[0])).toArray();
    String[] relations = words.stream().map(word -> word[1]).toArray(String[]::new);
    String[] tags = words.stream().map(word -> word[2]).toArray(String[]::new);
    UdRepair.mend(heads, relations, tags, word -> words.get(word).length > 3);
    return IntStream.range(0, heads.length)
        .mapToObj(i -> heads[i] + "/" + relations[i] + "/" + tags[i])
        .collect(Collectors.joining(" "));
  }
}
