package org.madinlp.roles;

import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.madinlp.frames.CaseFrames;
import org.madinlp.frames.FrameWord;
import org.madinlp.frames.SlotEvidence;
import org.madinlp.learn.ModelReader;
import org.madinlp.learn.ModelWriter;
import org.madinlp.learn.Vocabulary;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Source;
import org.madinlp.text.Table;

/** Whether a dictionary gives a predicate senses with an object, without one, or both. */
public final class DictionaryPatterns {
  public static final DictionaryPatterns NONE =
      new DictionaryPatterns(new Vocabulary(), new byte[0]);

  private static final int TRANSITIVE = 1;
  private static final int INTRANSITIVE = 2;
  private static final int ADJECTIVE = 4;

  private static final Pattern OBJECT = Pattern.compile("[0-9][을를]");

  private final Vocabulary predicates;
  private final byte[] kinds;

  private DictionaryPatterns(Vocabulary predicates, byte[] kinds) {
    this.predicates = predicates;
    this.kinds = kinds;
  }

  /** Reads a table of a word, its part of speech, three other columns, and 1이 2를 먹다. */
  public static DictionaryPatterns load(Source table) {
    Map<String, Integer> found = new TreeMap<>();
    for (Table.Row row : Table.read(table)) {
      int kind = OBJECT.matcher(row.get(5)).find() ? TRANSITIVE : INTRANSITIVE;
      found.merge(row.get(0), row.get(1).equals("형용사") ? ADJECTIVE : kind, (a, b) -> a | b);
    }
    if (found.isEmpty()) {
      throw new BadInputException(table.name(), "the file has no pattern");
    }
    Vocabulary predicates = new Vocabulary();
    byte[] kinds = new byte[found.size()];
    found.forEach((word, kind) -> kinds[predicates.add(word)] = kind.byteValue());
    return new DictionaryPatterns(predicates, kinds);
  }

  /** The kinds of a predicate's senses as a set of bits, which is empty if it is not listed. */
  int kindsOf(String predicate) {
    int id = predicates.idOf(predicate);
    return id == Vocabulary.ABSENT ? 0 : kinds[id];
  }

  /** What the frames say of a noun with a predicate. Of a rare one, the dictionary knows more. */
  SlotEvidence evidence(CaseFrames frames, FrameWord predicate, String noun) {
    SlotEvidence evidence = frames.evidence(predicate, noun);
    int kinds = kindsOf(predicate.predicate());
    return kinds == 0
        ? evidence
        : evidence.expectingObjects(
            kinds == TRANSITIVE ? 0.8f : (kinds & TRANSITIVE) == 0 ? 0.01f : 0.3f);
  }

  void write(ModelWriter out) {
    predicates.write(out);
    out.writeBytes(kinds);
  }

  static DictionaryPatterns read(ModelReader in) {
    DictionaryPatterns patterns = new DictionaryPatterns(Vocabulary.read(in), in.readBytes());
    in.require(patterns.predicates.size() == patterns.kinds.length, "a predicate has no pattern");
    return patterns;
  }
}
