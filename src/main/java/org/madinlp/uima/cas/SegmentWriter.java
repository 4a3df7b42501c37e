package org.madinlp.uima.cas;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.MetaDataStringField;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.apache.uima.jcas.JCas;
import org.madinlp.segment.Segmenter;

/** Adds sentences and tokens around those that the CAS already has, and moves none of them. */
public final class SegmentWriter {
  private static final String NOTHING_FOUND = "org.madinlp.nothingToSegment";

  private final JCas jcas;
  private final boolean writeSentence;
  private final boolean writeToken;
  private final List<TextSpan> oldSentences;
  private final BitSet inOldToken = new BitSet();

  /** The offsets at which a boundary would cut an old token. */
  private final BitSet cutsOldToken = new BitSet();

  private final List<TextSpan> newSentences = new ArrayList<>();

  public SegmentWriter(JCas jcas, boolean writeSentence, boolean writeToken) {
    this.jcas = jcas;
    this.writeSentence = writeSentence;
    this.writeToken = writeToken;
    this.oldSentences = Layers.spans(jcas, Sentence.class);
    for (TextSpan token : Layers.spans(jcas, Token.class)) {
      inOldToken.set(token.begin(), token.end());
      cutsOldToken.set(token.begin() + 1, token.end());
    }
  }

  /** The parts of the zones that need tokens only, each inside one old sentence. */
  public List<TextSpan> insideOldSentences(List<TextSpan> zones) {
    List<TextSpan> parts = new ArrayList<>();
    int zone = 0;
    int sentence = 0;
    int done = 0;
    while (writeToken && zone < zones.size() && sentence < oldSentences.size()) {
      int begin =
          Math.max(done, Math.max(zones.get(zone).begin(), oldSentences.get(sentence).begin()));
      int end = Math.min(zones.get(zone).end(), oldSentences.get(sentence).end());
      if (begin < end) {
        parts.add(new TextSpan(begin, end));
        done = end;
      }
      if (end == zones.get(zone).end()) {
        zone++;
      } else {
        sentence++;
      }
    }
    return parts;
  }

  /** The parts of the zones that are still to be cut into sentences. */
  public List<TextSpan> outsideOldSentences(List<TextSpan> zones) {
    if (oldSentences.isEmpty()) {
      return zones;
    }
    BitSet taken = new BitSet();
    oldSentences.forEach(sentence -> taken.set(sentence.begin(), sentence.end()));
    return writeSentence
        ? zones.stream().flatMap(zone -> zone.without(taken).stream()).toList()
        : List.of();
  }

  /** Adds a sentence, which follows those added before, and its tokens. */
  public void addSentence(org.madinlp.sentence.Sentence sentence) {
    newSentences.add(new TextSpan(sentence.begin(), sentence.end()));
    if (writeToken) {
      addTokens(sentence);
    }
  }

  /** Adds the tokens, or such parts of them as no token covered before. */
  public void addTokens(org.madinlp.sentence.Sentence sentence) {
    for (var word : sentence.tokens()) {
      if (inOldToken.isEmpty()) {
        new Token(jcas, word.begin(), word.end()).addToIndexes();
      } else {
        for (TextSpan part : new TextSpan(word.begin(), word.end()).without(inOldToken)) {
          new Token(jcas, part.begin(), part.end()).addToIndexes();
        }
      }
    }
  }

  /** Writes what needs the whole document. */
  public void finish() {
    if (writeSentence) {
      writeSentences();
      SentenceIds.complete(jcas);
    }
    if (writeToken) {
      Eojeols.update(jcas);
    }
    if (newSentences.isEmpty()
        && oldSentences.isEmpty()
        && !foundNothing(jcas)
        && !Segmenter.isBlank(jcas.getDocumentText())) {
      MetaDataStringField note = new MetaDataStringField(jcas);
      note.setKey(NOTHING_FOUND);
      note.setValue("true");
      note.addToIndexes();
    }
  }

  /** Whether the segmenter ran but zoning left it no text, so that it is not missing upstream. */
  static boolean foundNothing(JCas jcas) {
    return jcas.select(MetaDataStringField.class)
        .anyMatch(note -> NOTHING_FOUND.equals(note.getKey()));
  }

  /** A sentence that would cut an old token grows, and joins any that it then meets. */
  private void writeSentences() {
    int next = 0;
    while (next < newSentences.size()) {
      int begin = cutsOldToken.previousClearBit(newSentences.get(next).begin());
      int end;
      do {
        end = cutsOldToken.nextClearBit(newSentences.get(next++).end());
      } while (next < newSentences.size() && newSentences.get(next).begin() < end);
      new Sentence(jcas, begin, end).addToIndexes();
    }
  }
}
