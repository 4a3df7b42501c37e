package org.madinlp.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/**
 * A text, treebank, dictionary or model that Madi cannot use. The message is one line that names
 * the file, the line where there is one, and the cause.
 */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** An error that belongs to no file. */
  public BadInputException(String message) {
    super(message);
  }

  /** An error in a file as a whole. */
  public BadInputException(String file, String cause) {
    super(file + ": " + cause);
  }

  /** An error on a line of a file, counted from 1. */
  public BadInputException(String file, long line, String cause) {
    super(file + ":" + line + ": " + cause);
  }

  /** A file that could not be read or written. */
  public BadInputException(String file, IOException cause) {
    super(file + ": " + describe(cause), cause);
  }

  private static String describe(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = cause instanceof FileSystemException e ? e.getReason() : cause.getMessage();
    return reason == null ? cause.getClass().getSimpleName() : reason;
  }
}
