package org.madinlp.sentence;

import java.util.List;
import java.util.Set;
import org.madinlp.text.Internal;
import org.madinlp.text.Markup;
import org.madinlp.text.Normalizer;

/**
 * The word under which a dictionary would list a token: the one source of lemmas and of the
 * universal tags that morphemes imply. It is the morphemes before the inflection, or the longer
 * headword that they spell with what follows, as 돌리 + 어 + 주 spell 돌려주다.
 */
@Internal
public final class Headword {
  private static final int PREDICATE = HeadwordList.VERB | HeadwordList.ADJECTIVE;

  private static final Set<String> LIGHT_VERBS = Set.of("하", "되", "받", "당하", "시키", "드리");

  private static final Set<String> BARE_ADVERBS = Set.of("안", "못", "잘");
  private static final Set<String> LINKS = Set.of("어", "아", "여");

  /** No headword has more morphemes, and a run-on word may have thousands. */
  private static final int MOST_MORPHEMES = 7;

  /** An array, since calls on lists of many classes are not inlined. */
  private final Morpheme[] morphemes;

  private final String text;
  private final int offset;
  private int first;
  private int end;
  private String lemma;

  /** The word that was last looked up, since one is often asked about several times. */
  private String lookedUp = "";

  private int classes;

  /** The headword of one or more morphemes, which lie in a text that begins at an offset. */
  public Headword(List<Morpheme> morphemes, String text, int offset) {
    this(morphemes, text, offset, true);
  }

  private Headword(List<Morpheme> morphemes, String text, int offset, boolean dropsGluedNoun) {
    this.morphemes = morphemes.toArray(new Morpheme[0]);
    this.text = text;
    this.offset = offset;
    while (first + 1 < morphemes.size() && tag(first).isPunctuation()) {
      first++;
    }
    lemma = read();
    for (int dropped = 0; dropped < MOST_MORPHEMES && isGluedAdverb(); dropped++) {
      first++;
      lemma = read();
    }
    while (dropsGluedNoun && hasGluedNoun()) {
      first = Math.max(first + 1, end - MOST_MORPHEMES);
      lemma = read();
    }
    // The passive of a verb is a word of its own, whether made with -이다, -되다 or -어지다.
    if (isLinkedTo("지") && upos().equals("VERB") && !spelt(end + 1).isEmpty()) {
      lemma = spelt(end + 1);
      end += 2;
    }
  }

  /**
   * The same, but a noun that has run into a stem stays with it, however unlikely a word that is.
   */
  public static Headword withGluedNoun(List<Morpheme> morphemes, String text, int offset) {
    return new Headword(morphemes, text, offset, false);
  }

  public String lemma() {
    return lemma;
  }

  /** The index of the lemma's first morpheme. */
  public int first() {
    return first;
  }

  /** The index after the lemma's last morpheme. */
  public int end() {
    return end;
  }

  public boolean isPredicate() {
    return tag(end - 1).isPredicate();
  }

  /**
   * The lemma with a productive -어지다 or -어하다 that makes a verb of an adjective. Those change which
   * cases it takes, so case frames keep 예뻐하다 apart from 예쁘다 even where no dictionary does.
   */
  public String lemmaWithVoice() {
    String spelt = isLinkedTo("지") || isLinkedTo("하") ? spelt(end + 1) : "";
    return spelt.isEmpty() ? lemma : spelt;
  }

  public String upos() {
    int head = end - 1;
    while (head > first && isTransparent(tag(head))) {
      head--;
    }
    head = tag(end - 1) == Tag.SN ? numbered() : head;
    return switch (tag(head)) {
      case NNG, NNB, NF, XPN, XSN, XR, SH -> "NOUN";
      case NNP -> "PROPN";
      case NP -> "PRON";
      case NR, SN, MMN -> "NUM";
      case VV, XSV, NV -> asListed("VERB");
      case VA, XSA -> asListed("ADJ");
      case VCN, MMA -> "ADJ";
      case VX -> head > first ? asListed("VERB") : "AUX";
      case VCP -> "AUX";
      case MM, MMD -> "DET";
      case MAG -> "ADV";
      case MAJ, JC -> "CCONJ";
      case IC -> "INTJ";
      case JKS, JKC, JKG, JKO, JKB, JKV, JKQ, JX -> "ADP";
      case EP, EF, EC, ETN, ETM -> head > first ? "NOUN" : "PART";
      case SF, SP, SS, SE, SO -> "PUNCT";
      case SW -> "SYM";
      case SL -> isDeclined(end) ? "NOUN" : "X";
      case NA -> "X";
    };
  }

  /** The index of what a closing number belongs to, as in MP3 or 제10조의2, or else its own. */
  private int numbered() {
    if (tag(first) != Tag.SN && tag(first) != Tag.NR && tag(first) != Tag.MMN) {
      for (int i = end - 2; i >= first; i--) {
        if (tag(i) == Tag.SL || (tag(i).isNominal() && tag(i) != Tag.NR)) {
          return i;
        }
      }
    }
    return end - 1;
  }

