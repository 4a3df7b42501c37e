package org.madinlp.cli.common;

/** Options that make no sense together, or a value out of range: exit status 2. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public UsageException(String message) {
    super(message);
  }
}
