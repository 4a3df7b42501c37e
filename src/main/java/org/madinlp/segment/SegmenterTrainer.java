package org.madinlp.segment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.madinlp.learn.AdaGrad;
import org.madinlp.learn.Progress;
import org.madinlp.segment.layout.SpacingModel;
import org.madinlp.segment.layout.SpacingTrainer;
import org.madinlp.text.BadInputException;

/**
 * Learns where sentences end from text that needs no annotation: sentences are joined into
 * paragraphs, anew in each epoch, and many lose their stops. Not thread-safe.
 */
public final class SegmenterTrainer {
  private static final int MAX_BITS = 21;
  private static final int LONGEST_PARAGRAPH = 6;
  private static final float RATE = 0.1f;
  private static final float DECAY = 1e-4f;

  /**
   * How often the word after a gap is hidden. Which words open sentences varies with the subject,
   * and endings do not, so the endings must learn to decide alone.
   */
  private static final double BLIND_RATE = 0.5;

  /**
   * The share of a post's sentence ends that are known, because the post ends or has a stop there.
   * Any other gap of a post may hide one, so it is only weak evidence .
   */
  private static final double KNOWN_SHARE = 0.45;

  /** Lower at a gap after "..", "~" or an emoticon, since those take the place of a stop. */
  private static final double KNOWN_SHARE_AT_SOFT_MARK = 0.25;

  /** A headline is much like the last words of a sentence less 했다: 투자 확대, 늘리기로. */
  private static final Pattern HEADLINE =
      Pattern.compile(" ((?:[^ ]+ ){2,5}[가-힣]{2,4}?)(?:했|하였|됐|되었|(?<=기로) 했|(?<=기로) 하였)다\\.$");

  private static final Pattern AFTER_STOP =
      Pattern.compile("(?<=[가-힣][.?!]|[?!]{2}) +(?=[가-힣])|(?<=[다요][.?!])(?=[가-힣])");

  private record Paragraph(List<String> sentences, boolean mayHideEnds) {}

  private final List<String> sentences = new ArrayList<>();
  private final List<String> postSentences = new ArrayList<>();
  private final List<String> headings = new ArrayList<>();

  /** Adds exactly one sentence. Those added in a row are taken to follow one another. */
  public void addSentence(String sentence) {
    addTo(sentences, sentence);
    Matcher headline = HEADLINE.matcher(sentence);
    if (sentence.endsWith("다.") && headline.find()) {
      addHeading(headline.group(1));
    }
  }

  /** Adds a review, a chat message or the like, in which sentences may end without a mark. */
  public void addPost(String post) {
    AFTER_STOP.splitAsStream(post).forEach(sentence -> addTo(postSentences, sentence));
  }

  /** Adds a title or a phrase, such as stands on a line of its own. */
  public void addHeading(String heading) {
    addTo(headings, heading);
  }

  /** Trains a model; the same text and seed give the same one. */
  public Segmenter train(int epochs, long seed, Progress progress) {
    int total = sentences.size() + postSentences.size();
    if (total < 2) {
      throw new BadInputException("training a segmenter needs at least two sentences");
    }
    // About 32 weights a sentence, so that a small corpus makes a small file.
    Learner learner = new Learner(Math.min(MAX_BITS, 37 - Integer.numberOfLeadingZeros(total)));
    Random random = new Random(seed);
    for (int epoch = 1; epoch <= epochs; epoch++) {
      List<Paragraph> paragraphs = new ArrayList<>();
      group(sentences, false, random, paragraphs);
      group(postSentences, true, random, paragraphs);
      Collections.shuffle(paragraphs, random);
      progress.begin("epoch " + epoch + " of " + epochs, paragraphs.size());
      for (Paragraph paragraph : paragraphs) {
        learner.learn(
            new TrainingText(paragraph.sentences(), headings, random),
            paragraph.mayHideEnds(),
            random);
        progress.advance(1);
      }
      progress.report(
          String.format(Locale.ROOT, "epoch %d: loss %.4f a gap", epoch, learner.takeMeanLoss()));
    }
    // People space their posts too loosely to learn from.
    SpacingModel spacing = SpacingTrainer.train(sentences, seed);
    return new Segmenter(BoundaryModel.of(learner.weights, spacing), UnbreakableSpans.NONE);
  }

  private static void addTo(List<String> texts, String text) {
    if (!Segmenter.isBlank(text)) {
      texts.add(text.strip());
    }
  }

  private static void group(
      List<String> sentences, boolean mayHideEnds, Random random, List<Paragraph> paragraphs) {
    for (int from = 0; from < sentences.size(); ) {
      int to = Math.min(sentences.size(), from + 1 + random.nextInt(LONGEST_PARAGRAPH));
      paragraphs.add(new Paragraph(sentences.subList(from, to), mayHideEnds));
      from = to;
    }
  }

  /** Takes a gradient step at each gap that the rules leave open. */
  private static final class Learner {
    private final int bits;
    private final float[] weights;
    private final AdaGrad optimizer;
    private double loss;
    private long gapCount;

    Learner(int bits) {
      this.bits = bits;
      weights = new float[1 << bits];
      optimizer = new AdaGrad(weights, RATE, DECAY);
    }

    void learn(TrainingText text, boolean mayHideEnds, Random random) {
      Passage passage = Tokenizer.tokenize(text.text());
      BoundaryFeatures features = new BoundaryFeatures(passage, bits, /* hasNoteTemplates= */ true);
      BoundaryFinder.sentenceEnds(
          passage,
          UnbreakableSpans.NONE,
          gap -> {
            boolean isEnd = text.startsSentence(passage.originalBegin(gap.next));
            double share = gap.has(Gap.SOFT) ? KNOWN_SHARE_AT_SOFT_MARK : KNOWN_SHARE;
            int first = random.nextDouble() < BLIND_RATE ? BoundaryFeatures.NEXT_WORD_COUNT : 0;
            step(features.slots(), first, features.extract(gap), isEnd, mayHideEnds ? share : 1);
            return isEnd;
          });
    }

    double takeMeanLoss() {
      double mean = loss / Math.max(1, gapCount);
      loss = 0;
      gapCount = 0;
      return mean;
    }

    private void step(int[] slots, int first, int count, boolean isEnd, double knownShare) {
      double score = 0;
      for (int i = first; i < count; i++) {
        score += weights[slots[i]];
      }
      double end = 1 / (1 + StrictMath.exp(-Math.max(-30, Math.min(30, score))));
      double likelihood = isEnd ? knownShare * end : 1 - knownShare * end;
      double posterior = isEnd ? 1 : (1 - knownShare) * end / likelihood;
      loss -= Math.log(likelihood);
      gapCount++;
      if (Math.abs(end - posterior) > 1e-3) {
        for (int i = first; i < count; i++) {
          optimizer.add(slots[i], (float) (end - posterior));
        }
        optimizer.step();
      }
    }
  }
}
