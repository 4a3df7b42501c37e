package org.madinlp.uima.cas;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.uima.cas.Type;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.madinlp.text.BadInputException;

/** DKPro's zoning: no sentence crosses the edge of a zone, and if strict, none is outside one. */
public final class Zones {
  private Zones() {}

  /** The stretches to segment, in order. Unlike in DKPro, nested zones give no text twice. */
  public static List<TextSpan> of(JCas jcas, List<String> typeNames, boolean strict) {
    int length = jcas.getDocumentText().length();
    List<TextSpan> zones = new ArrayList<>();
    for (String name : typeNames) {
      for (Annotation zone : jcas.<Annotation>getAnnotationIndex(annotationType(jcas, name))) {
        zones.add(TextSpan.of(zone, length));
      }
    }
    if (!strict || typeNames.isEmpty()) {
      zones.add(new TextSpan(0, length));
    }
    // At each edge, how the number of open zones changes.
    Map<Integer, Integer> edges = new TreeMap<>();
    for (TextSpan zone : zones) {
      edges.merge(zone.begin(), 1, Integer::sum);
      edges.merge(zone.end(), -1, Integer::sum);
    }
    List<TextSpan> stretches = new ArrayList<>();
    int open = 0;
    int begin = 0;
    for (Map.Entry<Integer, Integer> edge : edges.entrySet()) {
      if (open > 0) {
        stretches.add(new TextSpan(begin, edge.getKey()));
      }
      begin = edge.getKey();
      open += edge.getValue();
    }
    return stretches;
  }

  private static Type annotationType(JCas jcas, String name) {
    Type type = jcas.getTypeSystem().getType(name);
    if (type == null || !jcas.getTypeSystem().subsumes(jcas.getCas().getAnnotationType(), type)) {
      throw new BadInputException("zoneTypes names no annotation type of the CAS: " + name);
    }
    return type;
  }
}
