package org.madinlp.treebank;

import java.util.function.Consumer;
import org.madinlp.text.BadInputException;

/** Reports the first flaws of a file by line, and counts the rest. */
final class Warnings {
  private static final int SHOWN = 10;

  private final String file;
  private final Consumer<String> listener;
  private long count;

  Warnings(String file, Consumer<String> listener) {
    this.file = file;
    this.listener = listener;
  }

  void add(Row row, String cause) {
    if (++count <= SHOWN) {
      listener.accept(file + ":" + row.line() + ": " + cause);
    }
  }

  void summarize() {
    if (count > SHOWN) {
      listener.accept(file + ": " + (count - SHOWN) + " more warnings are not shown");
    }
    count = 0;
  }

  BadInputException error(Row row, String cause) {
    return new BadInputException(file, row.line(), cause);
  }
}
