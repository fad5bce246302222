package org.vwk.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Arithmetics;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.Surd;
import org.vwk.arithmetic.internal.WideArithmetic;
import org.vwk.basis.Basis;
import org.vwk.basis.Form;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.FreeWeight;
import org.vwk.law.internal.Scalars;
import org.vwk.law.internal.named.NamedLaw;
import org.vwk.syntax.Scalar;

/** The weights under their textbook names, against values from mpmath. */
class ClassicalWeightsTest {
  private static final Arithmetic<Surd> EXACT = Arithmetics.exact();
  private static final WideArithmetic WIDE = WideArithmetic.COMPENSATED;

  /** The weight function at the point, its mass, and the polynomial of degree 3 there. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "legendre | 2/5 | 1.0 | 2.0 | -0.44",
        "chebyshev_t | 2/5 | 1.091089451179962 | 3.141592653589793 | -0.944",
        "chebyshev_u | 2/5 | 0.916515138991168 | 1.570796326794897 | -1.088",
        "gegenbauer(5/4) | 2/5 | 0.8774239093805121 | 1.437768281682711 | -1.47",
        "jacobi(1/2, 2) | 2/5 | 1.518209471713307 | 1.723993676035773 | -0.5303125",
        "laguerre(3/2) | 2/5 | 0.1695790485393233 | 1.329340388179137 | 3.761833333333333",
        "hermite | 2/5 | 0.8521437889662113 | 1.772453850905516 | -4.288",
        "hermite_e | 2/5 | 0.9231163463866358 | 2.506628274631001 | -1.136",
        "krawtchouk(1/4, 7) | 2 | 0.31146240234375 | 1.0 | -0.1428571428571429",
        "charlier(3/2) | 2 | 1.125 | 4.481689070338065 | -0.3333333333333333",
        "meixner(5/2, 1/4) | 2 | 0.2734375 | 2.052800957118669 | -0.02857142857142857",
        "hahn(1/2, 2, 7) | 2 | 39.375 | 202.97900390625 | -0.8571428571428571"
      })
  void theyAreTheTextbooks(String text, String point, double weight, double mass, double value) {
    AffineLaw law = AffineLaw.of(Law.parse(text));
    Scalar x = Scalar.parse(point);
    Scalar total = law.naturalMass().orElseThrow();
    assertThat(law.isClassicalWeight()).isTrue();
    assertThat(Scalars.toDouble(total)).isCloseTo(mass, withinPercentage(1e-12));
    assertThat(Scalars.toDouble(total.multiply(law.density(x))))
        .isCloseTo(weight, withinPercentage(1e-12));
    if (!law.isDiscrete()) {
      assertThat(WIDE.toDouble(law.density(WIDE).apply(x.in(WIDE))))
          .isCloseTo(weight / mass, withinPercentage(1e-12));
    }
    Basis<Surd> basis = Basis.of(EXACT, law, 3, Form.CLASSICAL);
    assertThat(basis.valuesAt(x).get(3).toDouble()).isCloseTo(value, withinPercentage(1e-12));
    NamedLaw named = law.origin().definition().orElseThrow();
    if (!named.parameters().isEmpty()) {
      assertThat(new FreeWeight(named, law.origin().numbers()).coefficients(EXACT, 3))
          .isEqualTo(basis.coefficients().get(3));
    }
  }

  @Test
  void argumentsWithoutOrthogonalityStillGivePolynomials() {
    assertThatThrownBy(() -> Law.parse("jacobi(-2, -2)")).hasMessageContaining("greater than -1");
    List<Surd> coefficients =
        FreeWeight.parse("jacobi(-2, -2)").orElseThrow().coefficients(EXACT, 5);
    List<Surd> powers =
        IntStream.rangeClosed(0, 5).mapToObj(k -> EXACT.of(Rational.of(1, 1L << k))).toList();
    assertThat(EXACT.dot(coefficients, powers)).hasToString("27/512");
    assertThat(FreeWeight.parse("jacobi(2, 2)")).isEmpty();
    assertThatThrownBy(
            () -> FreeWeight.parse("meixner(-1, 1/2)").orElseThrow().coefficients(EXACT, 3))
        .hasMessageContaining("no polynomial of degree 3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Legendre | legendre | 0",
        "laguerre(0) | laguerre | 1",
        "2*laguerre - 1 | 2*laguerre - 1 | 1",
        "(legendre + 1)/2 | 1/2*(legendre + 1) | 1/2",
        "krawtchouk(n=4, p=1/4) | krawtchouk(1/4, 4) | 1",
        "normal(0, 1) + hermite | normal(0, 1) + hermite | hermite",
        "mixture(1/2: hermite, 1/2: laguerre) | mixture(1/2: hermite, 1/2: laguerre) | 1/2"
      })
  void aWeightStandsWhereALawDoes(String text, String printed, String mean) {
    assertThat(Law.parse(text)).hasToString(printed);
    assertThat(Law.parse(text).mean()).hasToString(mean);
  }
}
