package org.madinlp.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import org.madinlp.bilingual.PairReader;
import org.madinlp.constituency.latent.LatentModel;
import org.madinlp.constituency.shiftreduce.BackgroundKnowledge;
import org.madinlp.constituency.shiftreduce.ShiftReduceParser;
import org.madinlp.dependency.triplet.CandidateRules;
import org.madinlp.format.input.DocumentKind;
import org.madinlp.format.input.PageText;
import org.madinlp.frames.CaseFrames;
import org.madinlp.frames.NounHierarchy;
import org.madinlp.morph.lexicon.TypoTable;
import org.madinlp.morph.user.UserDictionary;
import org.madinlp.segment.MaskedWords;
import org.madinlp.segment.Segmenter;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Token;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Source;
import org.madinlp.text.TextReader;
import org.madinlp.text.table.TableFormat;
import org.madinlp.text.table.TableOptions;
import org.madinlp.text.table.TableReader;
import org.madinlp.text.table.TableRow;
import org.madinlp.treebank.check.Checker;
import org.madinlp.treebank.convert.Conversion;
import org.madinlp.treebank.format.BracketReader;
import org.madinlp.treebank.format.KnpReader;
import org.madinlp.treebank.format.PlainText;
import org.madinlp.treebank.format.TreebankFormat;

/**
 * Madi's readers, in the form that Jazzer calls. Each must read any bytes or refuse them with a
 * {@link BadInputException}. The script src/test/fuzz runs them.
 */
public enum FuzzTarget {
  /** Compression, encodings, the kinds of file, and pages. */
  TEXT {
    @Override
    void read(byte[] bytes) {
      tolerate(
          () -> {
            String text = TextReader.readAll(source("in", bytes), null);
            PageText.of(text);
            DocumentKind.of("in", text);
          });
    }
  },
  /** Chats, mail, subtitles, Markdown and wrapped lines. */
  LAYOUT {
    @Override
    void read(byte[] bytes) {
      String text = new String(bytes, UTF_8);
      int position = 0;
      for (Sentence sentence : Shipped.SEGMENTER.segment(text, 0)) {
        for (Token token : sentence.tokens()) {
          require(token.begin() >= position && text.startsWith(token.text(), token.begin()));
          require(!Segmenter.isBlank(PlainText.of(token)));
          position = token.end();
        }
        require(MaskedWords.analyze(sentence, masked -> masked).equals(sentence));
      }
    }
  },
  TABLE {
    @Override
    void read(byte[] bytes) {
      for (TableFormat format : TableFormat.values()) {
        tolerate(() -> readTable(bytes, format, TableOptions.NONE));
        tolerate(() -> readTable(bytes, format, new TableOptions("1", true, true)));
      }
    }
  },
  /** TMX and tables of translations. */
  PAIRS {
    @Override
    void read(byte[] bytes) {
      for (String name : List.of("in.tsv", "in.csv")) {
        tolerate(() -> PairReader.read(source(name, bytes), null, pair -> {}, fault -> {}));
      }
    }
  },
  /** KLUE-DP, CoNLL-U, brackets and KNP, through the conversions too. */
  TREEBANK {
    @Override
    void read(byte[] bytes) {
      Source source = source("in", bytes);
      for (Conversion.Conventions conventions : Conversion.Conventions.values()) {
        for (TreebankFormat format : TreebankFormat.values()) {
          tolerate(() -> new Conversion(format, conventions).run(source, null, w -> {}, out -> {}));
        }
      }
      tolerate(() -> BracketReader.readAll(source, null));
      tolerate(() -> KnpReader.read(source, warning -> {}));
    }
  },
  DICTIONARY {
    @Override
    void read(byte[] bytes) {
      tolerate(() -> UserDictionary.load(source("in", bytes), null));
      tolerate(() -> TypoTable.load(source("in", bytes)));
    }
  },
  /** The checker's patterns, and the tables that trainers take. */
  RULES {
    @Override
    void read(byte[] bytes) {
      Source source = source("in", bytes);
      tolerate(() -> new Checker(source));
      tolerate(() -> CandidateRules.korean(source));
      tolerate(() -> NounHierarchy.load(source));
      tolerate(() -> BackgroundKnowledge.load(source, null));
      tolerate(() -> BackgroundKnowledge.load(null, source));
    }
  },
  /** The kinds of model that have a sample small enough to mutate. */
  MODEL {
    @Override
    void read(byte[] bytes) {
      Source source = source("in", withChecksum(bytes));
      tolerate(() -> Segmenter.load(source));
      tolerate(() -> CaseFrames.load(source));
      tolerate(() -> LatentModel.load(source));
      tolerate(() -> ShiftReduceParser.load(source));
    }
  };

  private static final class Shipped {
    static final Segmenter SEGMENTER = Segmenter.load(Segmenter.DEFAULT_MODEL);
  }

  /** Jazzer's entry point. The system property {@code reader} names the target. */
  public static void fuzzerTestOneInput(byte[] bytes) {
    valueOf(System.getProperty("reader").toUpperCase(Locale.ROOT)).read(bytes);
  }

  abstract void read(byte[] bytes);

  private static void readTable(byte[] bytes, TableFormat format, TableOptions options) {
    try (TextReader text = TextReader.open(source("in", bytes), null)) {
      TableReader table = TableReader.open(text, format, options, warning -> {});
      for (TableRow row; (row = table.next()) != null; ) {
        require(row.fault() != null || row.cells().size() == table.columns().size());
      }
    }
  }

  /** Without it, no mutant would get past the check of the checksum. */
  private static byte[] withChecksum(byte[] bytes) {
    byte[] mended = Arrays.copyOf(bytes, Math.max(bytes.length, Integer.BYTES));
    int length = mended.length - Integer.BYTES;
    CRC32 checksum = new CRC32();
    checksum.update(mended, 0, length);
    ByteBuffer.wrap(mended).putInt(length, (int) checksum.getValue());
    return mended;
  }

  private static Source source(String name, byte[] bytes) {
    return new Source(name, () -> new ByteArrayInputStream(bytes));
  }

  private static void tolerate(Runnable reading) {
    try {
      reading.run();
    } catch (BadInputException e) {
      // A user's table may not fit a shipped one, which then is named.
      require(e.getMessage().startsWith("in") || e.getMessage().startsWith("classpath:"));
    }
  }

  private static void require(boolean holds) {
    if (!holds) {
      throw new AssertionError();
    }
  }
}
