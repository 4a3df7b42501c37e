package org.madinlp.frames;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.madinlp.frames.FrameWord.Ending;
import org.madinlp.frames.FrameWord.Particle;
import org.madinlp.sentence.Case;
import org.madinlp.sentence.Eojeol;
import org.madinlp.sentence.Headword;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Tag;

/**
 * Reads a {@link FrameWord} off an eojeol's fine morphemes, so that granularity does not matter.
 */
public final class FrameWordReader {
  private static final String NUMBER = "<number>";

  /** Longer forms are addresses, codes or run-on text, and would only swell the vocabulary. */
  private static final int LONGEST = 24;

  private static final String OVERLONG = "<long>";

  private FrameWordReader() {}

  /** The morphemes without punctuation and without a gloss in brackets: 어머니(60)에게. */
  public static List<Morpheme> core(List<Morpheme> morphemes) {
    List<Morpheme> core = new ArrayList<>(morphemes.size());
    int depth = 0;
    for (Morpheme morpheme : morphemes) {
      if (morpheme.form().equals("(") && !core.isEmpty()) {
        depth++;
      } else if (morpheme.form().equals(")") && depth > 0) {
        depth--;
      } else if (depth == 0 && !morpheme.tag().isPunctuation()) {
        core.add(morpheme);
      }
    }
    return core;
  }

  static FrameWord read(Eojeol eojeol) {
    List<Morpheme> core = core(eojeol.morphemes());
    int end = core.size();
    while (end > 0 && core.get(end - 1).tag().isParticle()) {
      end--;
    }
    List<Morpheme> particles = core.subList(end, core.size());
    Particle particle = particle(particles);
    Case role = particle == Particle.CASE ? role(particles) : null;
    String last = core.isEmpty() ? "" : core.get(core.size() - 1).form();
    int stem = 0;
    while (stem < end && !core.get(stem).tag().isPredicate()) {
      stem++;
    }
    if (stem == end) {
      return new FrameWord(noun(core, end), "", "", false, Ending.NONE, particle, role, last);
    }
    // A word may have lost the space after its first phrase.
    int first = stem;
    while (first > 0
        && !core.get(first - 1).tag().isFunctional()
        && !isPlural(core.get(first - 1))) {
      first--;
    }
    Headword headword =
        new Headword(core.subList(first, core.size()), eojeol.text(), eojeol.begin());
    // 어려움 and 지난해 are nouns, though they hold a stem.
    boolean isListedNoun =
        !headword.isPredicate() && first + headword.end() > stem && first + headword.end() == end;
    if (isListedNoun || !core.get(end - 1).tag().isEnding()) {
      String noun = isListedNoun ? bounded(headword.lemma()) : noun(core, end);
      return new FrameWord(noun, "", "", false, Ending.NONE, particle, role, last);
    }
    Tag tag = core.get(stem).tag();
    boolean isCopular = !headword.isPredicate() || tag == Tag.VCP;
    String noun = isCopular ? noun(core, stem) : "";
    if (noun.isEmpty() && particle != Particle.NONE) {
      noun = FrameWord.CLAUSE + bounded(core.get(end - 1).form());
    }
    return new FrameWord(
        noun,
        isCopular ? FrameWord.COPULA : bounded(headword.lemmaWithVoice()),
        isCopular ? FrameWord.COPULA : headword.lemma(),
        tag == Tag.VX,
        ending(core, end),
        particle,
        role,
        last);
  }

  private static Particle particle(List<Morpheme> particles) {
    if (particles.isEmpty()) {
      return Particle.NONE;
    }
    return switch (particles.get(particles.size() - 1).tag()) {
      case JKG -> Particle.GENITIVE;
      case JC -> Particle.CONJUNCTIVE;
      default -> role(particles) == null ? Particle.TOPIC : Particle.CASE;
    };
  }

  private static @Nullable Case role(List<Morpheme> particles) {
    Case role = null;
    for (int i = particles.size() - 1; i >= 0 && role == null; i--) {
      role = CaseParticles.markedBy(particles.get(i));
    }
    return role;
  }

  private static Ending ending(List<Morpheme> core, int end) {
    Morpheme ending = core.get(end - 1);
    Tag before = core.get(end - 2).tag();
    return switch (ending.tag()) {
      case ETM -> Ending.ADNOMINAL;
      case ETN -> Ending.NOMINAL;
      default ->
          ending.form().equals("게") && (before == Tag.VA || before == Tag.XSA)
              ? Ending.ADVERBIAL
              : Ending.CLOSING;
    };
  }

  /** The last noun before a position, with a suffix that makes a new word of it: 사용 + 자. */
  private static String noun(List<Morpheme> core, int end) {
    String suffix = "";
    for (int i = end - 1; i >= 0; i--) {
      Morpheme morpheme = core.get(i);
      Tag tag = morpheme.tag();
      if (tag == Tag.SN) {
        return NUMBER;
      } else if (tag.isNominal() || tag == Tag.SL || tag == Tag.SH || tag == Tag.XR) {
        return bounded(morpheme.form() + suffix);
      } else if (tag == Tag.XSN) {
        suffix = isPlural(morpheme) ? suffix : morpheme.form() + suffix;
      } else if (tag != Tag.SW && !tag.isParticle()) {
        break;
      }
    }
    return "";
  }

  private static boolean isPlural(Morpheme morpheme) {
    return morpheme.tag() == Tag.XSN && morpheme.form().equals("들");
  }

  private static String bounded(String form) {
    return form.length() > LONGEST ? OVERLONG : form;
  }
}
