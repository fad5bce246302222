package org.vwk.law;

import java.util.Locale;

/** The classical family, in the Askey scheme, that is orthogonal under a law. */
public enum Family {
  HERMITE,
  LAGUERRE,
  LEGENDRE,
  JACOBI,
  KRAWTCHOUK,
  CHARLIER,
  MEIXNER,
  HAHN;

  /** The name as it is written, such as {@code Hermite}. */
  @Override
  public String toString() {
    return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
  }
}
