package org.madinlp.dependency.triplet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.madinlp.dependency.triplet.Condition.Bond;
import org.madinlp.dependency.triplet.Condition.Site;
import org.madinlp.learn.ModelReader;
import org.madinlp.learn.ModelWriter;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Source;
import org.madinlp.text.Table;

/**
 * The grammar that says which later words a word may modify (sections 4.1 and 5.2). Its file format
 * is described in docs/papers/triplet-parser.md. Immutable.
 */
public final class CandidateRules {
  /** The shipped rules for Sejong-tagged eojeols. */
  public static final Source KOREAN = Source.shipped("dependency/triplet/korean-rules.tsv");

  /** The shipped rules for JUMAN-tagged bunsetsu. */
  public static final Source JAPANESE = Source.shipped("dependency/triplet/japanese-rules.tsv");

  private final List<Table.Row> rows;
  private final List<CandidateRule> bonding = new ArrayList<>();
  private final List<CandidateRule> pairing = new ArrayList<>();

  private CandidateRules(List<Table.Row> rows, TagSet language) {
    this.rows = rows;
    Map<String, MorphemeSet> sets = new HashMap<>();
    for (Table.Row row : rows) {
      if (row.get(0).equals("set")) {
        if (row.size() > 3) {
          throw row.error("expected 3 columns, found " + row.size());
        }
        MorphemeSet items = MorphemeSet.parse(row.words(2), language, sets, row);
        sets.merge(row.get(1), items, (old, added) -> added.addAll(old));
      } else {
        CandidateRule rule = CandidateRule.parse(row, language, sets);
        (rule.kind().bond == Bond.NONE ? pairing : bonding).add(rule);
      }
    }
  }

  /**
   * Reads rules over Sejong tags.
   *
   * @throws BadInputException if the file is malformed
   */
  public static CandidateRules korean(Source source) {
    return load(source, TagSet.KOREAN);
  }

  static CandidateRules load(Source source, TagSet language) {
    CandidateRules rules = new CandidateRules(Table.read(source), language);
    if (rules.pairing.stream().noneMatch(rule -> rule.kind() == CandidateRule.Kind.MAY)) {
      throw new BadInputException(source.name(), "the file has no may rule");
    }
    return rules;
  }

  /** For each word but the last, all the words that it may modify, nearest first; at least one. */
  int[][] candidates(List<PhrasalUnit> phrases) {
    Site[] sites = sites(phrases);
    BitSet[] asHead = new BitSet[sites.length];
    for (int word = 1; word < sites.length; word++) {
      asHead[word] = fitting(sites[word], CandidateRule::head);
    }
    int[][] candidates = new int[sites.length - 1][];
    for (int word = 0; word < candidates.length; word++) {
      candidates[word] =
          sites[word].toNext() == Bond.NONE
              ? allowed(word, fitting(sites[word], CandidateRule::modifier), asHead)
              : new int[] {word + 1};
    }
    return candidates;
  }

  /** The nearest, the second nearest and the last of the candidates. */
  static int[] restrict(int[] candidates) {
    return candidates.length <= 3
        ? candidates
        : new int[] {candidates[0], candidates[1], candidates[candidates.length - 1]};
  }

  void write(ModelWriter out) {
    out.writeInt(rows.size());
    rows.forEach(row -> out.writeStrings(row.cells()));
  }

  static CandidateRules read(ModelReader in, String model) {
    List<Table.Row> rows = new ArrayList<>();
    for (int count = in.readCount(Integer.BYTES); rows.size() < count; ) {
      rows.add(new Table.Row(model, rows.size() + 1, in.readStrings()));
    }
    return new CandidateRules(rows, TagSet.KOREAN);
  }

  private Site[] sites(List<PhrasalUnit> phrases) {
    Site[] sites = new Site[phrases.size()];
    for (int word = 0; word < sites.length; word++) {
      PhrasalUnit next = word + 1 < sites.length ? phrases.get(word + 1) : null;
      sites[word] = new Site(phrases.get(word), next, Bond.NONE, Bond.NONE);
    }
    Bond toPrevious = Bond.NONE;
    for (int word = 0; word < sites.length; word++) {
      Site site = sites[word];
      Bond toNext = site.next() == null ? Bond.NONE : bond(site, sites[word + 1]);
      sites[word] = new Site(site.phrase(), site.next(), toPrevious, toNext);
      toPrevious = toNext;
    }
    return sites;
  }

  private Bond bond(Site left, Site right) {
    for (CandidateRule rule : bonding) {
      if (rule.modifier().holds(left) && rule.head().holds(right)) {
        return rule.kind().bond;
      }
    }
    return Bond.NONE;
  }

  private BitSet fitting(Site site, Function<CandidateRule, Condition> side) {
    BitSet rules = new BitSet(pairing.size());
    for (int rule = 0; rule < pairing.size(); rule++) {
      rules.set(rule, side.apply(pairing.get(rule)).holds(site));
    }
    return rules;
  }

  private int[] allowed(int word, BitSet asModifier, BitSet[] asHead) {
    int last = asHead.length - 1;
    int[] heads = new int[last - word];
    int count = 0;
    for (int head = word + 1; head <= last; head++) {
      Set<CandidateRule.Kind> verdicts = verdicts(asModifier, asHead[head], head - word);
      if (verdicts.contains(CandidateRule.Kind.MAY)
          && !verdicts.contains(CandidateRule.Kind.NEVER)) {
        heads[count++] = head;
      }
      if (verdicts.contains(CandidateRule.Kind.STOP)) {
        break;
      }
    }
    if (count > 0) {
      return Arrays.copyOf(heads, count);
    }
    // The grammar has a gap. Let the statistics choose between the two likeliest heads.
    return word + 1 == last ? new int[] {last} : new int[] {word + 1, last};
  }

  private Set<CandidateRule.Kind> verdicts(BitSet asModifier, BitSet asHead, int distance) {
    Set<CandidateRule.Kind> verdicts = EnumSet.noneOf(CandidateRule.Kind.class);
    for (int i = asModifier.nextSetBit(0); i >= 0; i = asModifier.nextSetBit(i + 1)) {
      if (asHead.get(i) && pairing.get(i).spans(distance)) {
        verdicts.add(pairing.get(i).kind());
      }
    }
    return verdicts;
  }
}
