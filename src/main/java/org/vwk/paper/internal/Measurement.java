package org.vwk.paper.internal;

import java.util.Optional;

/** One result of ours, with what exact theory predicts for it. */
public record Measurement(
    String subject, String quantity, Observed observed, Optional<Prediction> theory) {
  /** A value to first order in 1/n, and the terms that make it up. */
  public record Prediction(double value, String terms) {}

  static Measurement of(Object subject, String quantity, Observed observed) {
    return new Measurement(subject.toString(), quantity, observed, Optional.empty());
  }

  /** Of a number that no random draw enters. */
  static Measurement of(Object subject, String quantity, double value) {
    return of(subject, quantity, Observed.deterministic(value));
  }

  Measurement beside(Prediction prediction) {
    return new Measurement(subject, quantity, observed, Optional.of(prediction));
  }
}
