package org.vwk.arithmetic;

/**
 * The input is bad, or the object asked for does not exist. The message is written for the user: it
 * names the cause and the way out. The command line exits with status 2.
 */
public class RefusedException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  public RefusedException(String message) {
    super(message);
  }

  public RefusedException(String message, Throwable cause) {
    super(message, cause);
  }
}
