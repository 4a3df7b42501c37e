package org.madinlp.morph.train;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.madinlp.morph.lexicon.DictionaryEntry;
import org.madinlp.morph.lexicon.SystemDictionary;
import org.madinlp.morph.lexicon.TagSets;
import org.madinlp.sentence.HeadwordList;
import org.madinlp.sentence.Tag;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Hangul;
import org.madinlp.text.LineReader;
import org.madinlp.text.Source;
import org.madinlp.text.Table;

/**
 * Compiles the {@link SystemDictionary} and the {@link HeadwordList} from their sources. Each is a
 * table with a header line, and {@code lexicon-tags.tsv} maps its word classes to tags.
 */
public final class LexiconCompiler {
  private static final long STEMS = TagSets.parse("VV VA");
  private static final long FUNCTIONAL = TagSets.parse("E J");
  private static final long NOUNS = TagSets.parse("NNG NNP");
  private static final long PARTICLES = TagSets.parse("J");
  private static final List<String> SUFFIXES = List.of("하", "되", "시키", "당하", "스럽");
  private static final List<String> AUXILIARIES = List.of("지", "하", "보", "주", "버리", "놓", "두");

  private final Map<String, Long> tagsOfClass = new HashMap<>();
  private final SortedMap<String, Draft> forms = new TreeMap<>();
  private final SortedMap<String, Integer> headwords = new TreeMap<>();
  private final StemClassifier stemClasses = new StemClassifier();

  /** What the sources have said of a form so far. */
  private static final class Draft {
    final Map<Tag, Integer> costs = new EnumMap<>(Tag.class);
    int parts;
    long headwordTags;
    long otherTags;
  }

  public LexiconCompiler() {
    for (Table.Row row : Table.shipped("morph/lexicon-tags.tsv")) {
      tagsOfClass.put(row.get(0) + " " + row.get(1), TagSets.parse(row.get(2)));
    }
  }

  /** mecab-ko-dic as Nori has it: form, class, cost, and the lengths of a compound's parts. */
  public LexiconCompiler addCosts(Source source) {
    read(
        source,
        4,
        cells -> {
          Draft draft = draft(cells[0]);
          for (long rest = tags("mecab", cells[1]); rest != 0; rest &= rest - 1) {
            draft.costs.merge(TagSets.first(rest), Integer.parseInt(cells[2]), Math::min);
          }
          draft.parts = draft.parts == 0 && !cells[3].isEmpty() ? shape(cells[3]) : draft.parts;
        });
    return this;
  }

  /** mecab-ko-dic's own tags, of which those of particles and endings are wanted: form and tag. */
  public LexiconCompiler addFunctionWords(Source source) {
    read(
        source,
        2,
        cells ->
            Tag.named(cells[1])
                .filter(Tag::isFunctional)
                .ifPresent(tag -> draft(cells[0]).otherTags |= TagSets.of(tag)));
    return this;
  }

  /** Word, class and list. */
  public LexiconCompiler addColloquialWords(Source source) {
    read(source, 3, cells -> draft(cells[0]).otherTags |= tags("colloquial", cells[2]));
    return this;
  }

  /** Headword, number, part of speech, an unused column, properties and inflected forms. */
  public LexiconCompiler addHeadwords(Source source) {
    read(
        source,
        6,
        cells -> {
          String word = cells[0];
          boolean isPrefinal = word.endsWith("-");
          long tags = tags("dictionary", cells[2] + (isPrefinal ? "-" : ""));
          String form = word.replace("-", "");
          if ((tags & TagSets.PREDICATES) != 0 && form.length() > 1) {
            form = form.substring(0, form.length() - 1);
            stemClasses.add(form, cells[4], cells[5]);
          }
          draft(form).headwordTags |= tags;
          if (tags != 0 && (tags & FUNCTIONAL) == 0 && isSpeltInHangul(word)) {
            headwords.merge(word, classOf(tags), (left, right) -> left | right);
          }
        });
    return this;
  }

  public void write(Path lexicon, Path headwordList) {
    SortedMap<String, DictionaryEntry> entries = new TreeMap<>();
    forms.forEach(
        (form, draft) -> {
          long tags = proposedTags(form, draft);
          if (tags != 0 || draft.headwordTags != 0 || !draft.costs.isEmpty()) {
            long listed = draft.headwordTags;
            int classes = (listed & TagSets.PREDICATES) == 0 ? 0 : stemClasses.classesOf(form);
            entries.put(form, DictionaryEntry.of(tags, listed, classes, draft.parts, draft.costs));
          }
        });
    SystemDictionary.write(entries, lexicon);
    HeadwordList.write(headwords, headwordList);
  }

