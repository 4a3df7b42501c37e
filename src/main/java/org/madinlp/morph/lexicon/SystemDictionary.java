package org.madinlp.morph.lexicon;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.apache.lucene.analysis.ko.POS;
import org.apache.lucene.analysis.ko.dict.Dictionary;
import org.apache.lucene.analysis.ko.dict.TokenInfoDictionary;
import org.apache.lucene.analysis.ko.dict.TokenInfoFST;
import org.apache.lucene.util.IntsRef;
import org.apache.lucene.util.fst.FST;
import org.jspecify.annotations.Nullable;
import org.madinlp.sentence.Tag;

/** Walks mecab-ko-dic, as Lucene Nori ships it, a character at a time. Not thread-safe. */
public final class SystemDictionary {
  private final TokenInfoDictionary dictionary = TokenInfoDictionary.getInstance();
  private final TokenInfoFST fst = dictionary.getFST();
  private final FST.BytesReader bytes = fst.getBytesReader();
  private final IntsRef wordIds = new IntsRef();
  private FST.Arc<Long> spare = new FST.Arc<>();

  /** A prefix of the dictionary's words, with the output gathered on the way to it. */
  public record Place(FST.Arc<Long> arc, int output, boolean isRoot) {
    public boolean goesOn() {
      return FST.targetHasArcs(arc);
    }
  }

  public Place root() {
    return new Place(fst.getFirstArc(new FST.Arc<>()), 0, true);
  }

  /** The prefix that is one character longer, if some word has it. */
  public @Nullable Place after(Place place, char next) {
    try {
      FST.Arc<Long> arc = fst.findTargetArc(spelling(next), place.arc, spare, place.isRoot, bytes);
      if (arc == null) {
        return null;
      }
      spare = new FST.Arc<>();
      return new Place(arc, place.output + arc.output().intValue(), false);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public DictionaryEntry listing(String word) {
    Place place = root();
    for (int i = 0; i < word.length() && place != null; i++) {
      place = after(place, word.charAt(i));
    }
    return place == null ? DictionaryEntry.NONE : listing(place, word.length());
  }

  /** What the dictionary says of the word that ends at this place. */
  public DictionaryEntry listing(Place place, int length) {
    if (!place.arc.isFinal()) {
      return DictionaryEntry.NONE;
    }
    dictionary.lookupWordIds(place.output + place.arc.nextFinalOutput().intValue(), wordIds);
    long tags = 0;
    int[] costs = new int[wordIds.length * 2];
    int count = 0;
    int parts = 0;
    for (int i = 0; i < wordIds.length; i++) {
      int word = wordIds.ints[wordIds.offset + i];
      POS.Type type = dictionary.getPOSType(word);
      // Inflected entries are whole conjugated forms, which the transducer derives instead.
      if (type == POS.Type.INFLECT) {
        continue;
      }
      for (long own = ownTags(dictionary.getLeftPOS(word)); own != 0; own &= own - 1) {
        tags |= Long.lowestOneBit(own);
        costs[count++] = DictionaryEntry.pack(TagSets.first(own), dictionary.getWordCost(word));
      }
      if (type != POS.Type.MORPHEME && parts == 0) {
        parts = shapeOfParts(word, length);
      }
    }
    return new DictionaryEntry(tags, Arrays.copyOf(costs, count), parts);
  }

  /** The lengths of a compound's first and last parts, and how many it has, as one number. */
  private int shapeOfParts(int word, int length) {
    Dictionary.Morpheme[] parts = dictionary.getMorphemes(word, new char[length], 0, length);
    if (parts == null) {
      return 0;
    }
    int first = Math.min(parts[0].surfaceForm.length(), 2);
    int last = Math.min(parts[parts.length - 1].surfaceForm.length(), 2);
    return Math.min(parts.length, 3) * 100 + first * 10 + last;
  }

  /** The dictionary folds endings and particles; the treebanks supply all but the open kinds. */
  private static long ownTags(POS.Tag tag) {
    return switch (tag) {
      case E -> TagSets.of(Tag.EC) | TagSets.of(Tag.EF);
      case J -> TagSets.of(Tag.JX);
      case IC -> TagSets.of(Tag.IC);
      case MAG -> TagSets.of(Tag.MAG);
      case MAJ -> TagSets.of(Tag.MAJ);
      case MM -> TagSets.of(Tag.MMD);
      case NNG -> TagSets.of(Tag.NNG);
      case NNP -> TagSets.of(Tag.NNP);
      case NNB, NNBC -> TagSets.of(Tag.NNB);
      case NP -> TagSets.of(Tag.NP);
      case NR -> TagSets.of(Tag.NR);
      case VA -> TagSets.of(Tag.VA);
      case VV -> TagSets.of(Tag.VV);
      case VX -> TagSets.of(Tag.VX);
      case XPN -> TagSets.of(Tag.XPN);
      case XR -> TagSets.of(Tag.XR);
      case XSN -> TagSets.of(Tag.XSN);
      default -> 0;
    };
  }

  /** The dictionary writes the coda that begins an ending as a conjoining jamo. */
  private static char spelling(char c) {
    return switch (c) {
      case 'ㄴ' -> '\u11ab';
      case 'ㄹ' -> '\u11af';
      case 'ㅁ' -> '\u11b7';
      case 'ㅂ' -> '\u11b8';
      default -> c;
    };
  }
}
