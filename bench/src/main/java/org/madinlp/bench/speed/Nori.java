package org.madinlp.bench.speed;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.ko.KoreanTokenizer;
import org.apache.lucene.analysis.ko.tokenattributes.PartOfSpeechAttribute;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;

/** One reused Nori tokenizer, with its default settings except that it keeps punctuation. */
final class Nori {
  private final KoreanTokenizer tokenizer =
      new KoreanTokenizer(
          TokenStream.DEFAULT_TOKEN_ATTRIBUTE_FACTORY,
          null,
          KoreanTokenizer.DEFAULT_DECOMPOUND,
          /* outputUnknownUnigrams= */ false,
          /* discardPunctuation= */ false);
  private final CharTermAttribute term = tokenizer.addAttribute(CharTermAttribute.class);
  private final OffsetAttribute offsets = tokenizer.addAttribute(OffsetAttribute.class);
  private final PartOfSpeechAttribute pos = tokenizer.addAttribute(PartOfSpeechAttribute.class);

  /** An eojeol with the forms and tags of its morphemes. */
  record Word(String text, List<String> forms, List<String> tags) {}

  /** Runs over a text and keeps nothing, which is Nori at its fastest. */
  int countTags(String text) throws IOException {
    int count = 0;
    start(text);
    while (tokenizer.incrementToken()) {
      count += pos.getLeftPOS() == null ? 0 : 1;
    }
    finish();
    return count;
  }

  /** The words of a sentence that has one space between any two. */
  List<Word> words(String sentence) throws IOException {
    List<Word> words = new ArrayList<>();
    for (String text : sentence.split(" ", -1)) {
      words.add(new Word(text, new ArrayList<>(4), new ArrayList<>(4)));
    }
    int word = 0;
    int end = words.get(0).text().length();
    start(sentence);
    while (tokenizer.incrementToken()) {
      while (offsets.startOffset() > end) {
        end += 1 + words.get(++word).text().length();
      }
      if (offsets.startOffset() < end) { // Or else the token is the space.
        words.get(word).forms().add(term.toString());
        words.get(word).tags().add(String.valueOf(pos.getLeftPOS()));
      }
    }
    finish();
    return words;
  }

  private void start(String text) throws IOException {
    tokenizer.setReader(new StringReader(text));
    tokenizer.reset();
  }

  private void finish() throws IOException {
    tokenizer.end();
    tokenizer.close();
  }
}
