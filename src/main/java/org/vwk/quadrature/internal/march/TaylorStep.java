package org.vwk.quadrature.internal.march;

import org.vwk.arithmetic.internal.Enclosure;
import org.vwk.arithmetic.internal.Enclosures;
import org.vwk.arithmetic.internal.ImpreciseException;
import org.vwk.quadrature.internal.march.Transfer.State;

/**
 * One step of length h along the equation, by Taylor's series.
 *
 * <p>The terms c_k = y^(k) h^k/k! obey c_(k+2) = −p_k c_(k+1) − q_k c_k, with p_k = (A + kB)/(k +
 * 2) and q_k = (C + kD + k(k − 1)E)/((k + 1)(k + 2)), where σ·(A, B, C, D, E) = (hτ, hσ′, h²λ,
 * h²τ′, h²σ″/2). At the far end y = Σc_k and hy′ = Σkc_k.
 *
 * <p>Bounds on |p_k| and |q_k| carry two more sequences along in doubles: m_k ≥ |c_k|, and e_k, the
 * error of the computed term. Each term adds its rounding, and η(m_(k+1) + m_k) if p_k and q_k are
 * off by η. Once |p_k| + |q_k| ≤ 3/4 for good, each two terms are at most 3/4 of the larger of the
 * two before. So if the last two, up to c_K, are below m, the rest of the sums is at most 6m and
 * 6m(K + 8).
 */
final class TaylorStep {
  private static final double SLACK = 1 + 0x1p-30;
  private static final int GUARD_BITS = 12;
  private static final double MOST_COEFFICIENT = 20_000;

  /** Upper bounds on |A| to |E|, computed or true. */
  private final double[] sizes = new double[6];

  private final long[][] coefficients = new long[6][];
  private final Enclosures field;

  /** Digits after the point. */
  private final int places;

  /** η, in units of the last digit. */
  private double blur;

  private TaylorStep(Equation<Enclosure> equation, Site site, Enclosure h, int accurateBits) {
    // The bounds outgrow a solution by about e^growth, and it may itself fall by e^(drift/2).
    double length = Math.abs(h.toDouble(0));
    double drift = length * Math.abs(site.drift());
    double bend = length * (length * equation.lambda().toDouble(0) / site.sigma().toDouble(0));
    double growth = drift / 2 + Math.sqrt(drift * drift / 4 + bend);
    int bits = accurateBits + GUARD_BITS + (int) Math.min(1.6 * growth + 0.73 * drift, 1000);
    places = (bits + SignedLimbs.BITS - 1) / SignedLimbs.BITS;
    field = Enclosures.rigorous((places + 1) * SignedLimbs.BITS);
    // Dividing each term by a short σ is cheaper than multiplying it by long quotients.
    Enclosure sigma = site.sigma();
    int sigmaBits = sigma.midpoint().bitLength();
    boolean exact = sigma.radius() == 0 && sigmaBits < bits / 3;
    long scale = 1 - sigma.exponent() - sigmaBits;
    Enclosure divisor = exact ? sigma.timesPowerOfTwo(scale) : Enclosure.ONE;
    Enclosure unit = exact ? h.timesPowerOfTwo(scale) : field.divide(h, sigma);
    Enclosure square = field.multiply(unit, h);
    Enclosure[] numbers = {
      field.multiply(unit, site.tau()),
      field.multiply(unit, site.sigmaSlope()),
      field.multiply(square, equation.lambda()),
      field.multiply(square, equation.tau1()),
      field.multiply(square, equation.sigma2()),
      divisor
    };
    for (int i = 0; i < numbers.length; i++) {
      sizes[i] = SLACK * Math.abs(numbers[i].toDouble(0)) / divisor.toDouble(0) + 0x1p-40;
      coefficients[i] = digits(numbers[i], sizes[i]);
    }
    boolean sharp = Math.scalb(blur, 41 - places * SignedLimbs.BITS) < 1;
    if (!(sizes[1] + sizes[4] < 0.7 && sharp && places < TaylorSums.MAX_DIGITS)) {
      throw tooLong();
    }
  }

  /** From that site, with about that many accurate bits. */
  static Transfer of(Equation<Enclosure> equation, Site site, Enclosure h, int accurateBits) {
    return new TaylorStep(equation, site, h, accurateBits).transfer(h);
  }

  private long[] digits(Enclosure value, double size) {
    if (!(size < MOST_COEFFICIENT)) {
      throw tooLong();
    }
    long left = value.isExactZero() ? 0 : value.exponent() + (long) places * SignedLimbs.BITS;
    int shift = (int) Math.max(left, Integer.MIN_VALUE / 2);
    blur = Math.max(blur, (shift < -999 ? 0.5 : Math.scalb(value.radius(), shift)) + 1.5);
    return SignedLimbs.of(value.midpoint().shiftLeft(shift), places + 1);
  }

  private Transfer transfer(Enclosure h) {
    int leastTerms = 0;
    double before = 1;
    double size = 1;
    double largest = 1;
    for (; !shrinksFrom(leastTerms); leastTerms++) {
      double next = p(leastTerms) * size + q(leastTerms) * before;
      before = size;
      size = next;
      largest = Math.max(largest, size);
    }
    if (!(largest < 0x1p400)) {
      throw tooLong();
    }
    // Rounding errors alone cannot keep the terms above this.
    int small = (int) (4 * TaylorSums.rounding(places)) + 4;
    TaylorSums sums =
        new TaylorSums(coefficients, places, Math.getExponent(largest) / SignedLimbs.BITS + 3);
    double[] errors = errors(sums.sum(leastTerms, small), small);
    return new Transfer(
        new State(
            ball(sums.first.sum, errors[0]), field.divide(ball(sums.first.moment, errors[1]), h)),
        new State(
            field.multiply(ball(sums.second.sum, errors[0]), h),
            ball(sums.second.moment, errors[1])));
  }

  private static ImpreciseException tooLong() {
    return new ImpreciseException("a step of the march is too long for its series");
  }

  private double p(int k) {
    return (sizes[0] + k * sizes[1]) / (k + 2);
  }

  private double q(int k) {
    return (sizes[2] + k * (sizes[3] + (k - 1) * sizes[4])) / ((k + 1.0) * (k + 2));
  }

  /** Whether |p_j| + |q_j| ≤ 3/4 for every j from k on. */
  private boolean shrinksFrom(int k) {
    return sizes[1] + sizes[4] + (sizes[0] + sizes[3] + sizes[2] / (k + 1)) / (k + 2) < 0.749;
  }

  /** Of Σc_k and Σkc_k: those of that many computed terms, and the rest of the series. */
  private double[] errors(int terms, int small) {
    double rounding = TaylorSums.rounding(places);
    double sizeBefore = 1;
    double size = 1;
    double errorBefore = 0;
    double error = 0;
    double sumError = 0;
    double momentError = 0;
    for (int k = 0; k < terms; k++) {
      double p = p(k);
      double q = q(k);
      double nextError = p * error + q * errorBefore + blur * (size + sizeBefore) + rounding;
      double nextSize = Math.max(p * size + q * sizeBefore, 0x1p-200);
      errorBefore = error;
      error = nextError;
      sizeBefore = size;
      size = nextSize;
      sumError += error;
      momentError += (k + 2) * error;
    }
    double rest = 6 * (small + Math.max(error, errorBefore));
    return new double[] {SLACK * (sumError + rest), SLACK * (momentError + rest * (terms + 9))};
  }

  private Enclosure ball(long[] digits, double radius) {
    return field.round(
        new Enclosure(SignedLimbs.toInteger(digits), radius, -(long) places * SignedLimbs.BITS));
  }
}
