package org.madinlp.dependency.generative;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.madinlp.frames.FrameWordReader;
import org.madinlp.granularity.Refiner;
import org.madinlp.learn.FeatureHash;
import org.madinlp.sentence.Eojeol;
import org.madinlp.sentence.Granularity;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Tag;
import org.madinlp.text.Table;

/**
 * An eojeol without its nouns and verbs, as hashes from coarse to fine.
 *
 * @param pattern its tags at the model's granularity: the paper's f
 * @param category noun, predicate, copula, auxiliary, or else its content tag
 * @param content the tag that its dependents see: of its first predicate, or else its last noun
 * @param closedWord that, with the form if it is a dependent noun, an auxiliary or an adverb
 * @param functionTag the tag of its last case particle or ending, and a comma or full stop
 * @param function the forms of its particles and endings, and its punctuation
 */
record EojeolShape(
    long pattern,
    long category,
    long content,
    long closedWord,
    long functionTag,
    long function,
    boolean isPredicate,
    boolean hasComma) {
  private static final Set<Tag> CLOSED = EnumSet.of(Tag.NNB, Tag.VX, Tag.MAG, Tag.MAJ, Tag.XSN);
  private static final String ANY = "*";

  /** The one spelling of each form that varies, by tag and form. */
  private static final Map<String, String> SPELLINGS = spellings();

  static EojeolShape[] of(List<Eojeol> eojeols, Granularity granularity) {
    return eojeols.stream().map(eojeol -> of(eojeol, granularity)).toArray(EojeolShape[]::new);
  }

  private static EojeolShape of(Eojeol eojeol, Granularity granularity) {
    List<Morpheme> morphemes = eojeol.morphemes();
    long pattern = 0;
    for (Morpheme refined : Refiner.refine(morphemes, granularity)) {
      pattern = FeatureHash.of(pattern, refined.tag().id());
    }
    List<Morpheme> core = new ArrayList<>(FrameWordReader.core(morphemes));
    if (core.isEmpty()) {
      core.add(morphemes.isEmpty() ? new Morpheme("", Tag.NA, 0, 0) : morphemes.get(0));
    }
    int end = core.size();
    while (end > 1 && core.get(end - 1).tag().isFunctional()) {
      end--;
    }
    int head = head(core, end);
    Tag tag = core.get(head).tag();
    Tag before = head > 0 ? core.get(head - 1).tag() : Tag.NA;
    // A dependent noun after another morpheme is a unit (3개); one before the copula is a mood.
    boolean isUnit = tag == Tag.NNB && head > 0;
    boolean isMood = tag == Tag.VCP && CLOSED.contains(before);
    long content = FeatureHash.of(plain(tag).id(), isUnit ? 1 : isMood ? before.id() : 0);
    long closedWord =
        isMood || CLOSED.contains(tag)
            ? FeatureHash.of(content, core.get(isMood ? head - 1 : head).form().hashCode())
            : content;

    long category = category(tag).id();
    long function = category;
    long functionTag = category;
    boolean isFirst = true;
    for (Morpheme morpheme : core.subList(end, core.size())) {
      if (morpheme.tag() != Tag.EP) {
        long id = morpheme.tag().id();
        function = FeatureHash.of(isFirst ? 0 : function, id, spelling(morpheme).hashCode());
        functionTag = FeatureHash.of(!isFirst && morpheme.tag() == Tag.JX ? functionTag : 0, id);
        isFirst = false;
      }
    }
    Tag mark = mark(morphemes);
    return new EojeolShape(
        pattern,
        category,
        content,
        closedWord,
        FeatureHash.of(functionTag, (mark == Tag.SS ? Tag.NA : mark).id()),
        FeatureHash.of(function, mark.id()),
        tag.isPredicate(),
        mark == Tag.SP);
  }

  private static int head(List<Morpheme> core, int end) {
    int head = 0;
    while (head + 1 < end
        && !core.get(head).tag().isPredicate()
        && !core.get(head + 1).tag().isFunctional()) {
      head++;
    }
    // Of the noun suffixes, only 적 changes what a word modifies.
    Morpheme morpheme = core.get(head);
    return head > 0 && morpheme.tag() == Tag.XSN && !morpheme.form().equals("적") ? head - 1 : head;
  }

  private static Tag plain(Tag tag) {
    return switch (tag) {
      case XSV -> Tag.VV;
      case XSA -> Tag.VA;
      case MMA, MMD -> Tag.MM;
      case SL, SH -> Tag.NNP;
      case NR -> Tag.SN;
      default -> tag;
    };
  }

  private static Tag category(Tag tag) {
    return switch (plain(tag)) {
      case VA, VCN, NV -> Tag.VV;
      case NNP, NNB, NP, NF, NA, SN, XSN, SW -> Tag.NNG;
      default -> plain(tag);
    };
  }

  /** The comma or full stop after the word; else a closing quote or bracket; else NA. */
  private static Tag mark(List<Morpheme> morphemes) {
    Tag mark = Tag.NA;
    for (int i = morphemes.size() - 1; i > 0 && morphemes.get(i).tag().isPunctuation(); i--) {
      Tag tag = morphemes.get(i).tag();
      if (tag == Tag.SP || tag == Tag.SF) {
        return tag;
      }
      mark = tag == Tag.SS ? tag : mark;
    }
    return mark;
  }

  private static String spelling(Morpheme morpheme) {
    String form = morpheme.form().startsWith("으") ? morpheme.form().substring(1) : morpheme.form();
    String prefix = morpheme.tag() + " ";
    return SPELLINGS.getOrDefault(prefix + form, SPELLINGS.getOrDefault(prefix + ANY, form));
  }

  private static Map<String, String> spellings() {
    Map<String, String> spellings = new HashMap<>();
    for (Table.Row row : Table.shipped("dependency/generative/spellings.tsv")) {
      for (String tag : row.words(0)) {
        row.words(2).forEach(form -> spellings.put(tag + " " + form, row.get(1)));
      }
    }
    return spellings;
  }
}
