package org.madinlp.dependency.triplet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.madinlp.sentence.DependencyTree;
import org.madinlp.sentence.EojeolArcs;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.Source;
import org.madinlp.treebank.Treebanks;
import org.madinlp.treebank.format.Bunsetsu;
import org.madinlp.treebank.format.KnpReader;

/** Small treebanks. The figures are those of Kanayama et al. (2014). */
public final class TripletSamples {
  /** Figure 1, attached and labelled as KLUE would. */
  public static final String FIGURE_1 =
      """
      1\t아내가\t아내 가\tNNG+JKS\t2\tNP_SBJ
      2\t산\t사 ㄴ\tVV+ETM\t5\tVP_MOD
      3\t프랑스의\t프랑스 의\tNNP+JKG\t5\tNP_MOD
      4\t여행\t여행\tNNG\t5\tNP
      5\t가방을\t가방 을\tNNG+JKO\t7\tNP_OBJ
      6\t친구에게\t친구 에게\tNNG+JKB\t7\tNP_AJT
      7\t보이고\t보이 고\tVV+EC\t8\tVP
      8\t싶다.\t싶 다 .\tVX+EF+SF\t0\tVP

      """;

  /** Figure 2, in KNP format. */
  public static final String FIGURE_2 =
      """
      # S-ID:1
      * 1D
      + 1D <rel type="ノ"/>
      妻 つま 妻 名詞 6 普通名詞 1 * 0 * 0 NIL
      が が が 助詞 9 格助詞 1 * 0 * 0 NIL
      * 3D
      買った かった 買う 動詞 2 * 0 子音動詞ワ行 12 タ形 10 NIL
      * 3D
      フランス ふらんす フランス 名詞 6 地名 4 * 0 * 0 NIL
      の の の 助詞 9 接続助詞 3 * 0 * 0 NIL
      * 5D
      旅行 りょこう 旅行 名詞 6 サ変名詞 2 * 0 * 0 NIL
      かばん かばん かばん 名詞 6 普通名詞 1 * 0 * 0 NIL
      を を を 助詞 9 格助詞 1 * 0 * 0 NIL
      * 5D
      友達 ともだち 友達 名詞 6 普通名詞 1 * 0 * 0 NIL
      に に に 助詞 9 格助詞 1 * 0 * 0 NIL
      * -1D
      見せ みせ 見せる 動詞 2 * 0 母音動詞 1 基本連用形 8 NIL
      たい たい たい 接尾辞 14 形容詞性述語接尾辞 5 イ形容詞アウオ段 18 基本形 2 NIL
      。 。 。 特殊 1 句点 1 * 0 * 0 NIL
      EOS
      """;

  private TripletSamples() {}

  static List<Sentence> read(String treebank) {
    return Treebanks.read(Source.ofText("sample", treebank), null, TripletSamples::refuse);
  }

  static Sentence figure1() {
    return read(FIGURE_1).get(0);
  }

  static TripletCorpus korean(String name, String treebank) {
    return TripletCorpus.korean(name, read(treebank), shippedRules(), TripletSamples::refuse);
  }

  static List<List<Bunsetsu>> japanese(String knp) {
    return KnpReader.read(Source.ofText("sample", knp), TripletSamples::refuse);
  }

  static CandidateRules shippedRules() {
    return CandidateRules.korean(CandidateRules.KOREAN);
  }

  static JapaneseTransfer shippedTransfer() {
    return JapaneseTransfer.load(CandidateRules.JAPANESE, JapaneseTransfer.MAPPING);
  }

  static List<Integer> heads(TripletParser parser, Sentence sentence) {
    DependencyTree tree = EojeolArcs.fold(parser.parse(sentence));
    return IntStream.rangeClosed(1, tree.size()).mapToObj(tree::head).toList();
  }

  static void refuse(String warning) {
    assertThat(warning).as("a warning").isNull();
  }
}
