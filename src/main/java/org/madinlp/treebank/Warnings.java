package org.madinlp.treebank;

import java.util.function.Consumer;
import org.madinlp.text.BadInputException;
import org.madinlp.treebank.format.WordLine;

/** Reports the first flaws of a file by line, and counts the rest. */
public final class Warnings {
  private static final int SHOWN = 10;

  private final String file;
  private final Consumer<String> listener;
  private long count;

  public Warnings(String file, Consumer<String> listener) {
    this.file = file;
    this.listener = listener;
  }

  void add(WordLine row, String cause) {
    if (++count <= SHOWN) {
      listener.accept(file + ":" + row.line() + ": " + cause);
    }
  }

  public void summarize() {
    if (count > SHOWN) {
      listener.accept(file + ": " + (count - SHOWN) + " more warnings are not shown");
    }
    count = 0;
  }

  BadInputException error(WordLine row, String cause) {
    return new BadInputException(file, row.line(), cause);
  }
}
