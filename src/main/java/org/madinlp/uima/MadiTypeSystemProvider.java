package org.madinlp.uima;

import org.apache.uima.spi.TypeSystemProvider_ImplBase;
import org.madinlp.text.Internal;

/** Announces Madi's types to UIMA's service loader. */
@Internal
public final class MadiTypeSystemProvider extends TypeSystemProvider_ImplBase {
  /** Called by the service loader. */
  public MadiTypeSystemProvider() {
    setTypeSystemLocations("type/MadiTypes.xml");
  }
}
