package org.vwk.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.constraints.IntRange;
import org.vwk.Generators;
import org.vwk.arithmetic.internal.Rounding;
import org.vwk.syntax.Scalar;

/** Rounding against the JDK's BigDecimal, and against the definition of "nearest". */
class RoundingTest {
  @Provide
  Arbitrary<Rational> rationals() {
    return Combinators.combine(
            Generators.rationals(200), Arbitraries.of(0, 0, -1074, -1022, 1023, 300))
        .as((value, exponent) -> value.multiply(Rational.of(2).pow(exponent)));
  }

  @Provide
  Arbitrary<Double> doubles() {
    return Arbitraries.oneOf(
            Arbitraries.longs()
                .between(0, 0x7feffffffffffffeL)
                .withDistribution(RandomDistribution.uniform()),
            Arbitraries.longs().between(0, 1L << 53))
        .map(Double::longBitsToDouble);
  }

  @Provide
  Arbitrary<Surd> surds() {
    return Generators.surds();
  }

  @Property
  void decimalsAreThoseOfLongDivision(
      @ForAll("rationals") Rational value, @ForAll @IntRange(min = 1, max = 60) int digits) {
    BigDecimal expected =
        new BigDecimal(value.numerator())
            .divide(
                new BigDecimal(value.denominator()),
                new MathContext(digits, RoundingMode.HALF_EVEN));
    assertThat(value.toDecimal(digits)).isEqualByComparingTo(expected);
    assertThat(value.toDecimal(digits).precision()).isEqualTo(value.signum() == 0 ? 1 : digits);
  }

  @Property
  void doublesAreThoseOfTheJdksParser(@ForAll("rationals") Rational value) {
    BigDecimal digits =
        new BigDecimal(value.numerator())
            .divide(new BigDecimal(value.denominator()), new MathContext(1500));
    assertThat(value.toDouble()).isEqualTo(Double.parseDouble(digits.toString()));
  }

  @Property
  void aDoubleIsReadExactlyAndRoundsToItself(@ForAll("doubles") double value) {
    assertThat(Rational.ofDouble(value)).isEqualTo(Rational.of(new BigDecimal(value)));
    assertThat(Rational.ofDouble(-value).toDouble()).isEqualTo(-value);
    assertThat(Double.parseDouble(Rounding.shortest(value, 20).toString())).isEqualTo(value);
  }

  @Property
  void aTieGoesToTheEvenDoubleAndANearTieDoesNot(@ForAll("doubles") double below) {
    double above = Math.nextUp(below);
    Rational tie = Rational.ofDouble(below).add(Rational.ofDouble(above)).divide(Rational.of(2));
    Surd hair = Surd.of(Rational.of(10).pow(-500)).multiply(Surd.of(2).sqrt());
    Rational rationalHair = Rational.of(3).pow(-1000);
    assertThat(tie.toDouble()).isEqualTo(Double.doubleToLongBits(below) % 2 == 0 ? below : above);
    assertThat(tie.add(rationalHair).toDouble()).isEqualTo(above);
    assertThat(tie.subtract(rationalHair).toDouble()).isEqualTo(below);
    assertThat(Surd.of(tie).add(hair).toDouble()).isEqualTo(above);
    assertThat(Surd.of(tie).subtract(hair).toDouble()).isEqualTo(below);
  }

  @Property
  void aTieGoesToTheEvenDecimalAndANearTieDoesNot(
      @ForAll @IntRange(min = 1000, max = 9999) int below) {
    Rational tie = Rational.of(2L * below + 1, 2);
    Rational hair = Rational.of(3).pow(-200);
    assertThat(tie.toDecimal(4).intValueExact()).isEqualTo(below + below % 2);
    assertThat(tie.add(hair).toDecimal(4).intValueExact()).isEqualTo(below + 1);
    assertThat(tie.subtract(hair).negate().toDecimal(4).intValueExact()).isEqualTo(-below);
  }

  @Property
  void aLongRootsDigitsLieWithinHalfAUnitOfItsExactSquare(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 100) int digits) {
    Random random = new Random(seed);
    List<BigInteger> parts =
        Stream.generate(() -> new BigInteger(random.nextInt(700), random).add(BigInteger.ONE))
            .limit(3)
            .toList();
    Rational coefficient = Rational.of(parts.get(0), parts.get(1));
    Surd root = Surd.of(coefficient).multiply(Surd.of(Rational.of(parts.get(2))).sqrt());
    BigDecimal found = root.toDecimal(digits);
    Rational half = Rational.of(found.ulp()).divide(Rational.of(2));
    assertThat(found.precision()).isEqualTo(digits);
    assertThat(coefficient.pow(2).multiply(Rational.of(parts.get(2))))
        .isBetween(Rational.of(found).subtract(half).pow(2), Rational.of(found).add(half).pow(2));
    assertThat(root.negate().toDecimal(digits)).isEqualTo(found.negate());
  }

  @Property
  void sumsOfRootsRoundAsBigDecimalRootsDo(@ForAll("surds") Surd value) {
    MathContext wide = new MathContext(120);
    BigDecimal sum = BigDecimal.ZERO;
    for (var term : value.coefficientsByRadicand().entrySet()) {
      BigDecimal root = new BigDecimal(term.getKey()).sqrt(wide);
      sum =
          sum.add(
              root.multiply(new BigDecimal(term.getValue().numerator()))
                  .divide(new BigDecimal(term.getValue().denominator()), wide));
    }
    assertThat(value.toDecimal(30))
        .isEqualByComparingTo(sum.round(new MathContext(30, RoundingMode.HALF_EVEN)));
    assertThat(value.toDouble()).isEqualTo(Double.parseDouble(sum.toString()));
    assertThat(Scalar.parse(value.toString()).asSurd()).contains(value);
  }
}
