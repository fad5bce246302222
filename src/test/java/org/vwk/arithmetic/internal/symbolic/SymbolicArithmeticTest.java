package org.vwk.arithmetic.internal.symbolic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vwk.arithmetic.Arithmetics;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.Surd;
import org.vwk.arithmetic.internal.Assuming;

class SymbolicArithmeticTest {
  private final Workbench bench = new Workbench();
  private final SymbolicArithmetic field = bench.field;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a/2 + a/3                                     | 5*a/6
          1/(a - 1) - 1/(a + 1)                         | 2/((a+1)*(a-1))
          (a^3 - 1)/(a - 1)                             | a^2+a+1
          (a^2 + 2*a*b + b^2)/(a + b)^3                 | 1/(a+b)
          (a^2 + 1)*(1/(a^2 + 1))                       | 1
          1/(a^4 + 2*a^2*b + b^2)                       | 1/(a^2+b)^2
          sqrt(a)*sqrt(a)                               | a
          sqrt(-a)*sqrt(-a)                             | -a
          sqrt(2*a)*sqrt(6*b)                           | 2*sqrt(3*a*b)
          a*sqrt(1009) - a*sqrt(1009*1013^2)            | -1012*a*sqrt(1009)
          (a - 1)/(sqrt(a) + 1)                         | -1 + sqrt(a)
          (a - b)/(sqrt(a) - sqrt(b))                   | sqrt(a) + sqrt(b)
          (1 + sqrt(a) + sqrt(b))/(sqrt(b) + sqrt(a) + 1) | 1
          exp(a - a)                                    | 1
          sqrt(a - a + 8)                               | 2*sqrt(2)
          """)
  void resultsAreInLowestTerms(String expression, String expected) {
    assertThat(bench.text(expression)).isEqualTo(expected);
  }

  /** A prime that is 1 modulo each small prime has the hash of a square. */
  @Test
  void rootsThatHashAlikeAreStillToldApart() {
    BigInteger primorial =
        Stream.iterate(BigInteger.TWO, BigInteger::nextProbablePrime)
            .limit(33)
            .reduce(BigInteger.ONE, BigInteger::multiply);
    BigInteger prime =
        Stream.iterate(primorial.add(BigInteger.ONE), primorial::add)
            .filter(n -> n.isProbablePrime(30))
            .findFirst()
            .orElseThrow();
    Surd first = Surd.of(1009).sqrt();
    Surd second = first.multiply(Surd.of(Rational.of(prime)).sqrt());
    assertThat(first).hasSameHashCodeAs(second).isNotEqualTo(second);
    assertThat(field.asSurd(field.of(first.add(second)))).contains(first.add(second));
  }

  @Test
  void onlyAnArithmeticOfSymbolsTakesAssumptions() {
    Assuming.positive(field, List.of(bench.value("a")));
    Assuming.positive(Arithmetics.exact(), List.of(Surd.ONE));
    assertThat(bench.conditions()).isEqualTo("a > 0");
  }

  @Test
  void aSignThatBecomesKnownLaterStillCounts() {
    Symbolic difference = bench.value("sqrt(a^2) + a");
    assertThat(field.isZero(difference)).isFalse();
    bench.assume("-a");
    assertThat(field.isZero(difference)).isTrue();
  }

  @Test
  void onlyAConstantIsANumber() {
    assertThat(field.asRational(bench.value("(2*a)/(3*a)"))).contains(Rational.of(2, 3));
    assertThat(field.asSurd(bench.value("a*sqrt(2)/a + 1")))
        .contains(Surd.of(2).sqrt().add(Surd.ONE));
    assertThat(field.asRational(bench.value("a"))).isEmpty();
    assertThat(field.asSurd(bench.value("sqrt(a)"))).isEmpty();
    assertThat(field.asSurd(bench.value("sqrt(b^2)/b"))).isEmpty();
  }

  @Test
  void valuesThatAreWrittenAlikeAreEqual() {
    assertThat(bench.value("a + b"))
        .isEqualTo(bench.value("b + a"))
        .hasSameHashCodeAs(bench.value("b + a"))
        .isNotEqualTo(bench.value("a - b"))
        .doesNotHaveSameHashCodeAs(bench.value("a - b"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1/(a - a)                                           | division by zero
          sqrt(-a^2 - 1)                                      | positive for no admissible values
          sqrt(sqrt(a))                                       | nested
          exp(a)                                              | transcendental
          1/(sqrt(a^2) + a)                                   | may be zero on a whole range
          1/(sqrt(a) + sqrt(b) + sqrt(c) + sqrt(d) + sqrt(e)) | limit of 4 independent square roots
          (a^1000)^101                                        | limit of degree 100000
          """)
  void whatCannotBeComputedSaysWhy(String expression, String message) {
    assertThatThrownBy(() -> bench.value(expression)).hasMessageContaining(message);
  }

  @Test
  void limitsLieWhereTheyAreStated() {
    assertThat(bench.text("(a^1000)^100")).isEqualTo("a^100000");
    assertThat(bench.text("a/(a*(sqrt(2) + sqrt(3) + sqrt(5) + sqrt(7)))")).contains("sqrt(105)");
    IntStream.range(1, 200).forEach(i -> field.symbol("s" + i));
    assertThatThrownBy(() -> field.symbol("last")).hasMessageContaining("limit of 200 symbols");
    Work.requireTerms(250_000);
    assertThatThrownBy(() -> Work.requireTerms(250_001)).hasMessageContaining("250000 terms");
  }

  @Test
  void aSumHasAtMostAThousandRoots() {
    Map<Root, Fraction> roots = new HashMap<>();
    IntStream.range(0, 1000)
        .forEach(i -> roots.put(Root.of(BigInteger.valueOf(i + 2)), Fraction.ONE));
    Symbolic thousand = field.add(new Symbolic(roots), field.zero());
    assertThatThrownBy(() -> field.add(thousand, field.one()))
        .hasMessageContaining("1000 square roots");
  }

  @Test
  void aPointMeetsStrictConditionsOnly() {
    bench.assume("a, c - sqrt(a)");
    bench.value("1/b");
    assertThat(meets(4, -1, 3)).isTrue();
    assertThat(meets(0, 1, 3)).isFalse();
    assertThat(meets(-1, 1, 3)).isFalse();
    assertThat(meets(4, 0, 3)).isFalse();
    assertThat(meets(4, 1, 2)).isFalse();
  }

  private boolean meets(int a, int b, int c) {
    return new Point(field, Map.of("a", Rational.of(a), "b", Rational.of(b), "c", Rational.of(c)))
        .meets(field.conditions());
  }
}
