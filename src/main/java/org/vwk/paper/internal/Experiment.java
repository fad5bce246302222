package org.vwk.paper.internal;

import java.util.Locale;

/** The parts of the reproduction, in the order in which they run. */
public enum Experiment {
  ASKEY("Matched bases against the classical families, degrees 0 to 5"),
  ONE_LAG("Errors and coverage at one lag, n = 2000"),
  DECONFOUND("Diagonal estimators against least squares, n = 2000"),
  CONDITIONING("Condition numbers; sample Gram matrices have n = 2000"),
  RIDGE("Ridge regression: test RMSE in the powers over that in the matched basis"),
  FINITE_MEMORY("Errors at memory 3, n = 2500"),
  SAMPLE_EFFICIENCY("The Wiener estimator's relative error against n, at memory 3"),
  REAL_DATA("The screen of public data sets"),
  CLAIMS("The paper's statements");

  private final String title;

  Experiment(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  /** The name on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
