package org.vwk.volterra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.vwk.Generators;
import org.vwk.arithmetic.Answer;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Arithmetics;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.Computation;
import org.vwk.arithmetic.Surd;
import org.vwk.arithmetic.Value;
import org.vwk.basis.Basis;
import org.vwk.law.Law;
import org.vwk.law.Laws;
import org.vwk.syntax.Scalar;

class VolterraPropertiesTest {
  private static final Arithmetic<Surd> EXACT = Arithmetics.exact();

  @Provide
  Arbitrary<String> laws() {
    return Generators.laws().filter(law -> Law.parse(law).supportSize().orElse(4) > 3);
  }

  @Provide
  Arbitrary<List<Surd>> numbers() {
    return Generators.smallRationals().map(Surd::of).list().ofSize(20);
  }

  @Provide
  Arbitrary<List<Integer>> points() {
    return Arbitraries.integers().between(-6, 9).list().uniqueElements().ofMinSize(4).ofMaxSize(5);
  }

  @Property
  void coefficientsRoundTripAndMeanTheSamePolynomial(
      @ForAll("laws") String text,
      @ForAll @IntRange(min = 1, max = 3) int memory,
      @ForAll @IntRange(max = 3) int degree,
      @ForAll("numbers") List<Surd> numbers) {
    MultiIndices indices = MultiIndices.of(degree, memory);
    TensorBasis<Surd> tensor = TensorBasis.of(EXACT, Law.parse(text), indices);
    CoefficientMap<Surd> map = CoefficientMap.of(tensor);
    List<Surd> given = numbers.subList(0, indices.size());
    List<Surd> window = numbers.subList(20 - memory, 20);
    List<Surd> monomials =
        indices.stream()
            .map(index -> product(index, (lag, power) -> EXACT.pow(window.get(lag), power)))
            .toList();
    assertThat(map.toMonomial(map.toMatched(given))).isEqualTo(given);
    assertThat(map.toMatched(map.toMonomial(given))).isEqualTo(given);
    assertThat(EXACT.dot(map.toMatched(given), tensor.valuesAt(window)))
        .isEqualTo(EXACT.dot(given, monomials));
  }

  @Property
  void closedFormIsTheGeneralPenaltyAtOrderTwo(
      @ForAll("laws") String text,
      @ForAll @IntRange(min = 1, max = 4) int memory,
      @ForAll("numbers") List<Surd> numbers) {
    Law law = Law.parse(text);
    MultiIndices indices = MultiIndices.of(2, memory);
    SkewPenalty<Surd> skew = SkewPenalty.of(EXACT, law);
    Surd sum = Surd.ZERO;
    for (int lag = 0; lag < memory; lag++) {
      int square = indices.indexOf(MultiIndex.constant(memory).withExponent(lag, 2));
      sum = sum.add(skew.risk(numbers.get(1 + lag), numbers.get(square)));
    }
    assertThat(
            WienerPenalty.of(EXACT, law, indices, WienerEstimator.SELF_NORMALIZED)
                .risk(numbers.subList(0, indices.size())))
        .isEqualTo(sum);
  }

  @Provide
  Arbitrary<String> skewedOrNot() {
    // The last has no skew although it is not symmetric.
    return Arbitraries.oneOf(
        laws(),
        Generators.images(
            Arbitraries.of("laplace(1, 2)", "beta(3, 3)", "discrete(-3: 1/10, -1: 1/2, 2: 2/5)")));
  }

  @Property
  void penaltyVanishesExactlyWhenThirdMomentDoes(
      @ForAll("skewedOrNot") String text, @ForAll("numbers") List<Surd> numbers) {
    Law law = Law.parse(text);
    List<Surd> signal = numbers.subList(0, 3);
    Assume.that(!signal.get(1).isZero() || !signal.get(2).isZero());
    Surd risk =
        WienerPenalty.of(EXACT, law, MultiIndices.of(2, 1), WienerEstimator.SELF_NORMALIZED)
            .risk(signal);
    assertThat(risk.isZero()).isEqualTo(law.centralMoments(EXACT, 3).get(3).isZero());
  }

