package org.vwk.identify;

/** The polynomials whose products are the columns of a regression. */
public enum Design {
  /** Orthonormal under the input's law. */
  MATCHED,
  /** Orthonormal under the normal law with the input's mean and variance. */
  WIENER,
  /** The powers of the input. */
  MONOMIAL
}
