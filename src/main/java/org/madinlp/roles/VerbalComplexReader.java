package org.madinlp.roles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.madinlp.roles.VerbalPatterns.Rule;
import org.madinlp.sentence.Eojeol;
import org.madinlp.sentence.Modality;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Tag;

/** Finds the {@link VerbalComplex} of each predicate in one sentence. Words count from 1. */
final class VerbalComplexReader {
  private static final Set<String> NEGATIVE_ADVERBS = Set.of("안", "못", "아니");

  private final List<Morpheme> morphemes = new ArrayList<>();
  private final String spelling;

  /** For each word, its first morpheme; and then the number of morphemes. */
  private final int[] firsts;

  /** For each morpheme, where its spelling begins; and then the length. */
  private final int[] offsets;

  VerbalComplexReader(List<Eojeol> eojeols) {
    firsts = new int[eojeols.size() + 2];
    for (int word = 1; word <= eojeols.size(); word++) {
      morphemes.addAll(eojeols.get(word - 1).morphemes());
      firsts[word + 1] = morphemes.size();
    }
    offsets = new int[morphemes.size() + 1];
    StringBuilder text = new StringBuilder();
    for (int word = 1; word <= eojeols.size(); word++) {
      for (int i = firsts[word]; i < firsts[word + 1]; i++) {
        text.append(i == firsts[word] && i > 0 ? " " : "");
        offsets[i] = text.length();
        text.append(spell(morphemes.get(i)));
      }
    }
    offsets[morphemes.size()] = text.length();
    spelling = text.toString();
  }

  /** The complex that starts at a predicate. */
  VerbalComplex read(int word) {
    int stem = firsts[word];
    while (!tag(stem).isPredicate()) {
      stem++;
    }
    boolean isVerb = tag(stem) == Tag.VV || tag(stem) == Tag.XSV || tag(stem) == Tag.VX;
    Meaning meaning = new Meaning(followsNegativeAdverb(word, stem), null);
    int last = stem;
    while (last + 1 < morphemes.size()) {
      int from = offsets[last] + spell(morphemes.get(last)).length();
      int next = -1;
      for (Rule rule : VerbalPatterns.beginningWith(spelling.charAt(from))) {
        Matcher matcher = matcher(rule.pattern(), from);
        if ((isVerb || !rule.needsVerb()) && matcher.lookingAt()) {
          meaning = meaning.under(rule);
          next = morphemeAt(matcher.end() - 1);
          break;
        }
      }
      next = next < 0 ? auxiliaryAfter(last) : next;
      if (next <= last) {
        break;
      }
      last = next;
    }
    int lastWord = word;
    while (firsts[lastWord + 1] <= last) {
      lastWord++;
    }
    return new VerbalComplex(isVerb, lastWord, ending(lastWord), meaning.negated, meaning.modality);
  }

  private record Meaning(boolean negated, @Nullable Modality modality) {
    Meaning under(Rule rule) {
      Modality outer = rule.modality();
      if (outer == null) {
        return new Meaning(negated != rule.negates(), modality);
      } else if (negated && !rule.negates() && outer == Modality.OBLIGATION) {
        return new Meaning(false, Modality.PROHIBITION);
      } else if (negated
          && (outer == Modality.PROHIBITION || (outer == Modality.POSSIBILITY && rule.negates()))) {
        return new Meaning(false, Modality.OBLIGATION);
      }
      return new Meaning(negated != rule.negates(), outer);
    }
  }

  /** 안 먹다 and 안먹다, or 못하다 and 안되다 as one stem. */
  private boolean followsNegativeAdverb(int word, int stem) {
    int first = firsts[word];
    while (first < stem && tag(first).isPunctuation()) {
      first++;
    }
    return isNegativeAdverb(stem - 1)
        || isNegativeAdverb(first)
        || isNegativeAdverb(first - 1)
        || List.of("못하", "안하", "안되").contains(morphemes.get(stem).form());
  }

  private boolean isNegativeAdverb(int index) {
    return index >= 0
        && tag(index) == Tag.MAG
        && NEGATIVE_ADVERBS.contains(morphemes.get(index).form());
  }

  /** The next morpheme if it is a prefinal ending, or the stem of an auxiliary; or else -1. */
  private int auxiliaryAfter(int last) {
    int next = last + 1;
    if (tag(next) == Tag.EP) {
      return next;
    } else if (!tag(next).isEnding()) {
      return -1;
    }
    boolean mayCompound = tag(next) == Tag.EC && spell(morphemes.get(next)).equals("어");
    do {
      next++;
    } while (next < morphemes.size() && tag(next).isParticle());
    if (next == morphemes.size()) {
      return -1;
    }
    boolean isGlued = spelling.charAt(offsets[next] - 1) != ' ';
    return tag(next) == Tag.VX || (isGlued && mayCompound && tag(next).isPredicate()) ? next : -1;
  }

  private String ending(int word) {
    int last = firsts[word + 1] - 1;
    while (last > firsts[word] && !tag(last).isEnding()) {
      last--;
    }
    String ending = spell(morphemes.get(last));
    boolean hasCase =
        last + 1 < firsts[word + 1] && (tag(last + 1) == Tag.JKB || tag(last + 1) == Tag.JKQ);
    return hasCase ? ending + morphemes.get(last + 1).form() : ending;
  }

  private Matcher matcher(Pattern pattern, int from) {
    return pattern.matcher(spelling).useTransparentBounds(true).region(from, spelling.length());
  }

  private int morphemeAt(int offset) {
    int found = Arrays.binarySearch(offsets, offset);
    return found >= 0 ? found : -found - 2;
  }

  private Tag tag(int index) {
    return morphemes.get(index).tag();
  }

  private static String spell(Morpheme morpheme) {
    Tag tag = morpheme.tag();
    String form = morpheme.form();
    if (form.isEmpty() || tag.isPunctuation() || tag == Tag.SW) {
      return form.contains("?") ? "?" : ".";
    } else if (tag.isPredicate()) {
      return form + "-";
    } else if (!tag.isEnding()) {
      return form;
    }
    String rest = form.substring(1);
    return switch (form.charAt(0)) {
      case '아', '여' -> "어" + rest;
      case '았', '였' -> "었" + rest;
      case '으' -> rest.isEmpty() ? form : rest;
      case '은' -> "ㄴ" + rest;
      case '을' -> "ㄹ" + rest;
      case '음' -> "ㅁ" + rest;
      case '습', '읍' -> "ㅂ" + rest;
      default -> form;
    };
  }
}
