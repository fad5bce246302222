package org.vwk.arithmetic.internal;

import static org.vwk.arithmetic.internal.Enclosure.SLACK;
import static org.vwk.arithmetic.internal.Enclosure.scaled;
import static org.vwk.arithmetic.internal.Enclosure.size;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.Surd;

/**
 * Ball arithmetic on binary midpoints, for inner loops, where Apfloat is too slow. Midpoints are
 * cut to the precision, and further where their last bits are noise. Operands may be of any
 * precision.
 */
public final class Enclosures implements Inexact<Enclosure> {
  /** How many bits of a midpoint are kept below its radius. */
  private static final int NOISE_BITS = 30;

  private static final double DIGITS_PER_BIT = 0.30103;

  private final int bits;
  private final boolean rigorous;

  private Enclosures(int bits, boolean rigorous) {
    this.bits = bits;
    this.rigorous = rigorous;
  }

  public static Enclosures rigorous(int bits) {
    return new Enclosures(bits, true);
  }

  /** Plain floating point, for guesses: every result has radius 0, and proves nothing. */
  public static Enclosures plain(int bits) {
    return new Enclosures(bits, false);
  }

  /** Rigorous, and a little finer than that arithmetic. */
  public static Enclosures serving(Inexact<?> field) {
    return rigorous(field.digits() * 10 / 3 + 16);
  }

  public int bits() {
    return bits;
  }

  public Enclosures finer(int moreBits) {
    return new Enclosures(bits + moreBits, rigorous);
  }

  @Override
  public int digits() {
    return (int) (bits * DIGITS_PER_BIT);
  }

  @Override
  public Enclosure zero() {
    return Enclosure.ZERO;
  }

  @Override
  public Enclosure one() {
    return Enclosure.ONE;
  }

  @Override
  public Enclosure of(long integer) {
    return Enclosure.of(BigInteger.valueOf(integer));
  }

  @Override
  public Enclosure of(Rational value) {
    Enclosure top = Enclosure.of(value.numerator());
    return value.isInteger() ? round(top) : divide(top, Enclosure.of(value.denominator()));
  }

  public Enclosure of(BigDecimal value) {
    return timesPowerOfTen(Enclosure.of(value.unscaledValue()), -value.scale());
  }

  @Override
  public Enclosure of(Surd value) {
    Enclosure sum = Enclosure.ZERO;
    for (Map.Entry<BigInteger, Rational> term : value.coefficientsByRadicand().entrySet()) {
      sum = add(sum, multiply(of(term.getValue()), sqrt(Enclosure.of(term.getKey()))));
    }
    return sum;
  }

  @Override
  public Enclosure ofEnclosure(Enclosure value) {
    return round(value);
  }

  @Override
  public Enclosure enclose(Enclosure value) {
    return value;
  }

  /** The same number at this precision. */
  public Enclosure round(Enclosure value) {
    return trimmed(value.midpoint(), value.radius(), value.exponent());
  }

  public Enclosure timesPowerOfTen(Enclosure value, int power) {
    Enclosure fives = PowersOfFive.of(Math.abs(power), bits);
    return (power < 0 ? divide(value, fives) : multiply(value, fives)).timesPowerOfTwo(power);
  }

  @Override
  public Enclosure negate(Enclosure value) {
    return value.negate();
  }

  @Override
  public Enclosure add(Enclosure left, Enclosure right) {
    if (left.isExactZero() || right.isExactZero()) {
      return left.isExactZero() ? right : left;
    }
    long unit =
        Math.max(
            Math.min(left.exponent(), right.exponent()),
            Math.max(finestUnit(left), finestUnit(right)));
    return trimmed(
        shifted(left.midpoint(), unit - left.exponent())
            .add(shifted(right.midpoint(), unit - right.exponent())),
        SLACK * (radiusIn(left, unit) + radiusIn(right, unit)),
        unit);
  }

  @Override
  public Enclosure multiply(Enclosure left, Enclosure right) {
    if (left.isExactZero() || right.isExactZero()) {
      return Enclosure.ZERO;
    }
    BigInteger product = left.midpoint().multiply(right.midpoint());
    long exponent = left.exponent() + right.exponent();
    if (!rigorous || (left.radius() == 0 && right.radius() == 0)) {
      return trimmed(product, 0, exponent);
    }
    int dropped = Math.max(Math.max(product.bitLength() - bits, 0), noiseIn(left, right));
    double radius = productRadius(left, right, -dropped) + (dropped > 0 ? 1 : 0);
    return trimmed(product.shiftRight(dropped), Math.max(SLACK * radius, 1), exponent + dropped);
  }

