package org.vwk.paper.internal.claims;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.vwk.arithmetic.Arithmetics;
import org.vwk.arithmetic.Surd;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.basis.Basis;
import org.vwk.law.Law;
import org.vwk.volterra.MultiIndex;
import org.vwk.volterra.MultiIndices;

/** Polynomials of independent draws from a law, with exact expectations from its raw moments. */
public final class InputSpace {
  private final Law law;
  private final List<Surd> moments;
  private final List<List<Surd>> basis;

  /** With the matched basis to that degree, and the means of products of four such polynomials. */
  public InputSpace(Law law, int degree) {
    this.law = law;
    this.moments = law.moments(Arithmetics.exact(), 4 * degree);
    this.basis = Basis.of(Arithmetics.exact(), law, degree).coefficients();
  }

  public Surd inner(Multinomial left, Multinomial right) {
    return meanGiven(left.times(right), Set.of()).coefficient(Map.of());
  }

  public Multinomial meanGiven(Multinomial polynomial, Set<Integer> lags) {
    return polynomial.meanGiven(lags, moments);
  }

  Multinomial psi(int degree) {
    return Multinomial.of(basis.get(degree));
  }

  Multinomial psi(MultiIndex index) {
    return index.factors().entrySet().stream()
        .map(factor -> psi(factor.getValue()).delayed(factor.getKey()))
        .reduce(Multinomial.ONE, Multinomial::times);
  }

  public Multinomial signal(MultiIndices indices, List<Surd> matched) {
    return Multinomial.combination(matched, i -> psi(indices.get(i)));
  }

  /** At one lag. */
  Multinomial signal(List<Surd> matched) {
    return Multinomial.combination(matched, this::psi);
  }

  /** What is left of the output after its projection on those terms. */
  Multinomial residual(MultiIndices indices, Multinomial output) {
    List<Surd> matched = indices.stream().map(index -> inner(output, psi(index))).toList();
    return output.minus(signal(indices, matched));
  }

  /** E[output · x^k], for k from 0 to the degree. */
  List<Surd> crossMoments(Multinomial output, int degree) {
    return Lists.tabulate(degree + 1, k -> inner(output, Multinomial.power(k)));
  }

  /** Ψ (f − a Ψ): the noiseless part of the error of the self-normalised estimate of a. */
  public Multinomial score(MultiIndex index, Multinomial signal) {
    Multinomial psi = psi(index);
    return psi.times(signal.minus(psi.times(inner(signal, psi))));
  }

  /** The variance of √n times a score's mean over the overlapping windows of one series. */
  public Surd longRunVariance(Multinomial score, int memory) {
    Surd variance = inner(score, score);
    for (int lag = 1; lag < memory; lag++) {
      variance = variance.add(Surd.of(2).multiply(inner(score, score.delayed(lag))));
    }
    return variance;
  }

  /** The self-normalised Wiener estimate of a signal of one lag, from its definition. */
  Multinomial wienerEstimate(Multinomial signal) {
    Surd variance = law.variance().in(Arithmetics.exact());
    Multinomial centred = Multinomial.vanishingAt(moments.get(1));
    Multinomial estimate = Multinomial.ZERO;
    Multinomial previous = Multinomial.ZERO;
    Multinomial hermite = Multinomial.ONE;
    for (int k = 0; k < basis.size(); k++) {
      estimate =
          estimate.plus(hermite.times(inner(signal, hermite).divide(inner(hermite, hermite))));
      Multinomial next =
          centred.times(hermite).minus(previous.times(variance.multiply(Surd.of(k))));
      previous = hermite;
      hermite = next;
    }
    return estimate;
  }
}
