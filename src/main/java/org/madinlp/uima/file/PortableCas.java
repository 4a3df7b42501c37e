package org.madinlp.uima.file;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import java.util.Arrays;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.CASException;
import org.apache.uima.cas.TypeSystem;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.resource.metadata.TypeDescription;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.apache.uima.util.CasCopier;
import org.apache.uima.util.CasCreationUtils;
import org.apache.uima.util.TypeSystemUtil;

/** A CAS that has DKPro's types alone, for programs that know no others. Not thread-safe. */
final class PortableCas {
  private final CAS cas;

  /** An empty CAS with those of the types that are DKPro's. */
  PortableCas(TypeSystem all) {
    TypeSystemDescription types = TypeSystemUtil.typeSystem2TypeSystemDescription(all);
    types.setTypes(
        Arrays.stream(types.getTypes())
            .filter(PortableCas::isDkpros)
            .toArray(TypeDescription[]::new));
    try {
      cas = CasCreationUtils.createCas(types, null, null);
    } catch (ResourceInitializationException e) {
      throw new IllegalStateException("a type of DKPro's depends on one that is not", e);
    }
  }

  CAS cas() {
    return cas;
  }

  /** Replaces the content with all that the types can hold of another CAS. */
  void fill(CAS source) {
    cas.reset();
    try {
      // The copier fills in the document annotation that it finds, of whatever type.
      DocumentMetaData.create(cas.getJCas());
    } catch (CASException e) {
      throw new IllegalStateException(e);
    }
    CasCopier.copyCas(source, cas, /* aCopySofa= */ true, /* lenient= */ true);
  }

  /** DKPro Core names its older types after its university. */
  private static boolean isDkpros(TypeDescription type) {
    return type.getName().startsWith("de.tudarmstadt.ukp.dkpro.")
        || type.getName().startsWith("org.dkpro.");
  }
}
