package org.vwk.arithmetic;

import java.math.BigInteger;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vwk.arithmetic.internal.Gcd;
import org.vwk.arithmetic.internal.Integers;

/**
 * The term coefficient · √radicand, where the radicand is 1 or not a perfect square.
 *
 * <p>Radicands are not factored, so they may hide large square factors. √a and √b are rationally
 * dependent just when ab is a square. The key holds the quadratic characters of the radicand at 32
 * small primes: it ignores square factors, so unequal keys prove independence without a root.
 */
record Radical(Rational coefficient, BigInteger radicand, int key) {
  private static final int[] SMALL_PRIMES =
      IntStream.range(2, 1000)
          .filter(n -> IntStream.range(2, Math.min(n, 32)).noneMatch(d -> n % d == 0))
          .toArray();
  private static final BigInteger[] CHARACTERS =
      IntStream.rangeClosed(1, Integer.SIZE)
          .mapToObj(i -> squaresModulo(SMALL_PRIMES[i]))
          .toArray(BigInteger[]::new);

  static Radical of(Rational value) {
    return new Radical(value, BigInteger.ONE, 0);
  }

  /** The square root of a positive rational. */
  static Radical sqrt(Rational value) {
    Rational inverse = Rational.of(BigInteger.ONE, value.denominator());
    return sqrt(value.numerator()).multiply(sqrt(value.denominator())).scale(inverse);
  }

  private static Radical sqrt(BigInteger value) {
    BigInteger outside = BigInteger.ONE;
    BigInteger inside = BigInteger.ONE;
    BigInteger rest = value;
    for (int prime : SMALL_PRIMES) {
      if (rest.bitLength() < 31 && rest.intValue() < prime * prime) {
        break;
      }
      int exponent = 0;
      while (remainder(rest, prime) == 0) {
        rest = rest.divide(BigInteger.valueOf(prime));
        exponent++;
      }
      if (exponent > 0) {
        outside = outside.multiply(BigInteger.valueOf(prime).pow(exponent / 2));
        inside = inside.multiply(BigInteger.valueOf(prime).pow(exponent % 2));
      }
    }
    return reduced(Rational.of(outside), rest, keyOf(rest))
        .multiply(new Radical(Rational.ONE, inside, keyOf(inside)));
  }

  boolean isRational() {
    return radicand.equals(BigInteger.ONE);
  }

  Radical scale(Rational factor) {
    return withCoefficient(coefficient.multiply(factor));
  }

  Radical withCoefficient(Rational value) {
    return new Radical(value, radicand, key);
  }

  Radical multiply(Radical other) {
    if (isRational() || other.isRational()) {
      return isRational() ? other.scale(coefficient) : scale(other.coefficient);
    }
    BigInteger common = Gcd.of(radicand, other.radicand);
    return reduced(
        coefficient.multiply(Rational.of(common)).multiply(other.coefficient),
        radicand.divide(common).multiply(other.radicand.divide(common)),
        key ^ other.key);
  }

  Radical reciprocal() {
    return withCoefficient(coefficient.multiply(Rational.of(radicand)).reciprocal());
  }

  /** The sum as one term, where the two roots are rationally dependent. */
  Optional<Radical> merge(Radical other) {
    if (key != other.key) {
      return Optional.empty();
    }
    if (radicand.equals(other.radicand)) {
      return Optional.of(withCoefficient(coefficient.add(other.coefficient)));
    }
    // With g the gcd, a/g and b/g are coprime: their product is a square just when both are.
    BigInteger common = Gcd.of(radicand, other.radicand);
    Radical mine = reduced(coefficient, radicand.divide(common), 0);
    Radical theirs = reduced(other.coefficient, other.radicand.divide(common), 0);
    return mine.isRational() && theirs.isRational()
        ? Optional.of(new Radical(mine.coefficient.add(theirs.coefficient), common, key))
        : Optional.empty();
  }

  private static Radical reduced(Rational coefficient, BigInteger radicand, int key) {
    if (key == 0) {
      BigInteger root = Integers.sqrt(radicand);
      if (root.pow(2).equals(radicand)) {
        return of(coefficient.multiply(Rational.of(root)));
      }
    }
    return new Radical(coefficient, radicand, key);
  }

  /** For a value that no small prime divides twice. */
  private static int keyOf(BigInteger value) {
    int key = 0;
    for (int bit = 0; bit < Integer.SIZE; bit++) {
      int prime = SMALL_PRIMES[bit + 1];
      int residue = remainder(value, prime * prime);
      int unit = residue % prime == 0 ? residue / prime : residue % prime;
      key |= CHARACTERS[bit].testBit(unit) ? 0 : 1 << bit;
    }
    return key;
  }

  private static int remainder(BigInteger value, int modulus) {
    return value.bitLength() < Long.SIZE
        ? (int) (value.longValue() % modulus)
        : value.mod(BigInteger.valueOf(modulus)).intValue();
  }

  private static BigInteger squaresModulo(int prime) {
    BigInteger squares = BigInteger.ZERO;
    for (int n = 1; n <= prime / 2; n++) {
      squares = squares.setBit(n * n % prime);
    }
    return squares;
  }

  @Override
  public String toString() {
    if (isRational()) {
      return coefficient.toString();
    }
    String root = "sqrt(" + radicand + ")";
    if (coefficient.abs().equals(Rational.ONE)) {
      return coefficient.signum() < 0 ? "-" + root : root;
    }
    return coefficient + "*" + root;
  }
}
