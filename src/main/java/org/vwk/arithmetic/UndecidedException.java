package org.vwk.arithmetic;

/**
 * The answer may exist, but it could not be established within a stated limit. The command line
 * exits with status 3.
 */
public class UndecidedException extends ArithmeticException {
  private static final long serialVersionUID = 1L;

  public UndecidedException(String message) {
    super(message);
  }
}
