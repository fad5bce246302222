package org.vwk.askey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.UndecidedException;
import org.vwk.askey.internal.proof.Prover;
import org.vwk.law.Law;

class EveryIndexTest {
  static Stream<Identity> proved() throws IOException {
    try (InputStream in =
        Objects.requireNonNull(EveryIndexTest.class.getResourceAsStream("every-n.txt"))) {
      String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      return Catalogue.parse(text, 0, List.of("n=0..inf")).stream().map(Catalogue.Entry::identity);
    }
  }

  private static Identity everyN(String text) {
    return Identity.parse(text).forEach("n=0..inf");
  }

  private static Verdict.Holds holds(Identity identity) {
    Verdict verdict = identity.check();
    assertThat(verdict).isInstanceOf(Verdict.Holds.class);
    return (Verdict.Holds) verdict;
  }

  @ParameterizedTest
  @MethodSource("proved")
  void isProvedAndAgreesWithEvaluationPastItsFirstCases(Identity identity) {
    assertThat(holds(identity).proof()).isPresent();
    Probe probe = new Probe(identity);
    probe.upTo(identity.ranges().stream().filter(r -> r.contains("..")).count() == 1 ? 14 : 9);
    assertThat(probe.cases()).isGreaterThan(14);
  }

  static Stream<Identity> catalogue() {
    String endless =
        Catalogue.askeyText().replaceAll("\\.\\.(min\\(degree, \\d+\\)|degree)", "..inf");
    return Catalogue.parse(endless, 0, List.of()).stream()
        .filter(
            entry -> entry.name().matches("(recurrence|diff\\w+ equation|duality|Christoffel).*"))
        .map(Catalogue.Entry::identity);
  }

  @ParameterizedTest
  @MethodSource("catalogue")
  void theCataloguesRecurrencesAndEquationsAreProved(Identity identity) {
    assertThat(Prover.prove(new EveryIndex(identity).statement(), 5, any -> {}).lines())
        .hasSizeGreaterThan(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "K*(1 - q^(n - 40))/(1 - q^(n - 40)) == K",
        "K*(1 - q^n*q^(-12)) == K*(1 - q^(n - 12)) + delta(n, 13)",
        "qhyper([q^(-n)], [q^(-30)], q, z) == qhyper([q^(-n)], [q^(-30)], q, z)"
      })
  void aQSeriesWithALatePoleOrErrorIsNotProved(String text) {
    Identity identity = everyN(text).where("K = qhyper([q^(-n), a], [b], q, z)");
    assertThatThrownBy(() -> Prover.prove(new EveryIndex(identity).statement(), 1, any -> {}))
        .isInstanceOf(UndecidedException.class);
  }

