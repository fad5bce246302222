package org.vwk.basis.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vwk.Interrupted.assertStops;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vwk.Generators;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Arithmetics;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.Surd;
import org.vwk.law.Law;
import org.vwk.law.internal.RecurrenceTerms;

class IntegerCoefficientsTest {
  private static final Arithmetic<Surd> EXACT = Arithmetics.exact();
  private static final int MAX_DEGREE = 7;

  @Provide
  Arbitrary<List<Rational>> fractions() {
    return Arbitraries.oneOf(Generators.smallRationals(), Generators.rationals(400))
        .list()
        .ofSize(MAX_DEGREE + 1);
  }

  @Example
  void itStopsWhenInterrupted() {
    assertStops(() -> IntegerCoefficients.monic(List.of(Rational.ONE), List.of(Rational.ONE)));
  }

  @Property
  void integersGiveThePlainAlgorithmsCoefficients(
      @ForAll("fractions") List<Rational> alpha,
      @ForAll("fractions") List<Rational> beta,
      @ForAll @IntRange(max = MAX_DEGREE) int degree) {
    var terms = new RecurrenceTerms<>(Surd.ZERO, surds(alpha), surds(beta.subList(0, degree + 1)));
    assertThat(
            IntegerCoefficients.monic(alpha.subList(0, degree), beta).stream()
                .map(IntegerCoefficientsTest::surds)
                .toList())
        .isEqualTo(ScaledRecurrence.monic(EXACT, terms).plainCoefficients());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mixture(0.9: normal(0, 1/2), 0.1: normal(1, 2))",
        "mixture(0.9: normal(0, 1/2), 0.1: normal(0, 2)) + sqrt(2)",
      })
  void longFractionsGiveThePlainAlgorithmsCoefficientsInEitherScaling(String law) {
    RecurrenceTerms<Surd> terms = Routes.toDegree(EXACT, Law.parse(law), 16);
    for (ScaledRecurrence<Surd> scaled :
        List.of(ScaledRecurrence.monic(EXACT, terms), ScaledRecurrence.orthonormal(EXACT, terms))) {
      assertThat(scaled.coefficients()).isEqualTo(scaled.plainCoefficients());
    }
  }

  private static List<Surd> surds(List<Rational> values) {
    return values.stream().map(Surd::of).toList();
  }
}
