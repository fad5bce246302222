package org.vwk.basis;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.vwk.Generators;
import org.vwk.arithmetic.Answer;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.Computation;
import org.vwk.arithmetic.Guarantee;
import org.vwk.arithmetic.Value;
import org.vwk.law.Law;
import org.vwk.law.Laws;
import org.vwk.law.internal.AffineLaw;
import org.vwk.syntax.Scalar;

/** Exact against Apfloat against double. The scales of the errors are worked out afresh here. */
class BackendAgreementTest {
  private static final MathContext ROUGH = MathContext.DECIMAL64;

  @Provide
  Arbitrary<String> laws() {
    return Generators.laws();
  }

  @Provide
  Arbitrary<String> named() {
    return Generators.images(Generators.classicalLaws());
  }

  /** Measurements with a large mean, a heavy tail, or an outlier. */
  @Provide
  Arbitrary<List<BigDecimal>> samples() {
    return Combinators.combine(
            Arbitraries.longs(),
            Arbitraries.integers().between(14, 120),
            Arbitraries.of(0L, -2500L, 1_000_000_000_000L),
            Arbitraries.of(0.1, 1.0, 2.5))
        .as(
            (seed, size, offset, tail) -> {
              Random random = new Random(seed);
              return IntStream.range(0, size)
                  .mapToObj(
                      i ->
                          BigDecimal.valueOf(
                              offset + Math.round(1000 * Math.exp(tail * random.nextGaussian())),
                              3))
                  .toList();
            });
  }

  @Property
  void mpGivesTheExactDigits(
      @ForAll("laws") String text, @ForAll @IntRange(min = 1, max = 60) int digits) {
    Law law = Law.parse(text);
    int degree = Generators.within(law, 5);
    List<Scalar> points = List.of(Scalar.ONE, law.mean());
    for (Computation job :
        List.of(
            BasisComputations.centralMoments(law, 7),
            BasisComputations.recurrence(law, degree),
            BasisComputations.polynomials(law, degree, Form.ORTHONORMAL),
            BasisComputations.values(law, degree, Form.MONIC, points))) {
      Answer exact = Backend.exact().withDigits(digits).run(job);
      Answer mp = Backend.mp().withDigits(digits).run(job);
      assertThat(mp.guarantee()).isEqualTo(Guarantee.CORRECTLY_ROUNDED);
      for (String name : exact.names()) {
        assertThat(digitsOf(mp, name)).isEqualTo(digitsOf(exact, name));
      }
    }
  }

  private static List<String> digitsOf(Answer answer, String name) {
    return answer.values(name).stream()
        .map(v -> v.decimalText() + " " + (v.toDouble() + 0.0))
        .toList();
  }

  @Property
  void doublesHoldTwelveDigitsToDegreeFiftyForNamedFamilies(
      @ForAll("named") String text, @ForAll @IntRange(max = 60) int point) {
    Law law = Law.parse(text);
    AffineLaw affine = AffineLaw.of(law);
    Scalar atom = Scalar.of(point).multiply(affine.scale()).add(affine.shift());
    checkDoubles(
        law,
        Generators.within(law, 50),
        List.of(
            affine.shift(),
            law.mean(),
            atom,
            atom.add(Scalar.of(1, 1L << 40)),
            Scalar.of(point - 30, 7)));
  }

  @Property
  void doublesHoldTwelveDigitsToDegreeTenForSamples(@ForAll("samples") List<BigDecimal> sample) {
    Law law = Laws.sample(sample);
    Scalar largest = Scalar.of(Collections.max(sample));
    checkDoubles(
        law,
        Generators.within(law, 10),
        List.of(
            Scalar.of(sample.get(0)),
            law.mean(),
            largest,
            largest.subtract(Scalar.of(1, 1 << 20))));
  }

  @Property
  void doublesServeMixturesAndEveryOtherLaw(@ForAll("laws") String text) {
    Law law = Law.parse(text);
    checkDoubles(law, Generators.within(law, 4), List.of(law.mean()));
  }

  static void checkDoubles(Law law, int degree, List<Scalar> points) {
    BigDecimal sd =
        Backend.automatic()
            .run(BasisComputations.centralMoments(law, 2))
            .values("moments")
            .get(2)
            .decimal()
            .sqrt(ROUGH);
    compare(
        BasisComputations.moments(law, 2 * (degree / 2)),
        "moments",
        (row, k) -> k % 2 == 0 ? row.get(k) : between(row, k));
    compare(BasisComputations.recurrence(law, degree), "alpha", (row, k) -> sd);
    compare(BasisComputations.recurrence(law, degree), "beta", List::get);
    compare(
        BasisComputations.polynomials(law, degree, Form.ORTHONORMAL),
        "polynomials",
        (row, j) ->
            j == row.size() - 1 ? row.get(j) : j == 0 ? row.get(1).multiply(sd) : between(row, j));
    compare(
        BasisComputations.values(law, degree, Form.ORTHONORMAL, points),
        "values",
        (row, k) ->
            row.stream()
                .limit(k + 1L)
                .map(v -> v.pow(2))
                .reduce(BigDecimal.ZERO, (a, b) -> a.add(b, ROUGH))
                .sqrt(ROUGH));
  }

  private static BigDecimal between(List<BigDecimal> row, int k) {
    return row.get(k - 1).multiply(row.get(k + 1), ROUGH).abs().sqrt(ROUGH);
  }

  private static void compare(
      Computation job, String name, BiFunction<List<BigDecimal>, Integer, BigDecimal> scale) {
    List<List<Value>> exact = Backend.automatic().run(job).rows(name);
    List<List<Value>> doubles = Backend.doubles().run(job).rows(name);
    for (int i = 0; i < exact.size(); i++) {
      List<BigDecimal> row = exact.get(i).stream().map(Value::decimal).toList();
      for (int k = 0; k < row.size(); k++) {
        BigDecimal error =
            doubles.get(i).get(k).decimal().subtract(row.get(k), ROUGH).abs().scaleByPowerOfTen(12);
        if (error.compareTo(row.get(k).abs()) > 0) {
          assertThat(error)
              .as("%s[%d][%d] = %s, error times 1e12", name, i, k, row.get(k))
              .isLessThanOrEqualTo(scale.apply(row, k).abs());
        }
      }
    }
  }
}
