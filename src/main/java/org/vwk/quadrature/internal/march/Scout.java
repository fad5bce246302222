package org.vwk.quadrature.internal.march;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.core.DD;
import org.vwk.arithmetic.internal.Enclosures;
import org.vwk.arithmetic.internal.ImpreciseException;
import org.vwk.arithmetic.internal.Interruption;
import org.vwk.arithmetic.internal.Wide;
import org.vwk.arithmetic.internal.WideArithmetic;

/**
 * Walks from each zero to the next in pairs of doubles, from the left. It gives the double backend
 * its rule and {@link March} its guesses, to about 20 digits, and proves nothing.
 *
 * <p>With ds = dx/σ, the function u = y√ρ solves u″ + Ru = 0, where R = Λσ − (τ − σ′)²/4 and Λ = λ
 * − (τ′ − σ″)/2. Taking R for constant predicts the next zero, and Taylor's series goes there.
 */
public final class Scout {
  private static final WideArithmetic WIDE = WideArithmetic.COMPENSATED;
  private static final int MAX_STEPS = 20_000;
  private static final int MAX_TERMS = 120;
  private static final List<DD> INVERSE_FACTORIALS = inverseFactorials();

  /** A step of this share of the wavelength leaves an error of its cube. */
  private static final double LAST_STEP = 0x1p-28;

  /** Over one step y changes by at most e to half this power, so that little cancels. */
  private static final double MAX_DRIFT = 12;

  /** Terms this far below the sum need one double only, and then none. */
  private static final double SMALL = 0x1p-28;

  private static final double NEGLIGIBLE = 0x1p-86;

  private final Pearson pearson;
  private final double sigma0;
  private final double sigma1;
  private final double sigma2;
  private final DD tau0;
  private final DD tau1;
  private final DD lambda;
  private final double capitalLambda;
  private DD x = DD.ZERO;
  private DD sigma = DD.ONE;
  private DD tau = DD.ZERO;
  private DD value = DD.ZERO;
  private DD slope = DD.ZERO;
  private long exponent;
  private boolean onZero;

  /** Stands nowhere yet. */
  private Scout(Pearson pearson) {
    Equation<Wide> equation = pearson.in(WIDE);
    this.pearson = pearson;
    this.sigma0 = WIDE.toDouble(equation.sigma0());
    this.sigma1 = WIDE.toDouble(equation.sigma1());
    this.sigma2 = WIDE.toDouble(equation.sigma2());
    this.tau0 = equation.tau0().inUnits(0);
    this.tau1 = equation.tau1().inUnits(0);
    this.lambda = equation.lambda().inUnits(0);
    this.capitalLambda = lambda.hi() - tau1.hi() / 2 + sigma2;
  }

  /** Stands below the first zero. */
  public static Scout of(Pearson pearson) {
    Scout scout = new Scout(pearson);
    scout.moveTo(DD.of(scout.start()));
    Anchor<Wide> anchor = Anchor.at(WIDE, pearson, WIDE.ofDouble(scout.x.hi()));
    scout.exponent = anchor.slope().exponent();
    scout.value = anchor.value().inUnits(scout.exponent);
    scout.slope = anchor.slope().inUnits(scout.exponent);
    return scout;
  }

  /** Roughly how many zeros of a beta law's polynomial lie below 1/2. */
  public static int zerosBelowHalf(Pearson pearson) {
    double first = new Scout(pearson).start();
    double last = 1 - new Scout(pearson.reflected()).start();
    double share = last <= 0.5 ? 1 : first >= 0.5 ? 0 : (0.5 - first) / (last - first);
    return (int) Math.round(pearson.degree() * share);
  }

  /** The constant that {@link #weight} takes. */
  public static Wide weightConstant(Pearson pearson) {
    return WIDE.ofEnclosure(pearson.weightConstant(Enclosures.rigorous(128)));
  }

  /** Goes on to the next zero. */
  public void advance() {
    Interruption.check();
    double sign = Math.signum(onZero ? slope.hi() : value.hi());
    for (int steps = 0; steps < MAX_STEPS; steps++) {
      double newton = -value.hi() / slope.hi();
      double share = Math.abs(newton) * rate();
      boolean near = !onZero && sign * slope.hi() < 0 && share < 0x1p-6;
      if (near && share < LAST_STEP) {
        finish();
        return;
      }
      step(near ? newton * (1 + newton * tau.hi() / (2 * sigma.hi())) : predictedStep(sign));
      onZero = false;
    }
    throw new ImpreciseException("the march found no next node");
  }

  public Wide node() {
    return wide(x, 0);
  }

  public Wide weight(Wide constant) {
    return WIDE.divide(constant, wide(sigma.multiply(slope.square()), 2 * exponent));
  }

  /** Nothing in the solution changes much over a small part of 1 over this. */
  double rate() {
    double s = sigma.hi();
    return (Math.abs(tau.hi()) + Math.abs(sigma1 + 2 * sigma2 * x.hi())) / s
        + Math.sqrt(lambda.hi() / s);
  }

  /** No zero lies below the point where R turns positive, if ρ is small there, nor below a/λ. */
  private double start() {
    if (sigma0 > 0) {
      return -2 * Math.sqrt(capitalLambda);
    }
    double u = tau0.subtract(1).hi();
    double v = tau1.hi() - 2 * sigma2;
    double beyond = sigma2 == 0 ? 1 : tau0.add(tau1).negate().hi() - 1;
    double root = Math.sqrt(capitalLambda * Math.max(capitalLambda + u * beyond, 0));
    double turning = u > 0 ? u * u / 2 / (capitalLambda - u * v / 2 + root) : 0;
    return Math.max(turning, tau0.hi() / lambda.hi() / 2);
  }

