package org.madinlp.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.List;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.LongAccumulator;
import org.jspecify.annotations.Nullable;
import org.madinlp.Madi;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Source;
import org.madinlp.text.TextReader;
import org.slf4j.LoggerFactory;

/**
 * What a task runs on each row. A fault of the row is a value; a fault of the executor is thrown.
 */
final class RowAnalyzer implements Serializable {
  private static final long serialVersionUID = 1;

  private final Broadcast<Pipeline> pipeline;
  private final int maxLength;
  private final LongAccumulator badRows;

  /** Spares each row two locks that the executor's tasks share. */
  private transient @Nullable Madi madi;

  RowAnalyzer(Broadcast<Pipeline> pipeline, int maxLength, LongAccumulator badRows) {
    this.pipeline = pipeline;
    this.maxLength = maxLength;
    this.badRows = badRows;
  }

  /** The bytes are UTF-8, unless they are a file's, whose encoding and compression are detected. */
  Outcome analyze(byte @Nullable [] bytes, boolean isFile) {
    if (madi == null) {
      madi = pipeline.value().madi();
    }
    if (bytes == null) {
      return failure("the text is null");
    }
    try {
      String text =
          isFile
              ? TextReader.readAll(new Source("file", () -> new ByteArrayInputStream(bytes)), null)
              : UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return text.length() > maxLength
          ? failure("the text has " + text.length() + " characters, and the limit is " + maxLength)
          : new Outcome(madi.analyze(text), null);
    } catch (CharacterCodingException e) {
      return failure("the text is not UTF-8");
    } catch (BadInputException e) {
      return failure(String.valueOf(e.getMessage()));
    } catch (RuntimeException | StackOverflowError e) {
      LoggerFactory.getLogger(RowAnalyzer.class).warn("Madi failed on a row; please report it", e);
      return failure("internal error: " + e);
    }
  }

  private Outcome failure(String error) {
    badRows.add(1);
    return new Outcome(List.of(), error);
  }
}
