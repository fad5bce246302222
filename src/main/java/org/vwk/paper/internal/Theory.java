package org.vwk.paper.internal;

import java.util.List;
import java.util.Set;
import org.hipparchus.special.Erf;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Arithmetics;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.Surd;
import org.vwk.paper.internal.Measurement.Prediction;
import org.vwk.paper.internal.claims.InputSpace;
import org.vwk.paper.internal.claims.Multinomial;
import org.vwk.volterra.AsymptoticVariances;
import org.vwk.volterra.MultiIndex;
import org.vwk.volterra.MultiIndices;
import org.vwk.volterra.WienerEstimator;
import org.vwk.volterra.WienerPenalty;

/** Each estimator's signal MSE on a series of n samples, to first order in 1/n. */
public final class Theory {
  private static final double HUBER_THRESHOLD = 1.345;

  private final Scenario scenario;
  private final Surd penalty;
  private final Surd noise;
  private final Surd independentRows;
  private final Surd overlappingRows;
  private final Surd inOwnBasis;

  public Theory(Scenario scenario) {
    Arithmetic<Surd> exact = Arithmetics.exact();
    MultiIndices indices = scenario.indices();
    List<Surd> matched = scenario.exactSignal();
    int memory = scenario.memory();
    this.scenario = scenario;
    this.penalty =
        WienerPenalty.of(exact, scenario.law(), indices, WienerEstimator.SELF_NORMALIZED)
            .risk(matched);
    this.noise = Surd.of(Scenario.NOISE_SD.pow(2).multiply(Rational.of(indices.size())));
    this.independentRows =
        AsymptoticVariances.of(exact, scenario.law(), indices, matched, Surd.of(Scenario.NOISE_SD))
            .stream()
            .reduce(Surd.ZERO, Surd::add);

    InputSpace space = new InputSpace(scenario.law(), indices.degree());
    Multinomial signal = space.signal(indices, matched);
    Surd known = noise;
    Surd own = noise;
    for (MultiIndex index : indices) {
      Multinomial score = space.score(index, signal);
      known = known.add(space.longRunVariance(score, memory));
      // The sample's own basis is orthonormal in the sample at each lag, which cancels the part of
      // the score that depends on one lag alone.
      Multinomial interactions = score;
      for (int lag = 0; lag < memory; lag++) {
        interactions = interactions.minus(space.meanGiven(score, Set.of(lag)));
      }
      own = own.add(space.longRunVariance(interactions, memory));
    }
    this.overlappingRows = known;
    this.inOwnBasis = own;
  }

  Scenario scenario() {
    return scenario;
  }

  public Prediction matched(int samples) {
    String terms = "sum V/n " + Digits.of(perRow(independentRows, samples), 5);
    String overlap = Digits.of(perRow(overlappingRows.subtract(independentRows), samples), 5);
    return new Prediction(
        perRow(overlappingRows, samples),
        scenario.memory() == 1 ? terms : terms + " + overlap " + overlap);
  }

  /**
   * Under skew the term in 1/n is not the Wiener estimator's own, but both are small beside the
   * penalty.
   */
  public Prediction wiener(int samples) {
    double variance = matched(samples).value();
    return new Prediction(
        penalty.toDouble() + variance, "penalty " + penalty + " + " + Digits.of(variance, 5));
  }

  Prediction ownBasis(int samples) {
    return new Prediction(perRow(inOwnBasis, samples), "matched, less one-lag effects");
  }

  Prediction leastSquares(int samples) {
    return new Prediction(perRow(noise, samples), "noise^2 * terms/n");
  }

  /** Least squares over Huber's efficiency E[ψ′]²/E[ψ²] under normal noise. */
  Prediction huber(int samples) {
    double c = HUBER_THRESHOLD;
    double inside = Erf.erf(c / Math.sqrt(2));
    double density = StrictMath.exp(-c * c / 2) / Math.sqrt(2 * Math.PI);
    double efficiency = inside * inside / (inside - 2 * c * density + c * c * (1 - inside));
    return new Prediction(
        perRow(noise, samples) / efficiency, "least squares / " + Digits.of(efficiency, 3));
  }

  public static Prediction ratio(Prediction above, Prediction below) {
    return new Prediction(
        above.value() / below.value(),
        Digits.of(above.value(), 5) + " / " + Digits.of(below.value(), 5));
  }

  private double perRow(Surd variance, int samples) {
    return variance.toDouble() / (samples - scenario.memory() + 1);
  }
}
