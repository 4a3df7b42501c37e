package org.madinlp.frames;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.madinlp.frames.FrameWord.Ending;
import org.madinlp.frames.FrameWord.Particle;
import org.madinlp.sentence.Case;
import org.madinlp.sentence.Eojeol;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Tag;
import org.madinlp.text.Normalizer;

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
    if (stem == end || !core.get(end - 1).tag().isEnding()) {
      return new FrameWord(noun(core, end), "", false, Ending.NONE, particle, role, last);
    }
    Tag tag = core.get(stem).tag();
    String noun = tag == Tag.VCP ? noun(core, stem) : "";
    if (noun.isEmpty() && particle != Particle.NONE) {
      noun = FrameWord.CLAUSE + bounded(core.get(end - 1).form());
    }
    String predicate = tag == Tag.VCP ? FrameWord.COPULA : predicate(eojeol, core, stem);
    return new FrameWord(noun, predicate, tag == Tag.VX, ending(core, end), particle, role, last);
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
        suffix = morpheme.form().equals("들") ? suffix : morpheme.form() + suffix;
      } else if (tag != Tag.SW && !tag.isParticle()) {
        break;
      }
    }
    return "";
  }

  /**
   * A compound verb (찾아가다) and a passive (만들어지다) have frames of their own. Other auxiliaries leave
   * the arguments as they are, so 먹어보다 counts as 먹다.
   */
  private static String predicate(Eojeol eojeol, List<Morpheme> core, int stem) {
    int first = stem;
    while (first > 0 && isBound(core.get(first - 1).tag(), core.get(first).tag())) {
      first--;
    }
    StringBuilder lemma = new StringBuilder();
    if (stem + 2 < core.size()
        && ClauseTypes.isCompound(core.get(stem), core.get(stem + 1), core.get(stem + 2))) {
      // The first verb is spelled as in the text, since its ending has fused with it.
      int begin = core.get(first).begin() - eojeol.begin();
      int end = core.get(stem + 2).begin() - eojeol.begin();
      String text = eojeol.text();
      if (begin >= 0 && begin < end && end <= text.length()) {
        lemma.append(Normalizer.normalize(text.substring(begin, end)).text());
        return bounded(lemma.append(core.get(stem + 2).form()).append('다').toString());
      }
    }
    core.subList(first, stem + 1).forEach(morpheme -> lemma.append(morpheme.form()));
    return bounded(lemma.append('다').toString());
  }

  /** Whether two morphemes belong to one stem: 재 + 확인 + 하, 재미 + 있. */
  private static boolean isBound(Tag left, Tag right) {
    return switch (right) {
      case XSV, XSA, XSN -> !left.isFunctional();
      case VV, VA -> left == Tag.NNG || left == Tag.XR || left == Tag.XPN;
      default -> left == Tag.XPN;
    };
  }

  private static String bounded(String form) {
    return form.length() > LONGEST ? OVERLONG : form;
  }
}
