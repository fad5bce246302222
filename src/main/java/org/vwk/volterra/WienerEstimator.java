package org.vwk.volterra;

/** How the cross-correlation with a Wiener polynomial g is normalised. */
public enum WienerEstimator {
  /** Divided by E[g²] under the input's law: the estimator of the paper's proposition. */
  SELF_NORMALIZED("self-normalized"),
  /** Divided by the norm that g has under the normal law: Lee and Schetzen's estimator. */
  FIXED_NORM("fixed-norm");

  private final String label;

  WienerEstimator(String label) {
    this.label = label;
  }

  /** The name on the command line and in JSON. */
  @Override
  public String toString() {
    return label;
  }
}
