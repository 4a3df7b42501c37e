package org.madinlp.dependency.neural;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import org.madinlp.dependency.DependencyParser;
import org.madinlp.dependency.HeadFinalParser;
import org.madinlp.dependency.SentenceChunks;
import org.madinlp.dependency.SentenceParts;
import org.madinlp.sentence.DependencyTree;
import org.madinlp.sentence.Eojeol;
import org.madinlp.sentence.EojeolArcs;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Token;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Source;
import org.madinlp.treebank.convert.UdRepair;
import org.madinlp.treebank.convert.UdRules;

/**
 * Parses in one scheme of a {@link NeuralModel}, and gives each arc a probability. In {@link
 * #SEJONG} trees are head-final and over eojeols. In any other scheme they are over tokens, which
 * also get their universal tags. Thread-safe.
 */
public final class NeuralParser implements DependencyParser {
  /** The name of the head-final scheme. */
  public static final String SEJONG = "sejong";

  /** The small, fast network, which has the scheme {@link #SEJONG}. */
  public static final Source DEFAULT_MODEL = Source.shipped("models/parser.madi");

  /** Two larger networks, which have the schemes {@link #SEJONG}, {@code ud} and {@code ud-gsd}. */
  public static final Source LARGE_MODEL = Source.shipped("models/parser-large.madi");

  /** A batch with more tokens than this would not stay in the second-level cache. */
  private static final int BATCH_TOKENS = 512;

  private final Decoder decoder;
  private final HeadFinalParser headFinal =
      new HeadFinalParser() {
        @Override
        protected DependencyTree parseEojeols(List<Eojeol> eojeols) {
          return decoder.decode(ParserWord.ofEojeols(eojeols)).tree;
        }
      };

  NeuralParser(Decoder decoder) {
    this.decoder = decoder;
  }

  /** The parser of a model's first scheme. */
  public static NeuralParser load(Source source) {
    NeuralModel model = NeuralModel.load(source);
    return model.parser(model.schemes().get(0));
  }

  /**
   * The parser of a model's named scheme.
   *
   * @throws BadInputException if the model cannot be read or lacks the scheme
   */
  public static NeuralParser load(Source source, String scheme) {
    NeuralModel model = NeuralModel.load(source);
    if (!model.schemes().contains(scheme)) {
      throw new BadInputException(
          source.name(),
          "the model has no scheme " + scheme + ", only " + String.join(", ", model.schemes()));
    }
    return model.parser(scheme);
  }

  /** The name of the scheme. */
  @Override
  public String scheme() {
    return decoder.scheme().name();
  }

  /** The relations of the scheme's treebank and those that rules give, in alphabetical order. */
  @Override
  public List<String> relations() {
    Set<String> relations = new TreeSet<>(decoder.scheme().labels().allowedRelations());
    if (decoder.rules().isUniversal()) {
      relations.addAll(UdRepair.RELATIONS);
      relations.addAll(SentenceParts.UD_RELATIONS);
    }
    return List.copyOf(relations);
  }

  /** The tokens keep their own granularity, whichever the network reads. */
  @Override
  public Sentence parse(Sentence sentence) {
    return parseAll(List.of(sentence)).get(0);
  }

  /** Gives what {@link #parse} gives, but runs the network on batches of sentences. */
  @Override
  public List<Sentence> parseAll(List<Sentence> sentences) {
    TreeRules rules = decoder.rules();
    if (rules == TreeRules.NONE) {
      return parseWhole(sentences);
    }
    List<SentenceParts> divided =
        sentences.stream().map(s -> new SentenceParts(s, rules.enclosesOnlyClauses())).toList();
    List<Sentence> parts = new ArrayList<>();
    divided.forEach(sentence -> parts.addAll(sentence.sentences()));
    Iterator<Sentence> parsed = parseWhole(parts).iterator();
    List<Sentence> joined = new ArrayList<>(sentences.size());
    for (SentenceParts sentence : divided) {
      joined.add(
          rules.isUniversal() ? sentence.joinUniversal(parsed) : sentence.joinHeadFinal(parsed));
    }
    return joined;
  }

  private List<Sentence> parseWhole(List<Sentence> sentences) {
    List<Sentence> parsed = new ArrayList<>(sentences.size());
    while (parsed.size() < sentences.size()) {
      int first = parsed.size();
      int end = batchEnd(sentences, first);
      if (end == first) {
        Sentence sentence = sentences.get(first);
        parsed.add(
            SchemeModel.isHeadFinal(scheme()) ? headFinal.parse(sentence) : parseTokens(sentence));
      } else if (SchemeModel.isHeadFinal(scheme())) {
        parseEojeols(sentences.subList(first, end), parsed);
      } else {
        parseTokens(sentences.subList(first, end), parsed);
      }
    }
    return parsed;
  }

  /** A sentence that may have to be cut into pieces is in no batch. */
  private static int batchEnd(List<Sentence> sentences, int first) {
    int end = first;
    for (int tokens = 0; end < sentences.size(); end++) {
      int size = sentences.get(end).tokens().size();
      tokens += size;
      if (size >= SentenceChunks.LONGEST || tokens > BATCH_TOKENS) {
        break;
      }
    }
    return end;
  }

  private void parseEojeols(List<Sentence> batch, List<Sentence> parsed) {
    List<List<Eojeol>> eojeols = batch.stream().map(Sentence::eojeols).toList();
    List<Decoder.Parse> parses =
        decoder.decodeAll(eojeols.stream().map(ParserWord::ofEojeols).toList());
    for (int i = 0; i < batch.size(); i++) {
      parsed.add(
          batch.get(i).withDependencies(EojeolArcs.spread(eojeols.get(i), parses.get(i).tree)));
    }
  }

  private void parseTokens(List<Sentence> batch, List<Sentence> parsed) {
    List<Decoder.Parse> parses =
        decoder.decodeAll(batch.stream().map(s -> ParserWord.ofTokens(s.tokens())).toList());
    for (int i = 0; i < batch.size(); i++) {
      parsed.add(joined(batch.get(i), List.of(parses.get(i)).iterator()));
    }
  }

  Decoder decoder() {
    return decoder;
  }

  private Sentence parseTokens(Sentence sentence) {
    List<List<ParserWord>> pieces =
        SentenceChunks.cut(ParserWord.ofTokens(sentence.tokens()), ParserWord::morphemes);
    // Lazily, since each parse holds a square of probabilities.
    return joined(sentence, pieces.stream().map(decoder::decode).iterator());
  }

  /** The sentence with the tags and trees of its pieces. */
  private static Sentence joined(Sentence sentence, Iterator<Decoder.Parse> pieces) {
    SentenceChunks.Joiner joiner = new SentenceChunks.Joiner(sentence.tokens().size());
    List<Token> tagged = new ArrayList<>(sentence.tokens().size());
    int root = 0;
    while (pieces.hasNext()) {
      Decoder.Parse parse = pieces.next();
      DependencyTree tree = parse.tree;
      int offset = joiner.size();
      for (int word = 1; word <= tree.size(); word++) {
        if (tree.head(word) != 0) {
          joiner.add(offset + tree.head(word), tree.relation(word), tree.probability(word));
        } else if (root == 0) {
          root = word;
          joiner.add(0, tree.relation(word), tree.probability(word));
        } else {
          joiner.add(root, UdRules.UNSPECIFIED, OptionalDouble.of(0));
        }
        tagged.add(sentence.tokens().get(tagged.size()).withUpos(parse.tags.get(word - 1)));
      }
    }
    return sentence.withTokens(tagged).withDependencies(joiner.tree());
  }
}