  /** Finds where the lemma that begins at {@link #first} ends. */
  private String read() {
    end = stemEnd(first + 1);
    for (int last = Math.min(morphemes.length, first + MOST_MORPHEMES) - 1; last >= end; last--) {
      int wanted = classesEndingAt(last);
      String spelt = wanted == 0 ? "" : spelt(last);
      if (!spelt.isEmpty() && (classesOf(spelt) & wanted) != 0) {
        end = wanted == PREDICATE ? last + 1 : stemEnd(last + 1);
        return wanted == PREDICATE ? spelt : joined(spelt, last + 1);
      }
    }
    return joined("", first);
  }

  /** The index of the next inflection. The 의 of an article number (제12조의2) is none. */
  private int stemEnd(int from) {
    int next = from;
    while (next < morphemes.length && (!isInflection(next) || isInNumber(next))) {
      next++;
    }
    return next;
  }

  /** The classes of headword that may end in a morpheme beyond an inflection. */
  private int classesEndingAt(int last) {
    Tag tag = tag(last);
    if (tag.isPredicate()) {
      return tag == Tag.VCP ? 0 : PREDICATE;
    }
    // 지난해 has a modifier inside. 어려움 is a noun where it is declined, but -기 (보기 좋다) never is.
    // Nor is one syllable (함은), even where it is written as three letters.
    boolean isNoun =
        ((tag == Tag.NNG || tag == Tag.NNB) && tag(last - 1) == Tag.ETM)
            || (tag == Tag.ETN
                && !form(last).endsWith("기")
                && tag(last - 1) != Tag.VCP
                && morphemes[last].end() - morphemes[first].begin() > 1
                && isDeclined(last + 1)
                && spelt(last).length() != 1);
    return isNoun ? HeadwordList.NOUN : 0;
  }

  /**
   * The morphemes up to one as they are written, since endings fuse with their stems. A last stem
   * stands in its dictionary form. Empty if the morphemes do not lie in the text.
   */
  private String spelt(int last) {
    Morpheme closing = morphemes[last];
    boolean isEnding = closing.tag().isEnding();
    int from = morphemes[first].begin() - offset;
    int to = (isEnding ? closing.end() : closing.begin()) - offset;
    if (from < 0 || from >= to || to > text.length()) {
      return "";
    }
    String written = Normalizer.normalize(Markup.mask(text).substring(from, to)).text();
    return isEnding ? written : written + closing.form() + (closing.tag().isPredicate() ? "다" : "");
  }

  private String joined(String start, int from) {
    if (start.isEmpty() && end == from + 1 && !isPredicate()) {
      return form(from);
    }
    StringBuilder joined = new StringBuilder(start);
    for (int i = from; i < end; i++) {
      joined.append(form(i));
    }
    return (isPredicate() ? joined.append('다') : joined).toString();
  }

  /** 잘 in 잘보여요, but not in 잘하다, which is listed, nor 반짝 before its suffix. */
  private boolean isGluedAdverb() {
    return end > first + 1
        && (tag(first) == Tag.MAG || tag(first) == Tag.MAJ)
        && isPredicate()
        && (!isSuffix(tag(first + 1)) || BARE_ADVERBS.contains(form(first)))
        && classesOf(lemma) == 0;
  }

  /** 품질 in 품질좋아요, but not in 재미있다, which is listed, nor before a light verb. */
  private boolean hasGluedNoun() {
    return end > first + 1
        && (tag(end - 1) == Tag.VV || tag(end - 1) == Tag.VA)
        && (tag(end - 2).isNominal() || tag(end - 2) == Tag.XSN)
        && !LIGHT_VERBS.contains(form(end - 1))
        && classesOf(lemma) == 0;
  }

  /** Whether the lemma is a stem that -어 links to a given one. */
  private boolean isLinkedTo(String stem) {
    return isPredicate()
        && end + 1 < morphemes.length
        && LINKS.contains(form(end))
        && tag(end + 1).isPredicate()
        && form(end + 1).equals(stem);
  }

  private String asListed(String byTag) {
    return switch (classesOf(lemma) & PREDICATE) {
      case HeadwordList.VERB -> "VERB";
      case HeadwordList.ADJECTIVE -> "ADJ";
      default -> byTag;
    };
  }

  private int classesOf(String word) {
    if (!word.equals(lookedUp)) {
      lookedUp = word;
      classes = HeadwordList.classesOf(word);
    }
    return classes;
  }

  private boolean isInflection(int index) {
    return tag(index).isEnding() || isDeclined(index);
  }

  /** Whether what only follows a noun stands at an index: a particle, the copula or the plural. */
  private boolean isDeclined(int index) {
    if (index == morphemes.length) {
      return false;
    }
    Tag tag = tag(index);
    return tag.isParticle() || tag == Tag.VCP || (tag == Tag.XSN && form(index).equals("들"));
  }

  private boolean isInNumber(int index) {
    return tag(index) == Tag.JKG
        && index > first
        && index + 1 < morphemes.length
        && (tag(index - 1) == Tag.SN || (index > first + 1 && tag(index - 2) == Tag.SN))
        && tag(index + 1) == Tag.SN;
  }

  private static boolean isSuffix(Tag tag) {
    return tag == Tag.XSV || tag == Tag.XSA || tag == Tag.XSN;
  }

  private static boolean isTransparent(Tag tag) {
    return tag == Tag.XSN || tag == Tag.SW || tag.isPunctuation();
  }

  private Tag tag(int index) {
    return morphemes[index].tag();
  }

  private String form(int index) {
    return morphemes[index].form();
  }
}
