package org.vwk.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.vwk.Generators;
import org.vwk.arithmetic.internal.Floating;
import org.vwk.arithmetic.internal.WideArithmetic;

/** One suite of algebraic laws, run on every arithmetic against exact results. */
class FieldLawsTest {
  @Provide
  Arbitrary<Arithmetic<?>> arithmetics() {
    return Arbitraries.of(
        Arithmetics.exact(),
        Arithmetics.multiprecision(30),
        Arithmetics.doubles(),
        WideArithmetic.COMPENSATED);
  }

  @Provide
  Arbitrary<Surd> surds() {
    return Generators.surds();
  }

  @Property
  void additionIsAnAbelianGroup(
      @ForAll("arithmetics") Arithmetic<?> field,
      @ForAll("surds") Surd a,
      @ForAll("surds") Surd b,
      @ForAll("surds") Surd c) {
    checkAddition(field, a, b, c);
  }

  private static <T> void checkAddition(Arithmetic<T> f, Surd a, Surd b, Surd c) {
    double size = size(a) + size(b) + size(c);
    Surd sum = a.add(b.add(c));
    same(f, f.add(f.add(f.of(a), f.of(b)), f.of(c)), sum, size);
    same(f, f.add(f.of(c), f.add(f.of(b), f.of(a))), sum, size);
    same(f, f.add(f.of(a), f.zero()), a, size);
    same(f, f.add(f.of(a), f.negate(f.of(a))), Surd.ZERO, size);
    same(f, f.subtract(f.add(f.of(a), f.of(b)), f.of(b)), a, size);
  }

  @Property
  void multiplicationIsCommutativeAssociativeAndDistributive(
      @ForAll("arithmetics") Arithmetic<?> field,
      @ForAll("surds") Surd a,
      @ForAll("surds") Surd b,
      @ForAll("surds") Surd c) {
    checkMultiplication(field, a, b, c);
  }

  private static <T> void checkMultiplication(Arithmetic<T> f, Surd a, Surd b, Surd c) {
    Surd product = a.multiply(b.multiply(c));
    same(f, f.multiply(f.multiply(f.of(a), f.of(b)), f.of(c)), product, size(product));
    same(f, f.multiply(f.of(c), f.multiply(f.of(b), f.of(a))), product, size(product));
    same(f, f.multiply(f.one(), f.of(a)), a, size(a));
    same(
        f,
        f.multiply(f.of(a), f.add(f.of(b), f.of(c))),
        a.multiply(b).add(a.multiply(c)),
        size(a) * (size(b) + size(c)));
  }

  @Property
  void divisionPowersAndRootsUndoMultiplication(
      @ForAll("arithmetics") Arithmetic<?> field,
      @ForAll("surds") Surd a,
      @ForAll("surds") Surd b) {
    Assume.that(!b.isZero());
    checkInverses(field, a, b);
  }

  private static <T> void checkInverses(Arithmetic<T> f, Surd a, Surd b) {
    same(f, f.divide(f.of(a.multiply(b)), f.of(b)), a, size(a));
    same(f, f.multiply(f.pow(f.of(b), 3), f.pow(f.of(b), -2)), b, size(b));
    assertThat(f.signum(f.of(a))).isEqualTo((int) Math.signum(a.toDouble()));
    if (b.coefficientsByRadicand().size() == 1) {
      same(f, f.sqrt(f.of(b.multiply(b))), b.signum() < 0 ? b.negate() : b, size(b));
    }
  }

  @Property
  void exponentialAgreesWithItsSeries(@ForAll @IntRange(min = -4000, max = 4000) int hundredths) {
    MathContext wide = new MathContext(150);
    BigDecimal x = BigDecimal.valueOf(hundredths, 2);
    BigDecimal series = BigDecimal.ONE;
    for (int k = 400; k > 0; k--) {
      series = BigDecimal.ONE.add(series.multiply(x).divide(BigDecimal.valueOf(k), wide));
    }
    Surd expected = Surd.of(Rational.of(series));
    for (Arithmetic<?> field :
        List.of(
            Arithmetics.multiprecision(60), Arithmetics.doubles(), WideArithmetic.COMPENSATED)) {
      checkExponential(field, Rational.of(x), expected);
    }
  }

  private static <T> void checkExponential(Arithmetic<T> f, Rational x, Surd expected) {
    same(f, f.exp(f.of(x)), expected, 100 * size(expected));
  }

  private static double size(Surd value) {
    return Math.abs(value.toDouble());
  }

  /** Exact values are equal, enclosures contain and are narrow, and floating point is close. */
  private static <T> void same(Arithmetic<T> field, T actual, Surd expected, double size) {
    if (actual instanceof Ball ball) {
      assertThat(expected)
          .isBetween(Surd.of(Rational.of(ball.lower())), Surd.of(Rational.of(ball.upper())));
      assertThat(ball.upper().subtract(ball.lower()).doubleValue())
          .isLessThanOrEqualTo(1e-20 * size);
    } else if (field instanceof Floating<T> floating) {
      double error = floating.toDouble(field.subtract(actual, field.of(expected)));
      assertThat(Math.abs(error)).isLessThanOrEqualTo(Math.pow(10, 2 - floating.digits()) * size);
    } else {
      assertThat(actual).isEqualTo(expected).hasSameHashCodeAs(expected);
    }
  }
}
