package org.madinlp.bilingual;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.madinlp.bilingual.alignment.TranslationModel;
import org.madinlp.bilingual.alignment.TranslationTrainer;
import org.madinlp.bilingual.english.EnglishModel;
import org.madinlp.bilingual.english.EnglishTemplates;
import org.madinlp.bilingual.english.EnglishTrainer;
import org.madinlp.bilingual.joint.KoreanGrammar;
import org.madinlp.learn.Progress;
import org.madinlp.learn.Vocabulary;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.PhraseTree;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Tag;
import org.madinlp.sentence.Token;
import org.madinlp.text.Source;
import org.madinlp.treebank.format.BracketReader;

/** A tiny language pair, and random English models. */
public final class Toys {
  private static final String[][] NOUNS = {
    {"개", "dog"}, {"물", "water"}, {"밥", "rice"}, {"소", "cow"}, {"책", "book"}
  };
  private static final String[][] VERBS = {{"보", "sees"}, {"먹", "eats"}, {"찾", "finds"}};

  private Toys() {}

  /** From words such as {@code dog/NOUN}. */
  public static List<EnglishWord> english(String text) {
    List<EnglishWord> words = new ArrayList<>();
    int offset = 0;
    for (String word : text.split(" ", -1)) {
      String[] parts = word.split("/", -1);
      words.add(new EnglishWord(parts[0], offset, parts[1]));
      offset += parts[0].length() + 1;
    }
    return words;
  }

  /** From eojeols such as {@code 개/NNG+가/JKS}. */
  public static Sentence korean(String text) {
    StringBuilder plain = new StringBuilder();
    List<Token> tokens = new ArrayList<>();
    for (String word : text.split(" ", -1)) {
      int begin = plain.length();
      List<Morpheme> morphemes = new ArrayList<>();
      for (String morpheme : word.split("\\+", -1)) {
        String[] parts = morpheme.split("/", -1);
        int from = plain.length();
        plain.append(parts[0]);
        morphemes.add(new Morpheme(parts[0], Tag.valueOf(parts[1]), from, plain.length()));
      }
      tokens.add(Token.of(plain.substring(begin), begin).withMorphemes(morphemes));
      plain.append(' ');
    }
    return Sentence.of(plain.toString().strip(), 0, tokens);
  }

  public static List<PhraseTree> trees(String brackets) {
    return BracketReader.readAll(Source.ofText("trees", brackets), null);
  }

  public static KoreanGrammar grammar() {
    return KoreanGrammar.train(
        trees(
            """
            (S (NP_SBJ (NNG 개) (JKS 가)) (VP (NP_OBJ (NNG 물) (JKO 을)) (VP (VV 보) (EF 다))))
            (S (NP_SBJ (NP (NNG 소)) (NP_SBJ (NNG 책) (JKS 이))) (VP (VV 보) (EF 다)))
            (VP (NP_OBJ (NP (NNG 소)) (NP_OBJ (NNG 밥) (JKO 을))) (VP (VV 먹) (EF 다)))
            """));
  }

  /** Subject, object and verb, against subject, verb and object with articles. */
  public static TranslationModel translation(List<Integer> iterations) {
    TranslationTrainer trainer = new TranslationTrainer();
    for (String[] subject : NOUNS) {
      for (String[] verb : VERBS) {
        trainer.add(
            korean("%s/NNG+가/JKS %s/VV+다/EF".formatted(subject[0], verb[0])),
            english("the/DET %s/NOUN %s/VERB".formatted(subject[1], verb[1])));
        for (String[] object : NOUNS) {
          trainer.add(
              korean(
                  "%s/NNG+가/JKS %s/NNG+을/JKO %s/VV+다/EF".formatted(subject[0], object[0], verb[0])),
              english(
                  "the/DET %s/NOUN %s/VERB the/DET %s/NOUN"
                      .formatted(subject[1], verb[1], object[1])));
        }
      }
    }
    return trainer.train(iterations, Progress.SILENT);
  }

  public static EnglishModel englishModel() {
    List<EnglishTree> trees =
        List.of(
            EnglishTree.of(
                english("the/DET dog/NOUN sees/VERB the/DET cow/NOUN"), new int[] {1, 2, -1, 4, 2}),
            EnglishTree.of(english("the/DET cow/NOUN eats/VERB"), new int[] {1, 2, -1}));
    return new EnglishTrainer(20, 10, 1, 1).train(trees, Progress.SILENT);
  }

  public static List<EnglishWord> randomEnglish(int size, Random random) {
    List<EnglishWord> words = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      words.add(new EnglishWord("w", 2 * i, List.of("NOUN", "VERB", "DET").get(random.nextInt(3))));
    }
    return words;
  }

  public static EnglishTemplates templates(List<EnglishWord> words) {
    return new EnglishTemplates(words, new Vocabulary());
  }

  public static float[] randomScores(EnglishTemplates sentence, Random random) {
    float[] scores = new float[sentence.events() * EnglishTemplates.STATES];
    for (int i = 0; i < scores.length; i++) {
      scores[i] = (float) random.nextGaussian();
    }
    return scores;
  }

  public static double score(EnglishTree tree, float[] scores) {
    double sum = 0;
    for (int step : templates(tree.words()).steps(tree)) {
      sum += scores[step];
    }
    return sum;
  }

  /** Every projective tree, found among all assignments of heads. */
  public static List<EnglishTree> allTrees(List<EnglishWord> words) {
    int size = words.size();
    List<EnglishTree> trees = new ArrayList<>();
    for (int code = 0; code < Math.pow(size, size); code++) {
      int[] heads = new int[size];
      for (int word = 0, rest = code; word < size; word++, rest /= size) {
        heads[word] = rest % size == word ? -1 : rest % size;
      }
      try {
        trees.add(EnglishTree.of(words, heads));
      } catch (IllegalArgumentException noTree) {
        // A cycle, or not one root.
      }
    }
    return trees.stream().filter(EnglishTree::isProjective).toList();
  }
}