  private long proposedTags(String form, Draft draft) {
    DictionaryEntry costs = DictionaryEntry.of(0, 0, 0, 0, draft.costs);
    long tags = 0;
    for (Map.Entry<Tag, Integer> cost : draft.costs.entrySet()) {
      boolean isNoise = costs.isNoise(cost.getKey(), cost.getValue(), form.length());
      tags |= isNoise ? 0 : TagSets.of(cost.getKey()) & ~FUNCTIONAL;
    }
    // The colloquial lists hold names and nouns alike, so they only add nouns that are new.
    long other = draft.otherTags;
    if (((tags | draft.headwordTags) & NOUNS) != 0 || form.length() == 1) {
      other &= ~NOUNS;
    }
    // The national dictionary says only "ending" or "particle", and mecab-ko-dic which kind.
    long listed = draft.headwordTags;
    listed &= (other & TagSets.ENDINGS) == 0 ? -1 : ~TagSets.ENDINGS;
    listed &= (other & PARTICLES) == 0 ? -1 : ~PARTICLES;
    tags |= other | listed;
    if (form.endsWith("하") && has(form.substring(0, form.length() - 1), Tag.XR)) {
      // KLUE writes a root with 하 as one adjective.
      tags |= TagSets.of(Tag.VA);
    } else if (isNounWithSuffix(form) || ((listed & STEMS) == 0 && hasAuxiliary(form))) {
      tags &= ~STEMS;
    }
    return tags;
  }

  /** KLUE divides 청소하다, so only its noun is proposed. */
  private boolean isNounWithSuffix(String stem) {
    for (String suffix : SUFFIXES) {
      int length = stem.length() - suffix.length();
      if (length > 1 && stem.endsWith(suffix)) {
        Draft noun = forms.get(stem.substring(0, length));
        return noun != null && TagSets.has(noun.headwordTags, Tag.NNG);
      }
    }
    return false;
  }

  /** Whether a stem is another with a productive auxiliary, as 보여주 is. */
  private static boolean hasAuxiliary(String stem) {
    for (String auxiliary : AUXILIARIES) {
      int length = stem.length() - auxiliary.length();
      if (length > 1 && stem.endsWith(auxiliary)) {
        char link = stem.charAt(length - 1);
        return Hangul.coda(link) == Hangul.NO_CODA && "ㅏㅓㅕㅘㅝㅐ".indexOf(Hangul.vowel(link)) >= 0;
      }
    }
    return false;
  }

  private boolean has(String form, Tag tag) {
    Draft draft = forms.get(form);
    return draft != null && draft.costs.containsKey(tag);
  }

  private static int classOf(long tags) {
    if ((tags & STEMS) != 0) {
      return TagSets.has(tags, Tag.VV) ? HeadwordList.VERB : HeadwordList.ADJECTIVE;
    }
    return TagSets.first(tags).isNominal() ? HeadwordList.NOUN : HeadwordList.OTHER;
  }

  /** The number of parts and the lengths of the first and the last, as one number. */
  private static int shape(String lengths) {
    int[] parts = Arrays.stream(lengths.split(" ", -1)).mapToInt(Integer::parseInt).toArray();
    return Math.min(parts.length, 3) * 100
        + Math.min(parts[0], 2) * 10
        + Math.min(parts[parts.length - 1], 2);
  }

  private long tags(String source, String wordClass) {
    return tagsOfClass.getOrDefault(source + " " + wordClass, 0L);
  }

  /** The draft of a form. One that the lattice could never spell gets a draft that is not kept. */
  private Draft draft(String written) {
    // The sources write the coda that begins an ending as a conjoining jamo.
    int coda = written.isEmpty() ? -1 : "\u11ab\u11af\u11b7\u11b8".indexOf(written.charAt(0));
    String form = coda < 0 ? written : "ㄴㄹㅁㅂ".charAt(coda) + written.substring(1);
    return isSpeltInHangul(form) ? forms.computeIfAbsent(form, unused -> new Draft()) : new Draft();
  }

  /** Whether a form is syllables, perhaps after the coda with which an ending begins. */
  static boolean isSpeltInHangul(String form) {
    return !form.isEmpty()
        && (Hangul.isSyllable(form.charAt(0)) || Hangul.isCoda(form.charAt(0)))
        && form.chars().skip(1).allMatch(c -> Hangul.isSyllable((char) c));
  }

  private static void read(Source source, int columns, Consumer<String[]> action) {
    try (LineReader lines = LineReader.open(source, null)) {
      lines.readLine();
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        String[] cells = line.split("\t", -1);
        if (cells.length < columns) {
          throw new BadInputException(
              source.name(), lines.lineNumber(), "expected " + columns + " tab-separated columns");
        }
        action.accept(cells);
      }
    }
  }
}