  /** Straight from the definitions, as averages over every window of a finite law. */
  @Property(tries = 30)
  void riskAndVariancesAreTheirDefiningAverages(
      @ForAll("points") List<Integer> points,
      @ForAll @IntRange(min = 1, max = 3) int degree,
      @ForAll WienerEstimator estimator,
      @ForAll("numbers") List<Surd> numbers) {
    Law law = Laws.discrete(points.stream().map(Scalar::of).toList());
    MultiIndices indices = MultiIndices.of(degree, 2);
    List<Surd> signal = numbers.subList(0, indices.size());
    List<List<Surd>> windows =
        points.stream()
            .flatMap(a -> points.stream().map(b -> List.of(Surd.of(a), Surd.of(b))))
            .toList();
    Basis<Surd> wiener = Basis.of(EXACT, Laws.normal(law.mean(), law.variance().sqrt()), degree);
    TensorBasis<Surd> matched = TensorBasis.of(EXACT, law, indices);
    List<Surd> f =
        windows.stream().map(window -> EXACT.dot(signal, matched.valuesAt(window))).toList();
    List<Surd> residual = new ArrayList<>(f);
    List<Surd> variances = new ArrayList<>();
    for (int i = 0; i < indices.size(); i++) {
      MultiIndex index = indices.get(i);
      List<Surd> g =
          windows.stream()
              .map(w -> product(index, (lag, power) -> wiener.valuesAt(w.get(lag)).get(power)))
              .toList();
      Surd b = mean(f, g).divide(estimator == WienerEstimator.FIXED_NORM ? Surd.ONE : mean(g, g));
      List<Surd> score = new ArrayList<>();
      for (int w = 0; w < windows.size(); w++) {
        residual.set(w, residual.get(w).subtract(b.multiply(g.get(w))));
        Surd feature = matched.valuesAt(windows.get(w)).get(i);
        score.add(feature.multiply(f.get(w).subtract(signal.get(i).multiply(feature))));
      }
      variances.add(mean(score, score).add(Surd.of(9)));
    }
    assertThat(WienerPenalty.of(EXACT, law, indices, estimator).risk(signal))
        .isEqualTo(mean(residual, residual));
    assertThat(AsymptoticVariances.of(EXACT, law, indices, signal, Surd.of(3)))
        .isEqualTo(variances);
  }

  @Property
  void inexactBackendsAgreeWithExact(
      @ForAll("laws") String text,
      @ForAll @IntRange(min = 1, max = 2) int memory,
      @ForAll("numbers") List<Surd> numbers) {
    Law law = Law.parse(text);
    MultiIndices indices = MultiIndices.of(2, memory);
    List<Scalar> signal = numbers.subList(0, indices.size()).stream().map(Scalar::of).toList();
    double energy =
        signal.stream().mapToDouble(a -> Math.pow(a.in(Arithmetics.doubles()), 2)).sum();
    for (Computation job :
        List.of(
            VolterraComputations.penalty(
                law, signal, memory, WienerEstimator.SELF_NORMALIZED, Scalar.ONE),
            VolterraComputations.fromMatched(law, indices, signal),
            VolterraComputations.fromMonomial(law, indices, signal))) {
      Answer exact = Backend.exact().run(job);
      Answer mp = Backend.mp().run(job);
      Answer doubles = Backend.doubles().run(job);
      for (String name : exact.names()) {
        List<Value> expected = exact.values(name);
        double size =
            expected.stream().mapToDouble(v -> Math.abs(v.toDouble())).max().orElseThrow();
        double scale =
            Math.max(
                size,
                name.equals("risk")
                    ? energy
                    : size == 0 ? 1 + law.variance().in(Arithmetics.doubles()) : 0);
        for (int i = 0; i < expected.size(); i++) {
          assertThat(mp.values(name).get(i).decimal()).isEqualTo(expected.get(i).decimal());
          assertThat(doubles.values(name).get(i).toDouble())
              .as(name)
              .isCloseTo(expected.get(i).toDouble(), within(1e-12 * scale));
        }
      }
    }
  }

  private static Surd product(MultiIndex index, BiFunction<Integer, Integer, Surd> factor) {
    List<Integer> exponents = index.exponents();
    return IntStream.range(0, exponents.size())
        .mapToObj(lag -> factor.apply(lag, exponents.get(lag)))
        .reduce(Surd.ONE, Surd::multiply);
  }

  private static Surd mean(List<Surd> left, List<Surd> right) {
    return EXACT.dot(left, right).divide(Surd.of(left.size()));
  }
}
