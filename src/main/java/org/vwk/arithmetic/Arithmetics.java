package org.vwk.arithmetic;

/** The arithmetics, for direct use. A {@link Backend} adds rounding and a guarantee to them. */
public final class Arithmetics {
  private static final Arithmetic<Surd> EXACT = new ExactArithmetic();
  private static final Arithmetic<Double> DOUBLES = new DoubleArithmetic();

  private Arithmetics() {}

  /** Rationals, and sums of their square roots. */
  public static Arithmetic<Surd> exact() {
    return EXACT;
  }

  /**
   * Enclosures, with Apfloat midpoints of that many digits (20 to 100,000). They widen as errors
   * grow; {@link Backend#mp()} raises the precision until they are narrow enough.
   */
  public static Arithmetic<Ball> multiprecision(int workingDigits) {
    return new BallArithmetic(workingDigits);
  }

  /** Plain IEEE 754 doubles. {@link Backend#doubles()} also checks their accuracy. */
  public static Arithmetic<Double> doubles() {
    return DOUBLES;
  }
}
