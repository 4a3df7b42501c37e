package org.madinlp.cli;

/** Options that make no sense together, or a value out of range: exit status 2. */
final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  UsageException(String message) {
    super(message);
  }
}
