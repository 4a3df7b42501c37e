package org.madinlp.morph.lexicon;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.function.Consumer;
import org.apache.lucene.analysis.ko.POS;
import org.apache.lucene.analysis.ko.dict.Dictionary;
import org.apache.lucene.analysis.ko.dict.TokenInfoDictionary;
import org.apache.lucene.util.IntsRef;
import org.apache.lucene.util.fst.FST;

/**
 * mecab-ko-dic as Lucene's Nori has it. As a program, it prints the table from which the lexicon is
 * compiled. It is among the tests because only they have Lucene.
 */
public final class NoriDictionary {
  record Row(String form, String wordClass, int cost, String partLengths) {}

  private final TokenInfoDictionary dictionary = TokenInfoDictionary.getInstance();
  private final FST.BytesReader bytes = dictionary.getFST().getBytesReader();
  private final FST<Long> fst = innerFst();

  private NoriDictionary() {}

  public static void main(String[] arguments) {
    PrintStream out = new PrintStream(new BufferedOutputStream(System.out), false, UTF_8);
    out.print("form\tclass\tcost\tparts\n");
    forEach(
        row ->
            out.print(
                row.form + "\t" + row.wordClass + "\t" + row.cost + "\t" + row.partLengths + "\n"));
    out.flush();
  }

  static void forEach(Consumer<Row> action) {
    NoriDictionary nori = new NoriDictionary();
    try {
      nori.visit("", nori.fst.getFirstArc(new FST.Arc<>()), 0, action);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void visit(String form, FST.Arc<Long> place, int output, Consumer<Row> action)
      throws IOException {
    FST.Arc<Long> arc = fst.readFirstTargetArc(place, new FST.Arc<>(), bytes);
    while (true) {
      int sum = output + arc.output().intValue();
      if (arc.label() == FST.END_LABEL) {
        rows(form, sum, action);
      } else if (!form.isEmpty() || "ㄴㄹㅁㅂ".indexOf(arc.label()) < 0) {
        // A lone letter in the dictionary is a name for the letter, and no ending.
        visit(form + (char) arc.label(), new FST.Arc<Long>().copyFrom(arc), sum, action);
      }
      if (arc.isLast()) {
        return;
      }
      fst.readNextArc(arc, bytes);
    }
  }

  private void rows(String form, int source, Consumer<Row> action) {
    IntsRef words = new IntsRef();
    dictionary.lookupWordIds(source, words);
    for (int i = 0; i < words.length; i++) {
      int word = words.ints[words.offset + i];
      // Inflected entries are whole conjugated forms, which Madi's rules derive instead.
      if (dictionary.getPOSType(word) != POS.Type.INFLECT) {
        Dictionary.Morpheme[] parts =
            dictionary.getMorphemes(word, form.toCharArray(), 0, form.length());
        String lengths =
            parts == null
                ? ""
                : Arrays.stream(parts)
                    .map(part -> "" + part.surfaceForm.length())
                    .collect(joining(" "));
        action.accept(
            new Row(
                form, dictionary.getLeftPOS(word).name(), dictionary.getWordCost(word), lengths));
      }
    }
  }

  /** Nori lets a caller look words up, but not list them. */
  @SuppressWarnings("unchecked")
  private FST<Long> innerFst() {
    try {
      var field = dictionary.getFST().getClass().getDeclaredField("fst");
      field.setAccessible(true);
      return (FST<Long>) field.get(dictionary.getFST());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("this Nori keeps its words elsewhere", e);
    }
  }
}
