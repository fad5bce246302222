package org.vwk.askey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.Surd;

/** Formulas as textbooks print them. */
class NotationTest {
  private static Verdict verdict(String text) {
    return Catalogue.parse(text, 0, List.of()).get(0).identity().check();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          (2*n)!/(2**n*n!) = (2*n - 1)!!; for n=0..6                         | ``
          -3!^2 + 2^3! == 28                                                 | ``
          binomial(n + a, a) == pochhammer(a + 1, n)/n!; for n=0..4          | 1/gamma(a+1) != 0
          binomial(n + a, a) == pochhammer(a + 1, n)/n!; for n=0..inf        | 1/gamma(a+1) != 0, 1/gamma(a+n+1) != 0
          binomial(n + a, n) == pochhammer(a + 1, n)/n!; for n=0..4          | ``
          product(k, 1, n, x + k) == pochhammer(x + 1, n); for n=0..4        | ``
          floor(-7/2) + ceil(sqrt(2)) + max(1/2, -3, 2) + min(x, x + 1) == x | ``
          sum(k, 0, 3, delta(k, 2)*x^k) == x^2                               | ``
          gamma(gamma + 2)*delta == delta*gamma*(gamma + 1)*gamma(gamma)     | 1/gamma(gamma+2) != 0, gamma != 0, gamma+1 != 0
          gamma(5/2) == 3*sqrt(pi)/4                                         | ``
          (n + 1)! == (n + 1)*n!                                             | 1/gamma(n+2) != 0, n+1 != 0
          diff(hermite(n, x), x, 2) == 4*n*(n - 1)*hermite(n - 2, x); for n=0..5 | ``
          integrate(legendre(m, x)*legendre(n, x), x, -1, 1) == 2*delta(m, n)/(2*n + 1); for m=0..3; for n=0..3 | ``
          integrate(x^2, x, 0, x) == x^3/3                                   | ``
          limit(abs(t)/t, t, 0, above) == -limit(abs(t)/t, t, 0, '-')        | ``
          limit(sqrt(t), t, 0) == 0                                          | ``
          limit(E[x], a, 0) == 0; law poisson(a)                             | ``
          limit(E[x], p, 1) == 3; law binomial(3, p)                         | ``
          limit(sin(a*t)/t, t, 0) == a                                       | ``
          limit((1 + x/t)^t, t, inf) == exp(x)                               | ``
          limit((1 - q^a)/(1 - q), q, 1) == a                                | ``
          sum(a, 1, 1, diff(E[x], a)) == 0; law poisson(a); for a=1..2       | ``
          limit(diff(t, a), t, a) == 0                                       | ``
          chebyshev_t(n, cos(t)) == cos(n*t); for n=0..6                     | ``
          sin(a - b) == sin(a)*cos(b) - cos(a)*sin(b)                        | ``
          cos(t) == 2*cos(t/2)^2 - 1                                         | ``
          (1 + cos(t))/(1 + cos(t)) == 1                                     | cos(t/2) != 0
          cosh(complex(0, pi)) == -1                                         | ``
          cos(pi/3) + sin(t + pi/2) == 1/2 + cos(t)                          | ``
          diff(sin(2*t), t) == 2*cos(2*t)                                    | ``
          (1 - x)^a*(1 + x)^a == (1 - x^2)^a                                 | x > -1, x < 1
          sqrt(exp(2*x))^a == exp(a*x)                                       | ``
          limit(gamma(x + 2)/gamma(x)/x^2, x, inf) == 1                      | ``
          limit(qhyper([1/q^2, q^b], [q^c], q, q), q, 1) == hyp2f1(-2, b, c, 1) | c != 0, c+1 != 0
          2^x*2^x == 4^x                                                     | ``
          diff(exp(-x^2), x, n) == (-1)^n*hermite(n, x)*exp(-x^2); for n=0..4 | ``
          diff(x^(n + a)*exp(-x), x, n) == n!*x^a*exp(-x)*laguerre(n, x, a); for n=0..3 | x > 0
          diff(exp(2*x)*x^a, x) == exp(2*x)*x^a*(2 + a/x); for x=1..2        | ``
          hyp2f1(-n, b, c, 1) == pochhammer(c - b, n)/pochhammer(c, n); for n=0..2 | c != 0, c+1 != 0
          hyper([-2], [], z) == (1 - z)^2                                    | ``
          qpochhammer(z, q, n) == sum(k, 0, n, qbinomial(n, k, q)*q^binomial(k, 2)*(-z)^k); for n=0..4 | ``
          qbinomial(5, 2, 1) == 10                                           | ``
          qhyper([4], [], 1/2, z) == qpochhammer(4*z, 1/2, 2)                | ``
          kravchuk(k, x, n, q) == sum(j, 0, k, (-1)^j*(q - 1)^(k - j)*binomial(x, j)*binomial(n - x, k - j)); for k=0..4 | ``
          gegenbauer(3, x, l) == 4*pochhammer(l, 3)*x^3/3 - 2*l*(l + 1)*x    | ``
          laguerre(1, x) == 1 - x                                            | ``
          complex(cos(t), sin(t))^3 == exp(complex(0, 3*t))                  | ``
          sum(j, 0, 2, F(j)) == 4; where F(k) = sum(j, 0, k, j)              | ``
          F(3) == 3*n; where F(n) = G(n); where G(k) = k*n                   | ``
          D(2, 1) + D(2, 2*x) == 3 + 6*x; where D(n, x) = diff(legendre(n, x), x) | ``
          D(x^2) == 2*x; where D(f) = diff(f, x); for x=0..2                 | ``
          p(1, 2) == p + 2; where p(a, b) = z*a; where z = p + b             | ``
          x² − 𝑥⋅x + x₁ == x1 + 0×yⁿ⁺¹; for n=0..1                            | ``
          sum(n, 0, inf, gegenbauer(n, x, l)*t^n) == (1 - 2*x*t + t^2)^(-l); series t order 5 | ``
          sum(n, 1, inf, chebyshev_t(n, x)*t^n/n) == -log(1 - 2*x*t + t^2)/2; series t order 5 | ``
          sum(n, 0, inf, t^(n^2)/qpochhammer(t, t, n)) == 1/product(k, 0, 2, (1 - t^(5*k + 1))*(1 - t^(5*k + 4))); series t order 12 | ``
          sum(m, 0, inf, sum(n, 0, inf, t^(m + n))) == diff(1/(1 - t), t); series t order 4 | ``
          (exp(t) - 1 - t)/t^2 == hyper([1], [3], t)/2; series t order 4     | ``
          E[exp(t*x)] == exp(a*(exp(t) - 1)); law poisson(a); series t order 4 | a > 0
          exp(t) == 1 + t; series t order 1                                  | ``
          """)
  void aTrueIdentityHoldsUnderItsConditions(String identity, String conditions) {
    assertThat(verdict(identity))
        .isInstanceOfSatisfying(
            Verdict.Holds.class,
            holds ->
                assertThat(holds.conditions())
                    .containsExactlyInAnyOrder(
                        conditions.isEmpty() ? new String[0] : conditions.split(", ")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gamma(a + 1) == gamma(a)",
        "2^x == 1",
        "exp(x) == 2*exp(x)",
        "cos(t)^2 + sin(t)^2 == 1 + t",
        "gamma(1/2) == 2*sqrt(pi)",
        "cos(2*t) == cos(t)^2",
        "sqrt(1 - cos(t)^2) == sin(t)",
        "complex(x, 1)^2 == x^2 - 1",
        "diff(cos(t), t) == sin(t)",
        "exp(t) == 1 + t; series t order 2",
        "1/t == 0; series t order 2",
        "sum(n, 0, inf, t^n*x^n) == (1 - t)^(-x); series t order 3",
        // The first terms are of high order, and a later one is not.
        "sum(n, 0, inf, t^((n - 9)^2)) == 0; series t order 2",
        "sum(n, 0, inf, delta(n, 3)*t^n) == 0; series t order 3"
      })
  void aFalseIdentityIsRefuted(String identity) {
    assertThat(verdict(identity)).isInstanceOf(Verdict.Refuted.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        // True, by relations between atoms.
        "gamma(1/3)*gamma(2/3) == 2*pi/sqrt(3)",
        "(x^(1/3))^3 == x",
        "cos(pi/5) == (1 + sqrt(5))/4",
        // Defined nowhere.
        "0/((x^(1/3))^3 - x) == 0",
        "0*sqrt(cos(2)) == 0",
        "0*sqrt(3 - pi)*cos(0) == 0",
        "0*gamma(-N)*E[x] == 0; law binomial(N, p)",
        // No power series.
        "sum(n, 0, inf, delta(n, 50)) == 0; series t order 3",
        "sum(n, 0, inf, t^n/t^n*delta(n, 50)) == 0; series t order 3",
        "sum(n, 0, inf, t^n*hermite(n, 1/t)) == 0; series t order 3",
        "sum(n, 0, inf, t^n/(n - 50 + t^60)) == 0; series t order 3",
        "sum(n, 0, inf, t^(n + 9)*E[x^(2*n)]) == 0; law normal(0, 1/t); series t order 8",
        "at(E[x], a, tan(y)) == tan(y); law normal(a, 1)",
        "sum(n, 0, inf, x^n) == 1/(1 - x)",
        "sqrt(t^2) == t; series t order 3",
        "exp(1/t) == 0; series t order 3",
        "1/(exp(t) - exp(t)) == 0; series t order 1",
        "hyper([1], [2], z) == 1",
        "limit(sum(n, 0, inf, n!*t^n), t, 0) == 1",
        "limit(hyper([1, 1], [], t), t, 0) == 1",
        "limit(gamma(t), t, inf) == 1",
        "limit(exp(-t), t, inf) == 1",
        "limit(abs(t)/t, t, 0) == 1",
        "integrate(exp(x), x, 0, 1) == 0",
        "E[2^x] == 1; law poisson(1)",
        "delta(m, n) == 0",
        "(-1)^n == 1"
      })
  void whatCannotBeSettledIsUndecided(String identity) {
    assertThat(verdict(identity)).isInstanceOf(Verdict.Undecided.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          gamma(-2) == 0                                 | does not exist
          hyper([-3], [-1], z) == 1                      | divides by zero
          x != 1                                         | '!='
          √x == 1                                        | write sqrt
          x ≤ 1                                          | U+2264
          [1, 2] == 1                                    | not a list
          F(1) == 1; where F(n) = F(n - 1)               | in a circle
          F(1, 2) == 1; where F(n) = n                   | expected F(n)
          F(1) == 1; where F(n + 1) = n                  | a definition looks like
          L(x) == 1; where L(f) = E[f]; law poisson(1)   | rename one
          1 == 1; where F(n) = hermit(n, x)              | did you mean
          t == t; for t=0..1; series t order 2           | given twice
          limit(1/t, t, 0, above) == 0                   | infinite
          limit(E[x], a, -1) == 0; law poisson(a)        | does not exist
          E[x^2] == -1; law moments(1, a, -1)            | no values
          x == x; law moments(1, a, -1)                  | no values
          functional(x, x, k, x^(2*k), 1) == 0           | no combination
          """)
  void whatDoesNotExistIsRefused(String identity, String phrase) {
    assertThatThrownBy(() -> verdict(identity))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining(phrase);
  }

