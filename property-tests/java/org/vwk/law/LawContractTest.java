package org.vwk.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vwk.Generators;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Arithmetics;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.Computation;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.Value;
import org.vwk.arithmetic.internal.Enclosure;
import org.vwk.arithmetic.internal.Enclosures;
import org.vwk.arithmetic.internal.WideArithmetic;
import org.vwk.basis.BasisComputations;
import org.vwk.cli.Run;
import org.vwk.identify.Sampler;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.Origin;
import org.vwk.law.internal.Scalars;
import org.vwk.law.internal.Shape;
import org.vwk.law.internal.Support;
import org.vwk.law.internal.integration.Integrator;
import org.vwk.law.internal.named.LawList;
import org.vwk.law.internal.named.NamedLaw;
import org.vwk.syntax.Scalar;

/** What every named law and classical weight must do. A new one is tested by being listed. */
class LawContractTest {
  private static final int ORDER = 4;
  private static final Arithmetic<Double> DOUBLES = Arithmetics.doubles();

  static Stream<String> names() {
    return LawList.all().stream().map(NamedLaw::name);
  }

  static Stream<String> examples() {
    return LawList.all().stream().flatMap(law -> law.examples().stream());
  }

  @ParameterizedTest
  @MethodSource("names")
  void itsCasesAreLawsAndItsInvalidExamplesAreNot(String name) {
    NamedLaw named = LawList.find(name).orElseThrow();
    assertThat(named.examples()).isNotEmpty();
    assertThat(named.invalidExamples().isEmpty()).isEqualTo(named.parameters().isEmpty());
    named
        .invalidExamples()
        .forEach(
            text ->
                assertThatThrownBy(() -> Law.parse(text))
                    .isInstanceOf(RefusedException.class)
                    .hasMessageStartingWith(name + ": "));
    Random random = new Random(1);
    for (int i = 0; i < 30; i++) {
      List<Scalar> arguments = named.choose(random::nextInt);
      assertThat(arguments).allMatch(x -> Scalar.ofDouble(x.in(DOUBLES)).equals(x));
      Origin read = AffineLaw.of(Law.parse(named.of(arguments).toString())).origin();
      assertThat(read.name()).isEqualTo(name);
      assertThat(read.numbers()).isEqualTo(arguments);
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void meanAndVarianceAreThoseOfTheMoments(String text) {
    Law law = Law.parse(text).times(Scalar.of(-3)).plus(Scalar.ONE);
    List<Double> standard = values(Backend.mp(), BasisComputations.moments(law, 2), "moments");
    double mean = Scalars.toDouble(law.mean());
    assertThat(standard.get(1)).isCloseTo(mean, within(1e-14 * Math.abs(mean)));
    assertThat(standard.get(2))
        .isCloseTo(Scalars.toDouble(law.variance()) + mean * mean, withinPercentage(1e-12));
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyBackendAndRouteGivesOneRecurrence(String text) {
    Law law = Law.parse(text);
    int degree = Generators.within(law, law.hasMoment(16) ? 8 : 2);
    Computation recurrence = BasisComputations.recurrence(law, degree);
    List<Double> beta = values(Backend.mp(), recurrence, "beta");
    assertThat(
            values(
                Backend.automatic(), BasisComputations.recurrenceFromMoments(law, degree), "beta"))
        .isEqualTo(beta);
    List<Double> rough = values(Backend.doubles(), recurrence, "beta");
    IntStream.rangeClosed(0, degree)
        .forEach(k -> assertThat(rough.get(k)).isCloseTo(beta.get(k), withinPercentage(1e-10)));
  }

  @ParameterizedTest
  @MethodSource("examples")
  void theIntegralsOfAContinuousLawsDensityContainItsMoments(String text) {
    Shape shape = AffineLaw.of(Law.parse(text)).shape();
    assertThat(shape.density().isPresent())
        .isEqualTo(shape.support().kind() == Support.Kind.INTERVAL);
    shape
        .density()
        .ifPresent(
            density -> {
              Enclosures fine = Enclosures.rigorous(400);
              List<Enclosure> integrals =
                  new Integrator(density.pieces(), Scalar.ZERO)
                      .integrals(Enclosures.rigorous(90), ORDER);
              List<Enclosure> moments = shape.rawMoments(fine, ORDER);
              for (int k = 0; k <= ORDER; k++) {
                Enclosure expected = fine.multiply(moments.get(k), density.total().in(fine));
                assertThat(expected.rational(0))
                    .isBetween(integrals.get(k).rational(-1), integrals.get(k).rational(1));
              }
              assertThat(integrals.get(ORDER).accurateBits()).isGreaterThan(70);
            });
  }

  @ParameterizedTest
  @MethodSource("examples")
  void theMassesOfADiscreteLawGiveItsMoments(String text) {
    AffineLaw law = AffineLaw.of(Law.parse(text));
    if (law.isDiscrete()) {
      double mean = Scalars.toDouble(law.mean());
      double reach = 40 * Math.sqrt(Scalars.toDouble(law.variance())) + 20;
      WideArithmetic wide = WideArithmetic.COMPENSATED;
      double[] sums = new double[ORDER + 1];
      for (long k = (long) Math.max(mean - reach, -1); k < mean + reach; k++) {
        double mass = wide.toDouble(law.density(Scalar.of(k)).in(wide));
        for (int order = 0; order <= ORDER; order++) {
          sums[order] += mass * Math.pow(k, order);
        }
      }
      List<Double> moments = values(Backend.mp(), BasisComputations.moments(law, ORDER), "moments");
      IntStream.rangeClosed(0, ORDER)
          .forEach(k -> assertThat(sums[k]).isCloseTo(moments.get(k), withinPercentage(1e-7)));
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void drawsLieOnTheSupportAndHaveTheMeanAndSpread(String text) {
    AffineLaw law = AffineLaw.of(Law.parse(text).times(Scalar.of(-2)));
    double[] draws = Sampler.of(law).draw(10_000, 5);
    double lower = law.support().lower().map(Scalars::toDouble).orElse(Double.NEGATIVE_INFINITY);
    double upper = law.support().upper().map(Scalars::toDouble).orElse(Double.POSITIVE_INFINITY);
    assertThat(Arrays.stream(draws).filter(x -> x < lower || x > upper).count()).isZero();
    double mean = Scalars.toDouble(law.mean());
    double sd = Math.sqrt(Scalars.toDouble(law.variance()));
    double kurtosis =
        values(Backend.automatic(), BasisComputations.centralMoments(law, ORDER), "moments")
                .get(ORDER)
            / Math.pow(sd, 4);
    double[] scores = Arrays.stream(draws).map(x -> (x - mean) / sd).toArray();
    assertThat(Arrays.stream(scores).average().orElseThrow()).isCloseTo(0, within(0.05));
    assertThat(Arrays.stream(scores).map(z -> z * z).average().orElseThrow())
        .isCloseTo(1, within(0.05 * Math.sqrt(kurtosis)));
  }

  @ParameterizedTest
  @MethodSource("names")
  void itWorksInEveryCommandOnEveryBackend(String name) {
    String law = LawList.find(name).orElseThrow().examples().get(0);
    for (String backend : List.of("mp", "double")) {
      for (String command :
          List.of(
              "moments --order 2",
              "recurrence --degree 1",
              "basis --degree 1",
              "evaluate --degree 1 --at 1/3",
              "quadrature --nodes 2",
              "conditioning --degree 1")) {
        List<String> words =
            new ArrayList<>(List.of((command + " --backend " + backend).split(" ")));
        words.add(1, law);
        assertThat(Run.json(words.toArray(String[]::new)).get("backend").asText())
            .isEqualTo(backend);
      }
    }
  }

  private static List<Double> values(Backend backend, Computation computation, String name) {
    return backend.run(computation).values(name).stream().map(Value::toDouble).toList();
  }
}
