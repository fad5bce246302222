package org.vwk.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.vwk.Generators;
import org.vwk.arithmetic.internal.Inexact;

/** Enclosures are tested by containment, above all where the errors are large. */
class EnclosureTest {
  private static final Inexact<Ball> BALLS = new BallArithmetic(25);

  @Provide
  Arbitrary<Rational> rationals() {
    return Generators.rationals(120).filter(value -> value.signum() != 0);
  }

  @Property
  void aChainOfCancellationsStillContainsTheExactValue(
      @ForAll("rationals") Rational start,
      @ForAll("rationals") Rational factor,
      @ForAll @IntRange(max = 40) int lost) {
    Rational large = start.multiply(Rational.of(10).pow(lost)).add(Rational.of(1, 7));
    Rational exact = start;
    Ball ball = BALLS.of(start);
    for (int step = 0; step < 4; step++) {
      ball =
          BALLS.multiply(
              BALLS.subtract(BALLS.add(ball, BALLS.of(large)), BALLS.of(large)), BALLS.of(factor));
      exact = exact.multiply(factor);
      contains(ball, exact);
      contains(BALLS.square(ball), exact.multiply(exact));
    }
  }

  @Property
  void operationsOnWideBallsContainEveryCorner(
      @ForAll("rationals") Rational x,
      @ForAll("rationals") Rational y,
      @ForAll @IntRange(min = 25, max = 3000) int narrowness) {
    List<Rational> stretches =
        List.of(Rational.of(narrowness - 1, narrowness), Rational.of(narrowness + 1, narrowness));
    Ball first = around(x, narrowness);
    Ball second = around(y, narrowness);
    for (Rational s : stretches) {
      contains(BALLS.square(BALLS.sqrt(BALLS.abs(first))), x.multiply(s).abs());
      Ball root = BALLS.sqrt(BALLS.abs(first));
      assertThat(Rational.of(root.lower().max(BigDecimal.ZERO)).pow(2))
          .isLessThanOrEqualTo(x.multiply(s).abs());
      assertThat(Rational.of(root.upper()).pow(2)).isGreaterThanOrEqualTo(x.multiply(s).abs());
      for (Rational t : stretches) {
        contains(BALLS.add(first, second), x.multiply(s).add(y.multiply(t)));
        contains(BALLS.multiply(first, second), x.multiply(s).multiply(y.multiply(t)));
        contains(BALLS.divide(first, second), x.multiply(s).divide(y.multiply(t)));
      }
    }
  }

  private static Ball around(Rational middle, int narrowness) {
    return BALLS.between(
        BALLS.of(middle), BALLS.of(middle.multiply(Rational.of(narrowness + 1, narrowness))));
  }

  /** Against the radius itself, which is much tighter than the printed ends. */
  private static void contains(Ball ball, Rational exact) {
    assertThat(exact).isBetween(Rational.of(ball.lower()), Rational.of(ball.upper()));
    BigDecimal error =
        exact.toDecimal(200).subtract(new BigDecimal(ball.midpoint().toString())).abs();
    if (error.signum() > 0) {
      int exponent = error.precision() - error.scale();
      double log = exponent + Math.log10(error.scaleByPowerOfTen(-exponent).doubleValue());
      assertThat(log).isLessThanOrEqualTo(ball.logRadius());
    }
  }
}
