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

  /** For each morpheme, where its spelling ends. */
  private final int[] ends;

  VerbalComplexReader(List<Eojeol> eojeols) {
    firsts = new int[eojeols.size() + 2];
    for (int word = 1; word <= eojeols.size(); word++) {
      morphemes.addAll(eojeols.get(word - 1).morphemes());
      firsts[word + 1] = morphemes.size();
    }
    offsets = new int[morphemes.size() + 1];
    ends = new int[morphemes.size()];
    StringBuilder text = new StringBuilder(4 * morphemes.size());
    for (int word = 1; word <= eojeols.size(); word++) {
      for (int i = firsts[word]; i < firsts[word + 1]; i++) {
        if (i == firsts[word] && i > 0) {
          text.append(' ');
        }
        offsets[i] = text.length();
        ends[i] = spell(morphemes.get(i), text).length();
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
      int from = ends[last];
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
    boolean mayCompound = tag(next) == Tag.EC && spelt(next).equals("어");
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
    String ending = spelt(last);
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

  private String spelt(int index) {
    return spelling.substring(offsets[index], ends[index]);
  }

  private static StringBuilder spell(Morpheme morpheme, StringBuilder text) {
    Tag tag = morpheme.tag();
    String form = morpheme.form();
    if (form.isEmpty() || tag.isPunctuation() || tag == Tag.SW) {
      return text.append(form.indexOf('?') >= 0 ? '?' : '.');
    } else if (tag.isPredicate()) {
      return text.append(form).append('-');
    } else if (!tag.isEnding()) {
      return text.append(form);
    }
    char first = form.charAt(0);
    if (first != '으' || form.length() == 1) {
      text.append(
          switch (first) {
            case '아', '여' -> '어';
            case '았', '였' -> '었';
            case '은' -> 'ㄴ';
            case '을' -> 'ㄹ';
            case '음' -> 'ㅁ';
            case '습', '읍' -> 'ㅂ';
            default -> first;
          });
    }
    return text.append(form, 1, form.length());
  }
}
