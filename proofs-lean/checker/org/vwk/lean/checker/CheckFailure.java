package org.vwk.lean.checker;

/** Ends the check, with a message for the user and an exit status. */
final class CheckFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;
  static final int REJECTED = 1;
  static final int CANNOT_RUN = 2;

  private final int status;

  private CheckFailure(int status, String message) {
    super(message);
    this.status = status;
  }

  /** A proof, a rule, a bridge value or a control failed. */
  static CheckFailure rejected(String message) {
    return new CheckFailure(REJECTED, message);
  }

  /** Nothing was decided: a tool is missing, or the command line is wrong. */
  static CheckFailure cannotRun(String message) {
    return new CheckFailure(CANNOT_RUN, message);
  }

  int status() {
    return status;
  }
}
