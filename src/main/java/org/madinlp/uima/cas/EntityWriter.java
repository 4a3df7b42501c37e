package org.madinlp.uima.cas;

import de.tudarmstadt.ukp.dkpro.core.api.ner.type.NamedEntity;
import java.util.List;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Type;
import org.jspecify.annotations.Nullable;
import org.madinlp.sentence.Entity;
import org.madinlp.text.Source;
import org.madinlp.uima.type.EntityValue;

/** Writes entities as DKPro's NamedEntity, of the subtypes that a mapping file picks. */
public final class EntityWriter {
  private static final Source DEFAULT_MAPPING = Source.shipped("uima/ko-entity.map");

  private final TypeMapping mapping;

  public EntityWriter(@Nullable String mappingLocation, boolean mappingEnabled) {
    Source source = Parameters.source(mappingLocation, DEFAULT_MAPPING);
    mapping = TypeMapping.load(source, TypeNames.NAMED_ENTITY, mappingEnabled);
  }

  public void add(CasSentence view, List<Entity> entities) {
    CAS cas = view.jcas().getCas();
    for (Entity entity : entities) {
      Type type = mapping.typeOf(cas.getTypeSystem(), entity.type(), entity.type(), entity.type());
      NamedEntity named = (NamedEntity) cas.createAnnotation(type, entity.begin(), entity.end());
      named.setValue(entity.type());
      named.addToIndexes();
      if (entity.value().isPresent()) {
        EntityValue value = new EntityValue(view.jcas(), entity.begin(), entity.end());
        value.setValue(entity.value().get());
        entity.unit().ifPresent(value::setUnit);
        value.addToIndexes();
      }
    }
  }
}
