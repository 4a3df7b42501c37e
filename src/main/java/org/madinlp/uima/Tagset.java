package org.madinlp.uima;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagDescription;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagsetDescription;
import java.util.Arrays;
import java.util.List;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.FSArray;
import org.jspecify.annotations.Nullable;
import org.madinlp.sentence.Tag;
import org.madinlp.uima.cas.Layers;
import org.madinlp.uima.cas.TypeNames;

/**
 * The tags that an engine may write, and where they come from.
 *
 * @param layer the name of the type that bears the tags
 * @param model the location of the model, unless it is a shipped one
 */
record Tagset(
    String layer,
    String name,
    List<String> tags,
    Class<?> engine,
    @Nullable String model,
    @Nullable String variant) {
  Tagset {
    tags = tags.stream().distinct().sorted().toList();
  }

  static Tagset ofMorphemes(@Nullable String model) {
    List<String> tags = Arrays.stream(Tag.values()).map(Tag::name).toList();
    return new Tagset(TypeNames.POS, "sejong", tags, KoreanMorphAnalyzer.class, model, null);
  }

  /** Records the tags in the CAS, in place of what was recorded for the layer. */
  void addTo(JCas jcas) {
    for (TagsetDescription old : Layers.list(jcas, TagsetDescription.class)) {
      if (layer.equals(old.getLayer())) {
        old.removeFromIndexes();
      }
    }
    FSArray<TagDescription> described = new FSArray<>(jcas, tags.size());
    for (int i = 0; i < tags.size(); i++) {
      TagDescription tag = new TagDescription(jcas);
      tag.setName(tags.get(i));
      described.set(i, tag);
    }
    TagsetDescription description = new TagsetDescription(jcas, 0, jcas.getDocumentText().length());
    description.setLayer(layer);
    description.setName(name);
    description.setTags(described);
    description.setComponentName(engine.getName());
    description.setModelLocation(model);
    description.setModelVariant(variant);
    description.setModelLanguage("ko");
    description.addToIndexes();
  }

  /** The line that DKPro's engines log for printTagSet. */
  @Override
  public String toString() {
    return "Tagset ["
        + name
        + "] for layer ["
        + layer
        + "] contains ["
        + tags.size()
        + "] tags: "
        + String.join(" ", tags);
  }
}
