package org.madinlp.uima.cas;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.List;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Type;
import org.jspecify.annotations.Nullable;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Tag;
import org.madinlp.text.Source;

/** Gives tokens a POS of the subtype that a mapping file picks. */
public final class PosWriter {
  private static final Source DEFAULT_MAPPING = Source.shipped("uima/ko-pos.map");

  private final TypeMapping mapping;

  public PosWriter(@Nullable String mappingLocation, boolean mappingEnabled) {
    Source source = Parameters.source(mappingLocation, DEFAULT_MAPPING);
    mapping = TypeMapping.load(source, TypeNames.POS, mappingEnabled);
  }

  /** Adds a POS to each token of the view. */
  public void add(CasSentence view, Sentence analysed) {
    for (int i = 0; i < view.tokens().size(); i++) {
      var word = analysed.tokens().get(i);
      List<Morpheme> morphemes = word.morphemes();
      String first = (morphemes.isEmpty() ? Tag.NA : morphemes.get(0).tag()).name();
      String tags = morphemes.size() <= 1 ? first : joinTags(morphemes);
      attach(view.tokens().get(i), tags, first, word.upos());
    }
  }

  /** Adds a POS that has only a universal tag. */
  void addUniversal(Token token, String upos) {
    attach(token, upos, upos, upos);
  }

  /** Replaces each POS whose universal tag a parser has changed. Its fine tags stay. */
  public void update(CasSentence view, Sentence before, Sentence after) {
    for (int i = 0; i < view.tokens().size(); i++) {
      Token token = view.tokens().get(i);
      String upos = after.tokens().get(i).upos();
      POS old = token.getPos();
      if (old != null && !upos.equals(before.tokens().get(i).upos())) {
        old.removeFromIndexes();
        String tags = old.getPosValue() == null ? upos : old.getPosValue();
        attach(token, tags, tags.split("\\+", -1)[0], upos);
      }
    }
  }

  private void attach(Token token, String tags, String firstTag, String upos) {
    CAS cas = token.getCAS();
    Type type = mapping.typeOf(cas.getTypeSystem(), tags, firstTag, upos);
    POS pos = (POS) cas.createAnnotation(type, token.getBegin(), token.getEnd());
    pos.setPosValue(tags);
    pos.setCoarseValue(upos);
    pos.addToIndexes();
    token.setPos(pos);
  }

  private static String joinTags(List<Morpheme> morphemes) {
    StringBuilder tags = new StringBuilder(morphemes.get(0).tag().name());
    for (int i = 1; i < morphemes.size(); i++) {
      tags.append('+').append(morphemes.get(i).tag().name());
    }
    return tags.toString();
  }
}
