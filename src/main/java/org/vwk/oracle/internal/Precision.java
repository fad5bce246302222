package org.vwk.oracle.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.internal.Rounding;
import org.vwk.law.Law;
import org.vwk.law.internal.AffineLaw;
import org.vwk.oracle.internal.quantities.FreeShape;
import org.vwk.syntax.Scalar;
import org.vwk.syntax.internal.Source;

/** The binary format that the implementation under test computes in. */
public enum Precision {
  DOUBLE(1e-12, Double.MAX_VALUE, 17, 1e290),
  SINGLE(1e-4, Float.MAX_VALUE, 9, 1e30);

  private static final MathContext ROUGH = MathContext.DECIMAL64;

  private final double defaultTolerance;
  private final double largest;
  private final int digits;
  private final double roomy;

  Precision(double defaultTolerance, double largest, int digits, double roomy) {
    this.defaultTolerance = defaultTolerance;
    this.largest = largest;
    this.digits = digits;
    this.roomy = roomy;
  }

  public double defaultTolerance() {
    return defaultTolerance;
  }

  /** The nearest number of this format. */
  public Scalar round(Scalar number) {
    double nearest = LawFields.nearestDouble(number);
    if (this == SINGLE && (float) nearest != nearest) {
      // Through decimals, since a double may land on a tie between two floats.
      nearest = number.asSurd().map(it -> read(it.toDecimal(60))).orElse((double) (float) nearest);
    }
    if (Double.isInfinite(nearest)) {
      throw new RefusedException(
          Source.brief(number) + " is beyond the range of " + this + " precision");
    }
    return Scalar.ofDouble(nearest);
  }

  /** Every number of the law is rounded. The law itself where that changes none. */
  public Law round(Law law) {
    return AffineLaw.of(law).rewrite(this::round, FreeShape.maker(law));
  }

  /** Whether every number of the law is one of this format. */
  public boolean holds(Law law) {
    return AffineLaw.of(law)
        .origin()
        .all()
        .flatMap(origin -> origin.numbers().stream())
        .allMatch(number -> round(number).equals(number));
  }

  /** Whether numbers of this format could meet the tolerance, and so may be excused their range. */
  boolean canMeet(double tolerance) {
    return tolerance >= 0.45 * ulp(1);
  }

  /**
   * The error in units of the last place: of the value, or of the scale if the value is zero. As
   * many digits as it takes to print a number of this format stand for that number.
   */
  double ulps(Expected expected, BigDecimal got) {
    double read = read(got);
    boolean printed = got.precision() <= digits && Double.isFinite(read) && read != 0;
    BigDecimal size = expected.value().signum() == 0 ? expected.scale() : expected.value().abs();
    BigDecimal ulp =
        Double.isFinite(read(size))
            ? new BigDecimal(ulp(read(size)), ROUGH)
            : size.multiply(new BigDecimal(ulp(1)), ROUGH);
    return new Expected(expected.value(), ulp).errorOf(printed ? new BigDecimal(read) : got);
  }

  /** Whether the reply is as near as this format gets, in its subnormal range. */
  boolean underflowsTo(Expected expected, BigDecimal got) {
    double read = read(got);
    Expected inSteps = new Expected(expected.value(), new BigDecimal(ulp(0), ROUGH));
    return Math.abs(read) < (this == SINGLE ? Float.MIN_NORMAL : Double.MIN_NORMAL)
        && (read != 0 || got.signum() == 0)
        && inSteps.errorOf(new BigDecimal(read)) <= 1;
  }

  /** Whether an error within the tolerance could carry the value to the infinity of that sign. */
  boolean overflowsTo(Expected expected, int sign, double tolerance) {
    return sign != 0
        && sign == expected.value().signum()
        && expected.value().abs().doubleValue() >= largest * (1 - tolerance);
  }

  /** Whether this format holds the value, and the products on the way to it, with room to spare. */
  boolean suits(Expected expected) {
    double size = expected.scale().doubleValue();
    return size < roomy && (size > 1 / roomy || expected.scale().signum() == 0);
  }

  private double read(BigDecimal number) {
    return this == SINGLE ? Float.parseFloat(number.toString()) : Rounding.toDouble(number);
  }

  private double ulp(double number) {
    return this == SINGLE ? Math.ulp((float) number) : Math.ulp(number);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
