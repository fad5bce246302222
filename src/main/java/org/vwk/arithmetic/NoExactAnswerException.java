package org.vwk.arithmetic;

/** The exact backend cannot hold the answer; {@link Backend#automatic()} then turns to mp. */
public final class NoExactAnswerException extends RefusedException {
  private static final long serialVersionUID = 1L;

  private final String reason;

  /** The reason is a clause, such as "Gauss nodes are roots of a polynomial". */
  public NoExactAnswerException(String reason) {
    super("no exact answer: " + reason + "; use --backend mp");
    this.reason = reason;
  }

  public String reason() {
    return reason;
  }
}