  /** The products are summed exactly, unless their sizes differ vastly, and rounded once. */
  @Override
  public Enclosure dot(List<Enclosure> left, List<Enclosure> right) {
    int length = Math.min(left.size(), right.size());
    long least = Long.MAX_VALUE;
    long top = Enclosure.NO_BITS;
    long noise = Enclosure.NO_BITS;
    for (int i = 0; i < length; i++) {
      Enclosure a = left.get(i);
      Enclosure b = right.get(i);
      if (!a.isExactZero() && !b.isExactZero()) {
        long exponent = a.exponent() + b.exponent();
        least = Math.min(least, exponent);
        top = Math.max(top, exponent + a.midpoint().bitLength() + b.midpoint().bitLength());
        boolean exact = a.radius() == 0 && b.radius() == 0;
        noise = exact ? noise : Math.max(noise, exponent + noiseIn(a, b));
      }
    }
    if (least == Long.MAX_VALUE) {
      return Enclosure.ZERO;
    }
    long unit = Math.max(least, Math.max(top, noise) - 3L * bits - 2 * NOISE_BITS);
    long last = rigorous ? Math.max(unit, noise) : unit;
    BigInteger sum = BigInteger.ZERO;
    double radius = 0;
    for (int i = 0; i < length; i++) {
      Enclosure a = left.get(i);
      Enclosure b = right.get(i);
      if (!a.isExactZero() && !b.isExactZero()) {
        long exponent = a.exponent() + b.exponent();
        sum = sum.add(shifted(a.midpoint().multiply(b.midpoint()), unit - exponent));
        radius += rigorous ? productRadius(a, b, exponent - last) : 0;
        radius += exponent < unit ? scaled(1, unit - last) : 0;
      }
    }
    boolean exact = unit == least && noise == Enclosure.NO_BITS;
    radius = exact ? 0 : SLACK * radius * (1 + length * 0x1p-50) + 1;
    return trimmed(shifted(sum, last - unit), radius, last);
  }

  /** The step of a recurrence, ab − cd, with one rounding. */
  public Enclosure differenceOfProducts(Enclosure a, Enclosure b, Enclosure c, Enclosure d) {
    return dot(List.of(a, c.negate()), List.of(b, d));
  }

  @Override
  public Enclosure divide(Enclosure dividend, Enclosure divisor) {
    if (signum(divisor) == 0) {
      throw new ImpreciseException("a divisor cancels to zero");
    }
    if (dividend.isExactZero()) {
      return dividend;
    }
    if (divisor.isExactOne()) {
      return round(dividend);
    }
    int length = divisor.midpoint().bitLength();
    int above = Math.max(dividend.midpoint().bitLength(), Math.getExponent(dividend.radius()));
    int shift = Math.min(useful(dividend), useful(divisor)) + length - above;
    BigInteger[] division =
        dividend.midpoint().shiftLeft(shift).divideAndRemainder(divisor.midpoint());
    long exponent = dividend.exponent() - divisor.exponent() - shift;
    boolean whole = division[1].signum() == 0 && isMultiple(dividend.midpoint(), -shift);
    if (whole && dividend.radius() == 0 && divisor.radius() == 0) {
      // An exact quotient is kept short, which makes every later product with it cheap.
      int zeros = division[0].getLowestSetBit();
      return trimmed(division[0].shiftRight(zeros), 0, exponent + zeros);
    }
    // |x/y − a/b| ≤ (r + s |a/b|) / (|b| − s), for radii r and s.
    double inherited =
        scaled(dividend.radius(), shift - length)
            + size(division[0], divisor.radius(), -length)
            + scaled(2 * divisor.radius(), -length);
    double least = size(divisor.midpoint(), 1, -length) - scaled(divisor.radius(), -length);
    return trimmed(division[0], SLACK * (inherited / least + (shift < 0 ? 2 : 1)), exponent);
  }

  @Override
  public Enclosure sqrt(Enclosure value) {
    int sign = signum(value);
    if (sign < 0) {
      throw new RefusedException("square root of a negative number");
    }
    if (sign == 0 || value.isExactOne()) {
      return value;
    }
    int length = value.midpoint().bitLength();
    int wanted = 2 * useful(value) - length - 1;
    int shift = wanted + (int) ((value.exponent() - wanted) & 1);
    BigInteger square = value.midpoint().shiftLeft(shift);
    BigInteger root = Integers.sqrt(square);
    long exponent = (value.exponent() - shift) / 2;
    if (value.radius() == 0 && isMultiple(value.midpoint(), -shift) && root.pow(2).equals(square)) {
      int zeros = root.getLowestSetBit();
      return trimmed(root.shiftRight(zeros), 0, exponent + zeros);
    }
    // |√x − √a| ≤ r / (√a + √(a − r)) = √a t / (1 + √(1 − t)), for t = r/a.
    double ratio = value.radius() / size(value.midpoint(), 1, -length);
    double inherited =
        size(root.add(BigInteger.ONE), ratio, -length)
            / (1 + Math.sqrt(1 - scaled(ratio, -length)));
    return trimmed(root, SLACK * (inherited + 1), exponent);
  }

