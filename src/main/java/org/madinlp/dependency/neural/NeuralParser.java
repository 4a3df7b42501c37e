package org.madinlp.dependency.neural;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.madinlp.dependency.DependencyParser;
import org.madinlp.dependency.HeadFinalParser;
import org.madinlp.dependency.Pieces;
import org.madinlp.sentence.DependencyTree;
import org.madinlp.sentence.Eojeol;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Token;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Internal;
import org.madinlp.text.Source;

/**
 * Parses in one scheme of a {@link NeuralModel}, and gives each arc a probability. In {@link
 * #SEJONG} trees are head-final and over eojeols. In any other scheme they are over tokens, which
 * also get their universal tags. Thread-safe.
 */
@Internal
public final class NeuralParser implements DependencyParser {
  /** The name of the head-final scheme. */
  public static final String SEJONG = "sejong";

  /** The small, fast network, which has the scheme {@link #SEJONG}. */
  public static final Source DEFAULT_MODEL = Source.shipped("models/parser.madi");

  /** UD's relation for an arc of unknown kind, which joins the pieces of a very long sentence. */
  private static final String UNSPECIFIED = "dep";

  private final Decoder decoder;
  private final HeadFinalParser headFinal =
      new HeadFinalParser() {
        @Override
        protected DependencyTree parseEojeols(List<Eojeol> eojeols) {
          return decoder.decode(Word.ofEojeols(eojeols)).tree;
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

  /** The relations of the scheme's treebank, in alphabetical order. */
  @Override
  public List<String> relations() {
    return decoder.scheme().labels().allowedRelations();
  }

  /** The tokens keep their own granularity, whichever the network reads. */
  @Override
  public Sentence parse(Sentence sentence) {
    return SchemeModel.isHeadFinal(scheme()) ? headFinal.parse(sentence) : parseTokens(sentence);
  }

  Decoder decoder() {
    return decoder;
  }

  private Sentence parseTokens(Sentence sentence) {
    List<Word> words = Word.ofTokens(sentence.tokens());
    Pieces.Joiner joiner = new Pieces.Joiner(words.size());
    List<Token> tagged = new ArrayList<>(words.size());
    int root = 0;
    for (List<Word> piece : Pieces.cut(words, Word::morphemes)) {
      Decoder.Parse parse = decoder.decode(piece);
      DependencyTree tree = parse.tree;
      int offset = joiner.size();
      for (int word = 1; word <= piece.size(); word++) {
        if (tree.head(word) != 0) {
          joiner.add(offset + tree.head(word), tree.relation(word), tree.probability(word));
        } else if (root == 0) {
          root = word;
          joiner.add(0, tree.relation(word), tree.probability(word));
        } else {
          joiner.add(root, UNSPECIFIED, OptionalDouble.of(0));
        }
        tagged.add(sentence.tokens().get(tagged.size()).withUpos(parse.tags.get(word - 1)));
      }
    }
    return sentence.withTokens(tagged).withDependencies(joiner.tree());
  }
}