  /** The prover has each family's series multiplied out, and so written a second time. */
  @ParameterizedTest
  @EnumSource(ClassicalFamily.class)
  void aFamilyIsItsDefinition(ClassicalFamily family) {
    String arguments =
        String.join(", ", Stream.concat(Stream.of("n, x"), family.parameters().stream()).toList());
    holds(everyN(family + "(" + arguments + ") == " + family.definition()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          hermite(n + 1, x) == 2*x*hermite(n, x) - 2*n*hermite(n - 1, x) | contiguous relations
          chebyshev_t(2*n, x) == 2*chebyshev_t(n, x)^2 - 1               | induction
          sum(k, 0, n, binomial(n, k)^2) == binomial(2*n, n)             | creative telescoping
          """)
  void theMethodIsNamed(String identity, String method) {
    assertThat(holds(everyN(identity)).proof().orElseThrow().method()).isEqualTo(method);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          chebyshev_t(n, x)^2 + (x^2-1)*chebyshev_u(n-1, x)^2 == 1                      | 1
          (n+1)*gegenbauer(n+1, x, l) == (2*n+l)*x*gegenbauer(n, x, l) - (n+2*l-1)*gegenbauer(n-1, x, l) | 0
          sum(k, 0, n, binomial(n, k)) == 2^n + binomial(n, 60)                         | 60
          sum(k, 0, n, 1 + delta(k, 230)) == n + 1                                      | 230
          sum(k, 0, n - 1, binomial(n, k)) == 2^n                                       | 0
          sum(k, 0, n, (-1)^k*binomial(n, k)) == 0                                      | 0
          sum(k, 0, min(n, 40), binomial(n, k)) == 2^n                                  | 41
          hahn(n, x, a, b, N) == hahn(n, x, a, b, N)*(1 + delta(n, 70))                 | 70
          limit((1 + delta(n, 25)*a/(a + 1))*charlier(n, x, a), a, inf) == 1            | 25
          diff(x^n, x, n) == min(n, 20)!                                                | 21
          hermite(n, x) + (23*x - 7)*delta(n, 5) + delta(n, 7) == hermite(n, x)         | 5
          hermite(n, x) + (23*x - 7)*delta(n, 12) == hermite(n, x)                      | 12
          floor(n^2/10000) == 0                                                         | 100
          """)
  void aFalseFormulaGetsItsFirstCounterexample(String identity, int first) {
    assertThat(everyN(identity).withMillionsOfSteps(10).check())
        .isInstanceOfSatisfying(
            Verdict.Refuted.class,
            refuted -> {
              assertThat(refuted.indices()).isEqualTo(Map.of("n", first));
              assertThat(refuted.left()).isNotEqualTo(refuted.right());
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sum(k, 0, n, binomial(n, k)/(k-3)) == sum(k, 0, n, binomial(n, k)/(k-3)) | 3
          sum(k, 0, n, (k-45)/(k-45)) == n + 1                                     | 45
          (n^2 - 4900)/(n - 70) == n + 70                                          | 70
          krawtchouk(n, x, p, 30) == krawtchouk(n, x, p, 30)                       | 31
          sum(k, 0, n, 1/(k - 300)) == sum(k, 0, n, 1/(k - 300))                   | 300
          0*(50 - n)! == 0                                                         | 51
          """)
  void aSideThatDoesNotExistIsRefusedAtThatIndex(String identity, int first) {
    assertThatThrownBy(everyN(identity)::check)
        .isInstanceOf(RefusedException.class)
        .hasMessageStartingWith("at n=" + first + ": ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sum(k, 0, n, binomial(n, k)*(k + 1)^(k - 1)*(n - k + 1)^(n - k)) == (n + 2)^n",
        "legendre(n, 1) == 1 + delta(n, 10^12)"
      })
  void whatIsNeitherProvedNorRefutedSaysHowFarItWasChecked(String identity) {
    assertThat(everyN(identity).withMillionsOfSteps(1).check())
        .isInstanceOfSatisfying(
            Verdict.Undecided.class,
            undecided ->
                assertThat(undecided.reason())
                    .matches(
                        "the sides agree in every case up to n=\\d\\d+; there is no proof, .*"));
  }

  /** The first case of each holds, and the evaluator cannot reach the one that does not. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "limit(sum(k, 1, n, t/sin(1/t)), t, 0) == 0",
        "limit(sum(k, 1, n, 1/(t*sin(sqrt(t)))), t, inf) == 0",
        "diff((n - 5000)/(n - 5000), n) == 0",
        "diff(sqrt(5000 - n)^2, n) == -1",
        "diff(gamma(5000 - n)/gamma(5000 - n), n) == 0",
        "sum(k, 5000, n, at(diff(sqrt(x)^2, x), x, 0) - 1) == 0"
      })
  void aLimitOrADerivativeThatDoesNotExistIsNotProved(String text) {
    assertThatThrownBy(() -> Prover.prove(new EveryIndex(everyN(text)).statement(), 1, any -> {}))
        .isInstanceOf(UndecidedException.class);
  }

  @Test
  void theConditionsOfADerivativeAreThoseWhereItIsTaken() {
    Identity atIndex = Identity.parse("diff(1/(n*(n + a)), n) == -(2*n + a)/(n*(n + a))^2");
    assertThat(holds(atIndex.forEach("n=1..inf")).conditions())
        .containsExactly("a+1 != 0", "a+n != 0");
    assertThat(holds(everyN("diff(n*sqrt(x^2), x)*x == n*sqrt(x^2)")).conditions())
        .containsExactly("x != 0");
  }

  /** At a = 0 each is false for some n. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          limit(pochhammer(a, n)/pochhammer(a + t, n), t, 0) == 1             | pochhammer(a,n) != 0
          limit(pochhammer(a, n)*gamma(a + t)/gamma(a + t + n), t, 0) == 1    | 1/gamma(a) != 0
          limit(sum(k, 0, n, a/(a + 1/t + (k - 5)*t)), t, inf) == min(max(n - 4, 0), 1) | a != 0
          limit((a*t)^n*gamma(a*t + 1)/gamma(a*t + 1 + n), t, inf) == 1       | a != 0
          limit(pochhammer(a, n)*hyper([-n, b], [a + t], 1), t, 0) == pochhammer(a - b, n) | pochhammer(a,n) != 0
          """)
  void theConditionsOfALimitKeepItOffThePolesThatItTendsTo(String identity, String condition) {
    assertThat(holds(everyN(identity)).conditions()).contains(condition);
  }

  @Test
  void aLawThatIsNeededLateIsAskedFor() {
    assertThatThrownBy(everyN("sum(k, 5000, n, P(k, x) - P(k, x)) == 0")::check)
        .isInstanceOf(RefusedException.class)
        .hasMessage(MatchedBasis.NO_LAW);
  }

  @Test
  void theConditionsNameEveryDivisorThatHasASymbol() {
    assertThat(
            holds(everyN("krawtchouk(n, x, p, N)*(2*n + a)/(2*n + a) == krawtchouk(n, x, p, N)"))
                .conditions())
        .contains("p != 0", "pochhammer(-N,n) != 0", "a+2*n != 0");
    assertThat(holds(everyN("(floor(n/2) + a)/(floor(n/2) + a) == 1")).conditions())
        .contains("(2*a+n)/2 != 0", "(2*a+n-1)/2 != 0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"binomial(40, 1/2)", "student(90)"})
  void aLawWithoutEveryDegreeGivesNoProof(String law) {
    assertThatThrownBy(everyN("P(n, x) == P(n, x)").under(Law.parse(law))::check)
        .isInstanceOf(RefusedException.class);
  }
}
