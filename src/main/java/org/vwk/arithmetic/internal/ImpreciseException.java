package org.vwk.arithmetic.internal;

import org.vwk.arithmetic.UndecidedException;

/** The working precision is too low. A backend answers it by raising the precision, if it can. */
public final class ImpreciseException extends UndecidedException {
  private static final long serialVersionUID = 1L;

  public ImpreciseException(String message) {
    super(message);
  }
}
