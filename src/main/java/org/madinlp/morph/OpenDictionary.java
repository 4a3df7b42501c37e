package org.madinlp.morph;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.apache.lucene.analysis.ko.POS;
import org.apache.lucene.analysis.ko.dict.Dictionary;
import org.apache.lucene.analysis.ko.dict.TokenInfoDictionary;
import org.apache.lucene.analysis.ko.dict.TokenInfoFST;
import org.apache.lucene.util.IntsRef;
import org.apache.lucene.util.fst.FST;
import org.madinlp.sentence.Tag;
import org.madinlp.text.Hangul;

/** Walks mecab-ko-dic, as Lucene Nori ships it, a character at a time. Not thread-safe. */
final class OpenDictionary {
  /** One-syllable words have dozens of entries each and occur in every eojeol. */
  private static final AtomicReferenceArray<Listing> SYLLABLES =
      new AtomicReferenceArray<>('힣' - '가' + 1);

  private final TokenInfoDictionary dictionary = TokenInfoDictionary.getInstance();
  private final TokenInfoFST fst = dictionary.getFST();
  private final FST.BytesReader bytes = fst.getBytesReader();
  private final IntsRef wordIds = new IntsRef();

  /** A prefix of the dictionary's words. */
  static final class Place {
    private final FST.Arc<Long> arc = new FST.Arc<>();
    private boolean exists;
    private int output;
    private int length;
    private char last;

    void leave() {
      exists = false;
    }

    boolean exists() {
      return exists;
    }
  }

  /** Moves to the empty prefix. */
  void reset(Place place) {
    fst.getFirstArc(place.arc);
    place.exists = true;
    place.output = 0;
    place.length = 0;
  }

  /** Sets {@code to}, which may be {@code from}, to the prefix that is one character longer. */
  void advance(Place from, char next, Place to) {
    try {
      to.exists =
          from.exists
              && fst.findTargetArc(spelling(next), from.arc, to.arc, from.length == 0, bytes)
                  != null;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (to.exists) {
      to.output = from.output + to.arc.output().intValue();
      to.length = from.length + 1;
      to.last = next;
    }
  }

  /** What the dictionary says of the word that ends at this place. */
  Listing listing(Place place) {
    if (!place.exists || !place.arc.isFinal()) {
      return Listing.NONE;
    }
    if (place.length > 1 || !Hangul.isSyllable(place.last)) {
      return read(place);
    }
    Listing listing = SYLLABLES.get(place.last - '가');
    if (listing == null) {
      listing = read(place);
      SYLLABLES.set(place.last - '가', listing);
    }
    return listing;
  }

  private Listing read(Place place) {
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
        costs[count++] = Listing.pack(Tags.first(own), dictionary.getWordCost(word));
      }
      if (type != POS.Type.MORPHEME && parts == 0) {
        parts = shapeOfParts(word, place.length);
      }
    }
    return new Listing(tags, Arrays.copyOf(costs, count), parts);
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
      case E -> Tags.of(Tag.EC) | Tags.of(Tag.EF);
      case J -> Tags.of(Tag.JX);
      case IC -> Tags.of(Tag.IC);
      case MAG -> Tags.of(Tag.MAG);
      case MAJ -> Tags.of(Tag.MAJ);
      case MM -> Tags.of(Tag.MMD);
      case NNG -> Tags.of(Tag.NNG);
      case NNP -> Tags.of(Tag.NNP);
      case NNB, NNBC -> Tags.of(Tag.NNB);
      case NP -> Tags.of(Tag.NP);
      case NR -> Tags.of(Tag.NR);
      case VA -> Tags.of(Tag.VA);
      case VV -> Tags.of(Tag.VV);
      case VX -> Tags.of(Tag.VX);
      case XPN -> Tags.of(Tag.XPN);
      case XR -> Tags.of(Tag.XR);
      case XSN -> Tags.of(Tag.XSN);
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