  @Test
  void aSeriesIsRefutedInItsFirstWrongCoefficient() {
    Verdict.Refuted refuted = (Verdict.Refuted) verdict("exp(t) == 1/(1 - t); series t order 9");
    assertThat(refuted.part()).contains("the coefficient of t^2");
    assertThat(refuted.left()).isEqualTo(Surd.of(Rational.of(1, 2)));
  }

  @Test
  void sidesWithATranscendentalFactorAreGivenAsItsMultiples() {
    Verdict.Refuted refuted = (Verdict.Refuted) verdict("diff(exp(-x^2), x) == x*exp(-x^2)");
    double x = refuted.values().get("x").toDouble();
    double unit =
        Calculation.parse(refuted.unit().orElseThrow()).run(Backend.mp()).value("value").toDouble();
    assertThat(refuted.right().toDouble() * unit).isCloseTo(x * Math.exp(-x * x), within(1e-15));
  }

  @Test
  void aWeightsNameIsNoSymbol() {
    assertThat(((Verdict.Holds) verdict("E[x] == 0; law legendre")).symbols()).isEmpty();
  }

  @Test
  void anAngleIsGivenByItsTangent() {
    Verdict.Refuted refuted = (Verdict.Refuted) verdict("cos(t) == sin(t)");
    Map<String, Rational> values = refuted.values();
    double t = 2 * Math.atan(values.get("tan(t/2)").toDouble());
    assertThat(refuted.left().toDouble()).isCloseTo(Math.cos(t), within(1e-15));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\u00a0", "\u202f", "\u200b", "\ufeff", "\u3000"})
  void anyBlankIsASpace(String blank) {
    String list = "[a]_\nz_==_n*x;_\n_for_n_=_0..2_;_where_z_=_x*n_;_law_poisson(1)_\n_\n";
    assertThat(Catalogue.parse(list.replace("_", blank), 0, List.of()))
        .singleElement()
        .matches(entry -> entry.identity().check().holds());
  }

  @Test
  void aDefinitionOnALineOfItsOwnServesItsSection() {
    String list =
        """
        where F(k) = 2*k
        [one]
        where c = F(1)
        c = 2
          F(c) = 4
        [two]
        F(c) = 2*c
        """;
    assertThat(Catalogue.parse(list, 0, List.of("k=0..1")))
        .extracting(entry -> ((Verdict.Holds) entry.identity().check()).symbols())
        .containsExactly(List.of(), List.of(), List.of("c"));
  }
}
