package org.vwk.oracle;

import java.util.Locale;

/** The kind of number that a {@link Query} names, and the scale its error is measured on. */
public enum Quantity {
  /** A raw moment. Scale: itself; at odd order k, √(m_(k−1) m_(k+1)) where that exists. */
  MOMENT,
  /** α of the monic recurrence. Scale: the larger of itself and the standard deviation. */
  ALPHA,
  /** β of the monic recurrence. Scale: itself. */
  BETA,
  /**
   * A coefficient of an orthonormal polynomial. Scale: the larger of itself and the geometric mean
   * of its neighbours' sizes; for c_0, of itself and c_1 · sd.
   */
  COEFFICIENT,
  /** ψ_n(x). Scale: √(ψ_0(x)² + … + ψ_n(x)²). */
  VALUE,
  /** A node of a Gauss rule. Scale: the larger of itself and the standard deviation. */
  NODE,
  /** A weight of a Gauss rule. Scale: itself. */
  WEIGHT,
  /**
   * The risk of the Wiener estimator. Scale: the larger of itself and the signal's squared norm.
   */
  PENALTY;

  /** Whether its queries have an index. */
  public boolean isIndexed() {
    return this == COEFFICIENT || this == NODE || this == WEIGHT;
  }

  /** The name in files, such as {@code coefficient}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