  private double predictedStep(double sign) {
    double s = sigma.hi();
    double sigmaSlope = sigma1 + 2 * sigma2 * x.hi();
    double drift = tau.hi() - sigmaSlope;
    double driftSlope = tau1.hi() - 2 * sigma2;
    double airy = Math.cbrt(s / Math.abs(capitalLambda * sigmaSlope - drift * driftSlope / 2) * s);
    double limit =
        Math.min(
            Math.min(pearson.room(x.hi()) / 4, MAX_DRIFT * s / Math.abs(tau.hi())), 1.5 * airy);
    double u = sign * value.hi();
    double uSlope = sign * (slope.hi() + value.hi() * drift / (2 * s));
    double wave = waveNumber(s, drift);
    if (!(wave > 0)) {
      return uSlope < 0 && !onZero ? Math.max(Math.min(-u / uSlope, limit), -limit) : limit;
    }
    double phase = onZero ? Math.PI : Math.atan2(wave * u, -uSlope);
    double half = Math.max(Math.min(phase / wave, limit), -limit) / 2;
    double midway = waveNumber(s + half * (sigmaSlope + half * sigma2), drift + half * driftSlope);
    return midway > wave / 2 ? Math.max(Math.min(phase / midway, limit), -limit) : 2 * half;
  }

  /** √R/σ; not a number where R is negative. */
  private double waveNumber(double s, double drift) {
    return Math.sqrt(capitalLambda * s - drift * drift / 4) / s;
  }

  /** The last step, for which two terms are enough. */
  private void finish() {
    DD newton = value.divide(slope).negate();
    double drift = newton.hi() * tau.hi() / sigma.hi();
    DD h = newton.add(newton.hi() * drift / 2);
    double sigmaSlope = sigma1 + 2 * sigma2 * x.hi();
    double bend = (lambda.hi() - tau1.hi()) * h.hi() + drift * sigmaSlope;
    slope = slope.add(slope.multiply(h.hi() * bend / (2 * sigma.hi()) - drift));
    value = DD.ZERO;
    moveTo(x.add(h));
    onZero = true;
  }

  /** Sums the series of {@link TaylorStep}. */
  private void step(double h) {
    DD unit = DD.of(h).divide(sigma);
    DD square = unit.multiply(h);
    DD b = unit.multiply(x.multiply(2 * sigma2).add(sigma1));
    DD e = square.multiply(2 * sigma2);
    DD first = unit.multiply(tau);
    DD second = square.multiply(lambda);
    DD rise = square.multiply(tau1);
    DD before = value;
    DD derivative = slope.multiply(h);
    DD sum = before.add(derivative);
    DD sumOfSums = sum.add(before);
    double low = before.hi();
    double high = derivative.hi();
    double size = Math.abs(low) + Math.abs(high);
    int k = 0;
    for (; k + 2 < MAX_TERMS && Math.abs(low) + Math.abs(high) > SMALL * size; k++) {
      // Derivatives in units of h need no division.
      DD next = first.multiply(derivative).add(second.multiply(before)).negate();
      before = derivative;
      derivative = next;
      DD term = next.multiply(INVERSE_FACTORIALS.get(k + 2));
      low = high;
      high = term.hi();
      sum = sum.add(term);
      sumOfSums = sumOfSums.add(sum);
      second = second.add(rise);
      first = sigma0 == 0 ? first.add(b) : first;
      rise = sigma2 == 0 ? rise : rise.add(e);
    }
    DD moment = sum.multiply(k + 2.0).subtract(sumOfSums);
    double sumRest = 0;
    double momentRest = 0;
    for (int j = 0; k < MAX_TERMS && Math.abs(low) + Math.abs(high) > NEGLIGIBLE * size; j++, k++) {
      double pull =
          (first.hi() + j * b.hi()) * (k + 1) * high
              + (second.hi() + j * (rise.hi() + (j - 1) * e.hi() / 2)) * low;
      low = high;
      high = -pull / ((k + 1.0) * (k + 2));
      sumRest += high;
      momentRest += (k + 2) * high;
    }
    DD newSlope = moment.add(momentRest).divide(h);
    int shift = Math.getExponent(Math.abs(newSlope.hi()) + Math.abs(sum.hi() / h));
    exponent += shift;
    value = sum.add(sumRest).scalb(-shift);
    slope = newSlope.scalb(-shift);
    moveTo(x.add(h));
  }

  private void moveTo(DD point) {
    x = point;
    sigma = x.multiply(x.multiply(sigma2).add(sigma1)).add(sigma0);
    tau = tau1.multiply(x).add(tau0);
  }

  private static List<DD> inverseFactorials() {
    List<DD> inverses = new ArrayList<>(List.of(DD.ONE));
    for (int k = 1; k < MAX_TERMS; k++) {
      inverses.add(inverses.get(k - 1).divide(k));
    }
    return List.copyOf(inverses);
  }

  private static Wide wide(DD number, long exponent) {
    return WIDE.multiply(new Wide(number, exponent), WIDE.one());
  }
}
