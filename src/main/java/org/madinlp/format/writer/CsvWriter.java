package org.madinlp.format.writer;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.madinlp.entity.NounChunker;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Token;
import org.madinlp.text.table.TableRow;
import org.madinlp.treebank.format.PlainText;

/**
 * The format {@code csv}: a table's own rows with the results beside them, or a row for each
 * sentence of any other document.
 */
public final class CsvWriter implements SentenceWriter {
  private static final List<String> OF_SENTENCE = List.of("document", "sentence", "text");
  private static final String LIST_SEPARATOR = "; ";

  private final boolean hasEntities;
  private final boolean hasNounPhrases;

  /** The header must name the optional columns before any sentence shows that it has them. */
  public CsvWriter(boolean hasEntities, boolean hasNounPhrases) {
    this.hasEntities = hasEntities;
    this.hasNounPhrases = hasNounPhrases;
  }

  @Override
  public String header(Heading document, List<String> columns) {
    List<String> names = new ArrayList<>(columns.isEmpty() ? OF_SENTENCE : columns);
    if (!columns.isEmpty() && !document.isAlone()) {
      names.add(unused("source", names));
    }
    names.add(unused("lemmas", names));
    names.add(unused("nouns", names));
    if (hasEntities) {
      names.add(unused("entities", names));
    }
    if (hasNounPhrases) {
      names.add(unused("noun_phrases", names));
    }
    return SpreadsheetRows.header(names);
  }

  @Override
  public void append(OutputBuffer out, Sentence sentence, Heading document, long number) {
    List<String> cells = List.of(document.name(), Long.toString(number), PlainText.of(sentence));
    append(out, cells, List.of(sentence));
  }

  @Override
  public void appendRow(OutputBuffer out, List<Sentence> sentences, Heading document) {
    TableRow row = Objects.requireNonNull(document.row());
    if (row.fault() == null) {
      List<String> cells = new ArrayList<>(row.cells());
      if (document.number() > 0) {
        cells.add(document.name());
      }
      append(out, cells, sentences);
    }
  }

  private void append(OutputBuffer out, List<String> given, List<Sentence> sentences) {
    List<String> cells = new ArrayList<>(given);
    cells.add(sentences.stream().flatMap(CsvWriter::lemmas).collect(joining(" ")));
    cells.add(sentences.stream().flatMap(s -> NounChunker.nouns(s).stream()).collect(joining(" ")));
    if (hasEntities) {
      cells.add(sentences.stream().flatMap(CsvWriter::entities).collect(joining(LIST_SEPARATOR)));
    }
    if (hasNounPhrases) {
      cells.add(
          sentences.stream().flatMap(CsvWriter::nounPhrases).collect(joining(LIST_SEPARATOR)));
    }
    SpreadsheetRows.append(out.text(), cells);
  }

  private static Stream<String> entities(Sentence sentence) {
    SpanText text = new SpanText(sentence);
    return sentence.entities().orElse(List.of()).stream()
        .map(
            entity ->
                text.of(entity.begin(), entity.end())
                    + entity.toString().substring(entity.text().length()));
  }

  private static Stream<String> nounPhrases(Sentence sentence) {
    SpanText text = new SpanText(sentence);
    return sentence.nounPhrases().orElse(List.of()).stream()
        .map(phrase -> text.of(phrase.begin(), phrase.end()));
  }

  private static Stream<String> lemmas(Sentence sentence) {
    return sentence.tokens().stream().filter(t -> !t.upos().equals("PUNCT")).map(Token::lemma);
  }

  /** Tools that read a table by its names would lose one of two columns that share one. */
  private static String unused(String name, List<String> names) {
    return names.contains(name) ? unused("madi_" + name, names) : name;
  }
}
