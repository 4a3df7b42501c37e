package org.madinlp.uima.file;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.FeatureStructure;
import org.apache.uima.cas.SofaFS;
import org.apache.uima.json.jsoncas2.mode.FeatureStructuresMode;
import org.apache.uima.json.jsoncas2.mode.OffsetConversionMode;
import org.apache.uima.json.jsoncas2.mode.SofaMode;
import org.apache.uima.json.jsoncas2.mode.TypeSystemMode;
import org.apache.uima.json.jsoncas2.model.FeatureStructures;
import org.apache.uima.json.jsoncas2.ser.CasSerializer;
import org.apache.uima.json.jsoncas2.ser.CommonArrayFSSerializer;
import org.apache.uima.json.jsoncas2.ser.FeatureSerializer;
import org.apache.uima.json.jsoncas2.ser.FeatureStructureSerializer;
import org.apache.uima.json.jsoncas2.ser.TypeSerializer;
import org.apache.uima.json.jsoncas2.ser.TypeSystemSerializer;
import org.apache.uima.json.jsoncas2.ser.ViewsSerializer;

/**
 * UIMA's JSON, with the text before the annotations. UIMA's own writer puts it after them. Its
 * reader then adds a second document annotation, and chance decides which one gives the language.
 */
final class JsonCasSerializer {
  private final ObjectWriter writer;

  JsonCasSerializer() {
    SimpleModule parts =
        new SimpleModule()
            .addSerializer(new CasSerializer())
            .addSerializer(new TypeSystemSerializer())
            .addSerializer(new TypeSerializer())
            .addSerializer(new FeatureSerializer())
            .addSerializer(new ViewsSerializer())
            .addSerializer(new CommonArrayFSSerializer())
            .addSerializer(new FeatureStructureSerializer())
            .addSerializer(FeatureStructures.class, new SofasFirst());
    writer =
        new ObjectMapper()
            .registerModule(parts)
            .writerWithDefaultPrettyPrinter()
            .without(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
            .withAttribute(TypeSystemMode.KEY, TypeSystemMode.FULL)
            .withAttribute(FeatureStructuresMode.KEY, FeatureStructuresMode.AS_ARRAY)
            .withAttribute(SofaMode.KEY, SofaMode.AS_REGULAR_FEATURE_STRUCTURE)
            .withAttribute(OffsetConversionMode.KEY, OffsetConversionMode.UTF_16);
  }

  /** Leaves the stream open. */
  void write(CAS cas, OutputStream out) throws IOException {
    writer.writeValue(out, cas);
  }

  private static final class SofasFirst extends JsonSerializer<FeatureStructures> {
    @Override
    public void serialize(FeatureStructures all, JsonGenerator json, SerializerProvider provider)
        throws IOException {
      json.writeStartArray();
      for (boolean wantsSofas : new boolean[] {true, false}) {
        for (FeatureStructure structure : all) {
          if ((structure instanceof SofaFS) == wantsSofas) {
            provider.defaultSerializeValue(structure, json);
          }
        }
      }
      json.writeEndArray();
    }
  }
}
