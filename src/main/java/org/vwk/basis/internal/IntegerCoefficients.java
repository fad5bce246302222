package org.vwk.basis.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.internal.Integers;
import org.vwk.arithmetic.internal.Interruption;

/**
 * The monic polynomials of a rational recurrence. Each is carried as coprime integers, so that a
 * coefficient costs one gcd instead of eight.
 */
final class IntegerCoefficients {
  private IntegerCoefficients() {}

  /** Row k holds the coefficients of π_k by ascending power, for k up to the number of alphas. */
  static List<List<Rational>> monic(List<Rational> alpha, List<Rational> beta) {
    List<List<Rational>> rows = new ArrayList<>(List.of(List.of(Rational.ONE)));
    BigInteger[] previous = {};
    BigInteger[] row = {BigInteger.ONE};
    for (int k = 0; k < alpha.size(); k++) {
      Rational b =
          k == 0 ? Rational.ZERO : beta.get(k).multiply(Rational.of(row[k], previous[k - 1]));
      List<Rational> factors = List.of(alpha.get(k), b);
      BigInteger common = Integers.commonDenominator(factors);
      BigInteger[] weights = Integers.numerators(factors, common);
      BigInteger[] next = new BigInteger[k + 2];
      for (int j = 0; j < next.length; j++) {
        Interruption.check();
        BigInteger lower =
            weights[0].multiply(at(row, j)).add(weights[1].multiply(at(previous, j)));
        next[j] = common.multiply(at(row, j - 1)).subtract(lower);
      }
      Integers.removeContent(next);
      BigInteger leading = next[k + 1];
      rows.add(Arrays.stream(next).map(entry -> Rational.of(entry, leading)).toList());
      previous = row;
      row = next;
    }
    return rows;
  }

  private static BigInteger at(BigInteger[] coefficients, int power) {
    return power >= 0 && power < coefficients.length ? coefficients[power] : BigInteger.ZERO;
  }
}
