package org.madinlp.constituency.shiftreduce;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.madinlp.learn.ModelReader;
import org.madinlp.learn.ModelWriter;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Source;
import org.madinlp.text.Table;

/** What the learner is told beforehand: a feature set and an ontology. A model holds its own. */
public final class BackgroundKnowledge {
  private static final String FOLDER = "constituency/shiftreduce/";

  private final List<Table.Row> featureRows;
  private final List<Table.Row> conceptRows;
  private final Ontology ontology;
  private final List<Feature> features;

  private BackgroundKnowledge(List<Table.Row> featureRows, List<Table.Row> conceptRows) {
    this.featureRows = featureRows;
    this.conceptRows = conceptRows;
    ontology = new Ontology(conceptRows);
    features = featureRows.stream().map(row -> FeatureReader.read(row, ontology)).toList();
  }

  /**
   * Reads the two files; null stands for the shipped one.
   *
   * @throws BadInputException if a line is malformed, or there is no feature
   */
  public static BackgroundKnowledge load(@Nullable Source features, @Nullable Source ontology) {
    Source featureFile = features != null ? features : Source.shipped(FOLDER + "features.txt");
    List<Table.Row> featureRows = Table.read(featureFile);
    if (featureRows.isEmpty()) {
      throw new BadInputException(featureFile.name(), "the file has no feature");
    }
    return new BackgroundKnowledge(
        featureRows,
        Table.read(ontology != null ? ontology : Source.shipped(FOLDER + "ontology.tsv")));
  }

  Ontology ontology() {
    return ontology;
  }

  List<Feature> features() {
    return features;
  }

  void write(ModelWriter out) {
    for (List<Table.Row> rows : List.of(featureRows, conceptRows)) {
      out.writeInt(rows.size());
      rows.forEach(row -> out.writeStrings(row.cells()));
    }
  }

  static BackgroundKnowledge read(ModelReader in, String name) {
    return new BackgroundKnowledge(readRows(in, name), readRows(in, name));
  }

  private static List<Table.Row> readRows(ModelReader in, String name) {
    List<Table.Row> rows = new ArrayList<>();
    for (int count = in.readCount(Integer.BYTES); rows.size() < count; ) {
      rows.add(new Table.Row(name, rows.size() + 1, in.readStrings()));
    }
    return rows;
  }
}
