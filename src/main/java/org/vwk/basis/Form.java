package org.vwk.basis;

import java.util.Locale;

/** The normalisation of orthogonal polynomials. */
public enum Form {
  /** Norm 1, and a positive leading coefficient. */
  ORTHONORMAL,
  /** Leading coefficient 1. */
  MONIC,
  /** That of Koekoek, Lesky and Swarttouw, in the family's own variable; Hermite is H, not He. */
  CLASSICAL;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
