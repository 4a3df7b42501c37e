package org.madinlp.format.writer;

/** An output format, which either streams or needs its document whole. */
public sealed interface OutputWriter permits SentenceWriter, DocumentWriter {
  /** What a file or standard output starts with, however many documents follow. */
  default String prologue(String title) {
    return "";
  }

  /** What a file or standard output ends with. */
  default String epilogue() {
    return "";
  }
}
