package org.madinlp.frames;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.madinlp.learn.ModelFormat;
import org.madinlp.learn.ModelReader;
import org.madinlp.learn.ModelWriter;
import org.madinlp.learn.Vocabulary;
import org.madinlp.sentence.Case;
import org.madinlp.text.Source;

/** The frames of each predicate, and the database of N1 의 N2. Immutable and thread-safe. */
public final class CaseFrames {
  public static final ModelFormat FORMAT = new ModelFormat("case frames", 1);

  /** The shipped model. */
  public static final Source DEFAULT_MODEL = Source.shipped("models/frames.madi");

  final NounVocabulary nouns;
  final FrameList frames;

  /** What each predicate takes in any of its frames: the back-off of a frame. */
  final SelectionalPreferences arguments;

  final Vocabulary predicates;
  final SelectionalPreferences genitives;
  private final long structures;
  private final int[] uses;

  /**
   * The frames of all predicates, numbered in one run. Those of a predicate lie side by side, the
   * largest first.
   */
  static final class FrameList {
    /** Each predicate's first frame, and then the number of frames. */
    final int[] starts;

    final int[] counts;
    final int[] closest;
    final SlotTable fillers;

    FrameList(int[] starts, int[] counts, int[] closest, SlotTable fillers) {
      this.starts = starts;
      this.counts = counts;
      this.closest = closest;
      this.fillers = fillers;
    }
  }

  CaseFrames(
      NounVocabulary nouns,
      Vocabulary predicates,
      FrameList frames,
      SelectionalPreferences arguments,
      SelectionalPreferences genitives) {
    this.nouns = nouns;
    this.predicates = predicates;
    this.frames = frames;
    this.arguments = arguments;
    this.genitives = genitives;
    uses = new int[predicates.size()];
    Arrays.setAll(
        uses, i -> Arrays.stream(frames.counts, frames.starts[i], frames.starts[i + 1]).sum());
    structures = Arrays.stream(frames.counts).asLongStream().sum();
  }

  /**
   * Loads a model.
   *
   * @throws org.madinlp.text.BadInputException if it is missing, damaged or of another kind
   */
  public static CaseFrames load(Source source) {
    return FORMAT.read(source, CaseFrames::read);
  }

  /** Writes the model atomically. */
  public void save(Path file) {
    FORMAT.write(file, this::write);
  }

  /** The frames of a predicate in its dictionary form, the most frequent first; perhaps none. */
  public List<CaseFrame> framesOf(String lemma) {
    int predicate = predicates.idOf(lemma);
    return predicate == Vocabulary.ABSENT
        ? List.of()
        : IntStream.range(frames.starts[predicate], frames.starts[predicate + 1])
            .mapToObj(this::describe)
            .toList();
  }

  /** What the frames say of a word's arguments. An auxiliary has no frames of its own. */
  public Valency valency(FrameWord word) {
    return new Valency(this, idOf(word));
  }

  /** What the frames say of a noun as an argument of a word. */
  public SlotEvidence evidence(FrameWord predicate, String noun) {
    return new SlotEvidence(this, idOf(predicate), nouns.idOf(noun));
  }

  private int idOf(FrameWord word) {
    return word.isAuxiliary() ? Vocabulary.ABSENT : predicates.idOf(word.predicate());
  }

  /** How many structures a predicate has. */
  int uses(int predicate) {
    return uses[predicate];
  }

  /** The log of how much likelier the modifier is in "modifier 의 head" than before any head. */
  public float genitiveScore(FrameWord modifier, FrameWord head) {
    int noun = nouns.idOf(modifier.noun());
    return (float)
        Math.log(
            genitives.probability(nouns.idOf(head.noun()), 0, noun)
                / genitives.probability(genitives.anyHead(), 0, noun));
  }

  /** How much it holds, in a line. */
  public String summary() {
    return String.format(
        Locale.ROOT,
        "%,d frames of %,d predicates, with %,d nouns",
        frames.counts.length,
        predicates.size(),
        nouns.size() - 1);
  }

  /** The part of all structures that fill a case; never 0 or 1. */
  float generalShare(int role) {
    return (arguments.total(arguments.anyHead(), role) + 1f) / (structures + 2);
  }

  /** Writes the body, so that a parser's model can hold it too. */
  public void write(ModelWriter out) {
    nouns.write(out);
    predicates.write(out);
    out.writeInts(frames.starts);
    out.writeInts(frames.counts);
    out.writeInts(frames.closest);
    frames.fillers.write(out);
    arguments.write(out);
    genitives.write(out);
  }

  public static CaseFrames read(ModelReader in) {
    NounVocabulary nouns = NounVocabulary.read(in);
    Vocabulary predicates = Vocabulary.read(in);
    FrameList frames =
        new FrameList(in.readInts(), in.readInts(), in.readInts(), SlotTable.read(in));
    int count = frames.starts[predicates.size()];
    in.require(
        frames.starts[0] == 0
            && IntStream.range(0, predicates.size())
                .allMatch(i -> frames.starts[i] < frames.starts[i + 1])
            && IntStream.of(frames.counts.length, frames.closest.length, frames.fillers.owners())
                .allMatch(size -> size == count)
            && Arrays.stream(frames.closest)
                .allMatch(role -> role >= 0 && role < CaseParticles.COUNT)
            && frames.fillers.hasIdsBelow(nouns.size()),
        "its frames do not fit together");
    SelectionalPreferences arguments = SelectionalPreferences.read(in, nouns, predicates.size());
    return new CaseFrames(
        nouns, predicates, frames, arguments, SelectionalPreferences.read(in, nouns, nouns.size()));
  }

  private CaseFrame describe(int frame) {
    Case closest = CaseParticles.ALL.get(frames.closest[frame]);
    List<CaseFrame.Slot> slots =
        CaseParticles.ALL.stream()
            .map(role -> describe(frame, role))
            .filter(slot -> slot.count() > 0)
            .sorted(
                Comparator.comparing((CaseFrame.Slot slot) -> slot.role() != closest)
                    .thenComparingInt(slot -> -slot.count()))
            .toList();
    int count = frames.counts[frame];
    return new CaseFrame(count, closest, slots, count - frames.fillers.total(frame, Case.NOM.id()));
  }

  private CaseFrame.Slot describe(int frame, Case role) {
    List<CaseFrame.Noun> fillers = new ArrayList<>();
    frames.fillers.forEach(
        frame,
        role.id(),
        (noun, count) -> {
          if (noun != NounVocabulary.RARE) {
            fillers.add(new CaseFrame.Noun(nouns.form(noun), count));
          }
        });
    fillers.sort(Comparator.comparingInt(noun -> -noun.count()));
    return new CaseFrame.Slot(role, frames.fillers.total(frame, role.id()), List.copyOf(fillers));
  }
}
