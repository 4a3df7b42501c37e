package org.madinlp.bilingual.english;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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

  /** UD splits at a hyphen, unless a prefix stands before it. */
  private static final String HYPHEN =
      "(?<=\\p{L})(?<!\\b(?:e|x|anti|co|counter|de|ex|inter|mid|mis|multi|neo|non|over|post|pre|pro"
          + "|re|semi|sub|un|vice))-(?=\\p{L})";

  /** Tokens that OpenNLP's model leaves on a word, though the parser learned them apart. */
  private static final Pattern APART =
      Pattern.compile(Clitics.IN_TEXT.pattern() + "|" + HYPHEN, Pattern.CASE_INSENSITIVE);

  private static final Pattern ADDRESS = Pattern.compile("://|@|www\\.");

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
      for (WordSpan token : split(run.group())) {
        int begin = Math.max(position, clean.begin(run.start() + token.begin()));
        position = Math.max(position, clean.end(run.start() + token.end() - 1));
        if (begin < position) {
          words.add(new EnglishWord(text.substring(begin, position), offset + begin, "X"));
        }
      }
    }
    return words;
  }

  private List<WordSpan> split(String run) {
    List<WordSpan> tokens = new ArrayList<>();
    int from = 0;
    boolean isAddress = ADDRESS.matcher(run).find();
    for (Matcher apart = APART.matcher(run); !isAddress && apart.find(); from = apart.end()) {
      tokens.addAll(tools.get().tokenize(run, from, apart.start()));
      tokens.add(new WordSpan(apart.start(), apart.end()));
    }
    tokens.addAll(tools.get().tokenize(run, from, run.length()));
    return tokens;
  }

  /** The words with the tagger's tags. */
  public List<EnglishWord> tag(List<EnglishWord> words) {
    List<EnglishWord> tagged = new ArrayList<>(words.size());
    for (int from = 0; from < words.size(); from += WORDS_AT_ONCE) {
      List<List<EnglishWord>> groups =
          withClitics(words.subList(from, Math.min(from + WORDS_AT_ONCE, words.size())));
      String[] tags =
          tools.get().tag(groups.stream().map(EnglishTagger::written).toArray(String[]::new));
      for (int i = 0; i < tags.length; i++) {
        List<EnglishWord> group = groups.get(i);
        String[] parts = tags[i].split("\\+", -1);
        for (int j = 0; j < group.size(); j++) {
          EnglishWord word = group.get(j);
          String tag =
              j == 0 ? parts[0] : Clitics.tag(group.get(j - 1), word, parts[parts.length - 1]);
          tagged.add(new EnglishWord(word.text(), word.begin(), tag));
        }
      }
    }
    return tagged;
  }

  /** OpenNLP's model knows "don't" only as one word, whose tag is AUX+PART. */
  private static List<List<EnglishWord>> withClitics(List<EnglishWord> words) {
    List<List<EnglishWord>> groups = new ArrayList<>();
    boolean isQuoted = false;
    for (int i = 0; i < words.size(); i++) {
      boolean leans = i > 0 && Clitics.leansOn(words.get(i - 1), words.get(i));
      if (plain(words.get(i).text()).equals("'")) {
        // After an s, the mark is a possessive unless it has a quotation to close.
        leans &= !isQuoted;
        isQuoted = !leans && !isQuoted;
      }
      if (!leans) {
        groups.add(new ArrayList<>());
      }
      groups.get(groups.size() - 1).add(words.get(i));
    }
    return groups;
  }

  private static String written(List<EnglishWord> group) {
    return plain(group.stream().map(EnglishWord::text).collect(Collectors.joining()));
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

    List<WordSpan> tokenize(String run, int from, int to) {
      List<WordSpan> spans = new ArrayList<>();
      for (var span : tokenizer.tokenizePos(run.substring(from, to))) {
        spans.add(new WordSpan(from + span.getStart(), from + span.getEnd()));
      }
      return spans;
    }

    String[] tag(String[] words) {
      return tagger.tag(words);
    }
  }
}
