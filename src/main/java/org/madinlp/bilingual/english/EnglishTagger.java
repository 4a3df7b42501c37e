package org.madinlp.bilingual.english;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import opennlp.tools.postag.POSModel;
import opennlp.tools.postag.POSTaggerME;
import opennlp.tools.tokenize.TokenizerME;
import opennlp.tools.tokenize.TokenizerModel;
import org.madinlp.bilingual.EnglishWord;
import org.madinlp.bilingual.WordSpan;
import org.madinlp.text.BadInputException;
import org.madinlp.text.NormalizedText;
import org.madinlp.text.Normalizer;
import org.madinlp.text.Source;

/**
 * Tokenises and tags raw English with OpenNLP, an optional dependency that no other class uses.
 * Thread-safe.
 */
public final class EnglishTagger {
  /** The tagger's model, in a jar of its own. */
  public static final Source MODEL = Source.at("classpath:/opennlp-en-ud-ewt-pos-1.3-2.5.4.bin");

  private static final Source TOKENS =
      Source.at("classpath:/opennlp-en-ud-ewt-tokens-1.3-2.5.4.bin");

  /** OpenNLP takes time quadratic in a run without spaces, and in a sentence, so both are cut. */
  private static final Pattern RUN = Pattern.compile("[^\\s\\p{Z}]{1,200}");

  private static final int WORDS_AT_ONCE = 200;

  private final ThreadLocal<OpenNlp> tools;

  private EnglishTagger(ThreadLocal<OpenNlp> tools) {
    this.tools = tools;
  }

  /**
   * Loads the packaged models.
   *
   * @throws BadInputException if OpenNLP or a model is not on the class path
   */
  public static EnglishTagger load(Source model) {
    try {
      return new EnglishTagger(OpenNlp.load(model));
    } catch (IOException | NoClassDefFoundError e) {
      throw new BadInputException(
          "raw English needs org.apache.opennlp:opennlp-tools:2.5.4,"
              + " opennlp-models-tokenizer-en:1.3.0 and opennlp-models-pos-en:1.3.0 on the class"
              + " path; add them, or give English tokens with universal tags");
    }
  }

  /** The words of a sentence that starts at an offset of its document; none if it is blank. */
  public List<EnglishWord> analyze(String text, int offset) {
    return tag(tokenize(text, offset));
  }

  /** The same words, all tagged X. */
  public List<EnglishWord> tokenize(String text, int offset) {
    NormalizedText clean = Normalizer.normalize(text);
    List<EnglishWord> words = new ArrayList<>();
    int position = 0;
    for (Matcher run = RUN.matcher(plain(clean.text())); run.find(); ) {
      for (WordSpan token : tools.get().tokenize(run.group())) {
        int begin = Math.max(position, clean.begin(run.start() + token.begin()));
        position = Math.max(position, clean.end(run.start() + token.end() - 1));
        if (begin < position) {
          words.add(new EnglishWord(text.substring(begin, position), offset + begin, "X"));
        }
      }
    }
    return words;
  }

  /** The words with the tagger's tags. */
  public List<EnglishWord> tag(List<EnglishWord> words) {
    List<EnglishWord> tagged = new ArrayList<>(words.size());
    for (int from = 0; from < words.size(); from += WORDS_AT_ONCE) {
      List<EnglishWord> piece = words.subList(from, Math.min(from + WORDS_AT_ONCE, words.size()));
      String[] tags =
          tools.get().tag(piece.stream().map(word -> plain(word.text())).toArray(String[]::new));
      for (int i = 0; i < tags.length; i++) {
        // A form such as "don't", left whole, gets the tags of its parts joined by +.
        String tag = tags[i].split("\\+", -1)[0];
        tagged.add(new EnglishWord(piece.get(i).text(), piece.get(i).begin(), tag));
      }
    }
    return tagged;
  }

  /** The models have seen few curly quotes. */
  private static String plain(String text) {
    return text.replace('‘', '\'').replace('’', '\'').replace('“', '"').replace('”', '"');
  }

  /** Apart, so that the outer class loads without the library. An instance serves one thread. */
  private record OpenNlp(TokenizerME tokenizer, POSTaggerME tagger) {
    static ThreadLocal<OpenNlp> load(Source model) throws IOException {
      try (InputStream tokens = TOKENS.open();
          InputStream tags = model.open()) {
        TokenizerModel tokenModel = new TokenizerModel(tokens);
        POSModel tagModel = new POSModel(tags);
        return ThreadLocal.withInitial(
            () -> new OpenNlp(new TokenizerME(tokenModel), new POSTaggerME(tagModel)));
      }
    }

    List<WordSpan> tokenize(String run) {
      List<WordSpan> spans = new ArrayList<>();
      for (var span : tokenizer.tokenizePos(run)) {
        spans.add(new WordSpan(span.getStart(), span.getEnd()));
      }
      return spans;
    }

    String[] tag(String[] words) {
      return tagger.tag(words);
    }
  }
}