  @Override
  public Enclosure exp(Enclosure value) {
    return round(Elementary.exp(this, value));
  }

  @Override
  public int signum(Enclosure value) {
    if (value.radius() != 0 && !value.hasSign()) {
      throw new ImpreciseException("at " + bits + " bits a number cannot be told from zero");
    }
    return value.midpoint().signum();
  }

  /** Decides no sign: taking sizes moves no two numbers further apart. */
  @Override
  public Enclosure abs(Enclosure value) {
    return value.midpoint().signum() < 0 ? value.negate() : value;
  }

  /** Decides no sign: where the two overlap, it encloses either outcome. */
  @Override
  public Enclosure max(Enclosure left, Enclosure right) {
    if (left.compareMidpoint(right) < 0) {
      return max(right, left);
    }
    return right.point(1).compareMidpoint(left.point(1)) <= 0
        ? left
        : between(left, right.point(1));
  }

  /** Contains both, in either order, and all that lies between them. */
  @Override
  public Enclosure between(Enclosure lower, Enclosure upper) {
    Enclosure least = lower.point(-1);
    Enclosure most = upper.point(1);
    least = least.compareMidpoint(upper.point(-1)) <= 0 ? least : upper.point(-1);
    most = most.compareMidpoint(lower.point(1)) >= 0 ? most : lower.point(1);
    return add(add(least, most), subtract(most, least).plusOrMinus()).timesPowerOfTwo(-1);
  }

  @Override
  public double log10(Enclosure value) {
    return value.log2() * StrictMath.log10(2);
  }

  /** The bits that a quotient or a root of it is worth. */
  private int useful(Enclosure value) {
    return (int) Math.min(bits, Math.max(value.accurateBits(), 0) + NOISE_BITS);
  }

  /** Bits below this one are beyond the precision, or noise. */
  private long finestUnit(Enclosure value) {
    return Math.max(
        value.exponent() + value.midpoint().bitLength() - bits, value.radiusBits() - NOISE_BITS);
  }

  private static BigInteger shifted(BigInteger integer, long dropped) {
    return integer.shiftRight((int) Math.min(dropped, Integer.MAX_VALUE / 2));
  }

  private static boolean isMultiple(BigInteger integer, long ofTwoToThe) {
    return ofTwoToThe <= 0 || integer.getLowestSetBit() >= ofTwoToThe;
  }

  private static double radiusIn(Enclosure value, long unit) {
    long dropped = unit - value.exponent();
    boolean whole = dropped <= 0 || (value.radius() == 0 && isMultiple(value.midpoint(), dropped));
    return scaled(value.radius(), -dropped) + (whole ? 0 : 1);
  }

  /** The low bits of the midpoints' product that the radii make meaningless. */
  private static int noiseIn(Enclosure left, Enclosure right) {
    int leftNoise = Math.getExponent(left.radius());
    int rightNoise = Math.getExponent(right.radius());
    int fromLeft = leftNoise + Math.max(right.midpoint().bitLength(), rightNoise);
    int fromRight = rightNoise + left.midpoint().bitLength();
    return Math.max(left.radius() == 0 ? 0 : fromLeft, right.radius() == 0 ? 0 : fromRight)
        - NOISE_BITS;
  }

  /** (|a| s + |b| r + rs) · 2^power, for midpoints a, b and radii r, s. */
  private static double productRadius(Enclosure left, Enclosure right, long power) {
    return size(left.midpoint(), right.radius(), power)
        + size(right.midpoint(), left.radius(), power)
        + scaled(left.radius() * right.radius(), power);
  }

  private Enclosure trimmed(BigInteger midpoint, double radius, long exponent) {
    int dropped = Math.max(midpoint.bitLength() - bits, Math.getExponent(radius) - NOISE_BITS);
    if (dropped <= 0) {
      return new Enclosure(midpoint, rigorous ? radius : 0, exponent);
    }
    boolean exact = !rigorous || (radius == 0 && isMultiple(midpoint, dropped));
    double widened = exact ? 0 : SLACK * (scaled(radius, -dropped) + 1);
    return new Enclosure(midpoint.shiftRight(dropped), widened, exponent + dropped);
  }
}
