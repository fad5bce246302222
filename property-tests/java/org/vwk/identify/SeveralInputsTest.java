package org.vwk.identify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vwk.arithmetic.Answer;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Arithmetics;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.NoExactAnswerException;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.Surd;
import org.vwk.arithmetic.UndecidedException;
import org.vwk.law.Law;
import org.vwk.law.Laws;
import org.vwk.volterra.CoefficientMap;
import org.vwk.volterra.Expansion;
import org.vwk.volterra.MultiIndices;
import org.vwk.volterra.TensorBasis;

class SeveralInputsTest {
  private static final Arithmetic<Surd> EXACT = Arithmetics.exact();
  private static final List<Backend> BACKENDS =
      List.of(Backend.exact(), Backend.mp(), Backend.doubles());
  private static final List<String> INPUTS = List.of("a", "b");

  @TempDir Path folder;

  private static Series series(double[] a, double[] b, double[] y, List<String> inputs) {
    return Series.of(Map.of("a", a, "b", b, "y", y), inputs, "y");
  }

  private static double[] draw(String law, int count, long seed) {
    return Sampler.of(Law.parse(law)).draw(count, seed);
  }

  /** y = 1 + 2 a[t] + a[t]²/2 − 3 a[t] b[t−1] + noise, for a skewed a and a binary b. */
  private static Series system(int rows, long seed, double noise) {
    double[] a = draw("binomial(4, 1/4)", rows, 3 * seed);
    double[] b = draw("bernoulli(1/3)", rows, 3 * seed + 1);
    double[] y = draw("normal(0, 1)", rows, 3 * seed + 2);
    Arrays.setAll(
        y, t -> 1 + 2 * a[t] + a[t] * a[t] / 2 - 3 * a[t] * b[Math.max(t - 1, 0)] + noise * y[t]);
    return series(a, b, y, INPUTS);
  }

  private static Estimator ofSystem(Method method) {
    return Estimator.of(method, 2, 1).withLags("b", 1);
  }

  @Test
  void everyBackendRecoversASystemAndItsSobolIndices() {
    Map<String, Law> laws =
        new TreeMap<>(Map.of("a", Law.parse("binomial(4, 1/4)"), "b", Law.parse("bernoulli(1/3)")));
    Answer expected = Expansion.of("1 + 2*a + a^2/2 - 3*a*b", laws).run(Backend.exact());
    for (Backend backend : BACKENDS) {
      Fit fit =
          ofSystem(Method.LEAST_SQUARES)
              .withLaw("a", laws.get("a"))
              .withLaw("b", laws.get("b"))
              .withDiagnostics()
              .fit(system(100, 1, 0), backend);
      assertThat(fit.termNames()).containsExactly("1", "a[t]", "b[t-1]", "a[t]^2", "a[t]*b[t-1]");
      assertThat(fit.monomial()).containsExactly(new double[] {1, 2, 0, 0.5, -3}, within(1e-12));
      assertThat(fit.notes()).singleElement().asString().contains("input b takes only 2 values");
      assertThat(fit.passesAsIndependent()).isTrue();
      for (String name : List.of("matched", "sobolFirst", "sobolTotal", "penalty")) {
        assertThat(Fits.doubles(fit.answer(), name))
            .containsExactly(Fits.doubles(expected, name), within(1e-12));
      }
    }
  }

  /** The reference takes its features from the tensor basis, one row at a time. */
  @Property(tries = 12)
  void diagonalEstimatorsFollowTheirDefinitions(
      @ForAll long seed, @ForAll @IntRange(max = 3) int which) {
    Random random = new Random(seed);
    Map<String, List<BigDecimal>> columns = new HashMap<>();
    for (String name : List.of("a", "b", "y")) {
      columns.put(
          name,
          IntStream.range(0, 16)
              .mapToObj(
                  t -> BigDecimal.valueOf(name.equals("b") ? t * t % 3 : random.nextInt(60), 1))
              .toList());
    }
    Method method = Method.values()[which];
    Fit fit =
        Estimator.of(method, 2, 1)
            .withLags("a", 0, 2)
            .withLags("b", 1)
            .fit(Series.ofDecimals(columns, INPUTS, "y"), Backend.exact());
    List<Law> laws =
        fit.variables().stream()
            .map(variable -> Laws.sample(columns.get(variable.input())))
            .map(law -> which < 2 ? law : Laws.normal(law.mean(), law.variance().sqrt()))
            .toList();
    TensorBasis<Surd> basis =
        TensorBasis.of(EXACT, laws, MultiIndices.limitedTo(2, List.of(2, 2, 1)));
    BiFunction<String, Integer, Surd> at =
        (name, t) -> Surd.of(Rational.of(columns.get(name).get(t)));
    List<Surd> outputs = IntStream.range(2, 16).mapToObj(t -> at.apply("y", t)).toList();
    List<List<Surd>> rows =
        IntStream.range(2, 16)
            .mapToObj(
                t ->
                    basis.valuesAt(
                        List.of(at.apply("a", t), at.apply("a", t - 2), at.apply("b", t - 1))))
            .toList();
    List<Surd> estimates =
        IntStream.range(0, basis.indices().size())
            .mapToObj(i -> rows.stream().map(row -> row.get(i)).toList())
            .map(
                feature ->
                    EXACT
                        .dot(feature, outputs)
                        .divide(
                            which % 2 == 0 ? EXACT.dot(feature, feature) : Surd.of(rows.size())))
            .toList();
    assertThat(Fits.surds(fit.answer(), "monomial"))
        .isEqualTo(CoefficientMap.of(basis).toMonomial(estimates));
  }

  /** Only b has its sample's basis at first, so each input's drift must be its own. */
  @ParameterizedTest
  @CsvSource({"MATCHED, true", "MATCHED, false", "WIENER_FIXED, false", "LEAST_SQUARES, true"})
  void standardErrorsMatchTheSpreadOfTheEstimates(Method method, boolean stated) {
    Estimator own = ofSystem(method).withStandardErrors();
    Estimator estimator = stated ? own.withLaw("a", Law.parse("binomial(4, 1/4)")) : own;
    List<Fit> fits =
        IntStream.range(0, 400)
            .mapToObj(seed -> estimator.fit(system(1500, seed, 0.5), Backend.doubles()))
            .toList();
    for (int term = 0; term < 5; term++) {
      int i = term;
      double mean = fits.stream().mapToDouble(fit -> fit.monomial()[i]).average().orElseThrow();
      double spread = fits.stream().mapToDouble(fit -> Math.pow(fit.monomial()[i] - mean, 2)).sum();
      double claimed =
          fits.stream().mapToDouble(fit -> Math.pow(fit.monomialStandardErrors()[i], 2)).sum();
      assertThat(Math.sqrt(claimed)).isCloseTo(Math.sqrt(spread), withinPercentage(12));
    }
  }

  @Test
  void dependenceBetweenInputsCountsOnlyAtTheModelsLags() {
    double[] a = draw("uniform(-1, 1)", 2000, 1);
    double[] b = draw("uniform(-1, 1)", 2000, 2);
    Arrays.setAll(b, t -> b[t] + Math.pow(a[Math.max(t - 2, 0)], 2));
    Series series = series(a, b, draw("normal(0, 1)", 2000, 3), INPUTS);
    Estimator estimator = Estimator.of(Method.LEAST_SQUARES, 2, 1).withDiagnostics();
    assertThat(estimator.fit(series, Backend.doubles()).passesAsIndependent()).isTrue();
    Fit fit = estimator.withLags("a", 3).withLags("b", 1).fit(series, Backend.doubles());
    assertThat(fit.passesAsIndependent()).isFalse();
    assertThat(fit.warnings())
        .singleElement()
        .asString()
        .contains("powers of the inputs b and a", "at lag 2");
  }

  /**
   * y = u[t] + y[t−1]/2 − u[t−1] y[t−2]/4, with a gap; after each start the outputs may be hidden.
   */
  private static Series feedback(boolean hidden, Backend backend) {
    double[] u = draw("discrete(-1, 0, 1)", 40, 1);
    double[] y = new double[u.length];
    StringBuilder csv = new StringBuilder("u,y\n");
    for (int t = 0; t < u.length; t++) {
      y[t] = t % 20 < 2 ? t / 8.0 : u[t] + y[t - 1] / 2 - u[t - 1] * y[t - 2] / 4;
      csv.append(t == 20 ? "NA,NA\n" : "")
          .append(u[t])
          .append(',')
          .append(hidden && t % 20 >= 2 ? "9" : new BigDecimal(y[t]))
          .append('\n');
    }
    return Fits.series(csv.toString(), "u,y", backend);
  }

  @Test
  void aSavedModelRunsFreeFromTheFirstOutputsAfterEachGap() throws IOException {
    for (Backend backend : BACKENDS) {
      Path file = folder.resolve("model.json");
      Series series = feedback(false, backend);
      Estimator.of(Method.LEAST_SQUARES, 2, 2)
          .withLags("y", 1, 2)
          .fit(series, backend)
          .model()
          .save(file);
      assertThat(Files.readString(file)).contains("\"schemaVersion\": 2");
      Model model = Model.load(file);
      double[] truth = series.outputs(model.memory());
      assertThat(truth).hasSize(36);
      assertThat(Fits.doubles(model.predict(series, backend), "predictions"))
          .containsExactly(truth, within(1e-12));
      Series hidden = feedback(true, backend);
      assertThat(Fits.doubles(model.runningFree().predict(hidden, backend), "predictions"))
          .containsExactly(truth, within(1e-12));
      assertThat(model.runningFree().error(hidden, backend).value("mse").toDouble())
          .isCloseTo(
              Arrays.stream(truth).map(y -> (y - 9) * (y - 9)).average().orElseThrow(),
              within(1e-10));
      assertThat(model.predict(hidden)[5]).isNotCloseTo(truth[5], within(1.0));
    }
  }

  @Test
  void aFreeRunThatDivergesOrOutgrowsFractionsStops() {
    double[] y = DoubleStream.iterate(0.3, x -> 3.7 * x * (1 - x)).limit(40).toArray();
    Function<double[], Series> own = values -> Series.of(Map.of("y", values), List.of("y"), "y");
    Model model =
        Estimator.of(Method.LEAST_SQUARES, 2, 1)
            .withLags("y", 1)
            .fit(own.apply(y), Backend.doubles())
            .model()
            .runningFree();
    assertThatThrownBy(() -> model.predict(own.apply(y), Backend.exact()))
        .isInstanceOf(NoExactAnswerException.class);
    y[0] = 2;
    for (Backend backend : BACKENDS) {
      assertThatThrownBy(() -> model.predict(own.apply(y), backend))
          .isInstanceOf(UndecidedException.class)
          .hasMessageContaining("diverges: at row 5");
    }
  }

  @ParameterizedTest
  @CsvSource({"9, 1, 1", "2, 2, 2", "1, 3, 1"})
  void onlyAModelThatLacksSomePowersNeedsVersionTwo(int degree, int memory, int version)
      throws IOException {
    double[] u = draw("discrete(-1, 1)", 50, 1);
    Fit fit =
        Estimator.of(Method.LEAST_SQUARES, degree, memory).fit(u, draw("normal(0, 1)", 50, 2));
    Path file = folder.resolve("model.json");
    fit.model().save(file);
    assertThat(Files.readString(file)).contains("\"schemaVersion\": " + version);
    assertThat(Model.load(file).predict(u)).isEqualTo(fit.predict(u));
  }

  @Test
  void heldOutRowsAreScoredAndTakeNoOtherPart() {
    double[] u = draw("gamma(2, 1)", 200, 1);
    double[] y = draw("normal(0, 1)", 200, 2);
    Arrays.setAll(y, t -> y[t] + u[t] * u[Math.max(t - 1, 0)] + (t < 140 ? 0 : Math.pow(u[t], 4)));
    Estimator estimator =
        Estimator.of(Method.LEAST_SQUARES, 1, 1).withAutomatic(Automatic.values());
    Fit early = estimator.fit(Arrays.copyOf(u, 140), Arrays.copyOf(y, 140));
    double[] predicted = early.predict(u);
    double mse =
        IntStream.rangeClosed(1, 60)
            .mapToDouble(i -> Math.pow(predicted[predicted.length - i] - y[200 - i], 2))
            .average()
            .orElseThrow();
    for (Backend backend : BACKENDS) {
      Fit fit = estimator.withHoldout(0.3).fit(Series.of(u, y), backend);
      assertThat(fit.candidates()).isEqualTo(early.candidates());
      assertThat(fit.matched()).containsExactly(early.matched(), within(1e-12));
      assertThat(fit.heldOutRows()).isEqualTo(60);
      assertThat(fit.answer().value("holdoutMse").toDouble())
          .isCloseTo(mse, withinPercentage(1e-9));
    }
  }

  @ParameterizedTest
  @CsvSource({"LEAST_SQUARES, 0", "LEAST_SQUARES, 0.1", "HUBER, 0.1"})
  void theAutomaticChoiceFindsADelayedOddSystem(Method method, double noise) {
    double[] u = draw("uniform(-2, 2)", 400, 1);
    double[] y = draw("normal(0, 1)", 400, 2);
    Arrays.setAll(
        y,
        t ->
            noise * y[t]
                + Math.pow(u[Math.max(t - 2, 0)], 3)
                + (method == Method.HUBER && t % 40 == 9 ? 100 : 0));
    Estimator estimator = Estimator.of(method, 3, 3);
    Fit fit =
        (method == Method.HUBER
                ? estimator.withAutomatic(Automatic.DEGREE)
                : estimator.withAutomatic(Automatic.DEGREE, Automatic.MEMORY))
            .fit(u, y);
    assertThat(List.of(fit.indices().degree(), fit.memory())).containsExactly(3, 3);
  }

  @Test
  void theGuidesExampleSimulatesItsSystem() {
    double[] u = draw("uniform(-1, 1)", 200, 1);
    double[] y = new double[u.length];
    Arrays.setAll(
        y, t -> t == 0 ? 0 : u[t] * u[t - 1] + y[t - 1] / 2 + (t > 1 ? u[t] * y[t - 2] / 4 : 0));
    Series series = Series.of(Map.of("u", u, "y", y), List.of("u", "y"), "y");
    Fit fit =
        Estimator.of(Method.LEAST_SQUARES, 1, 2)
            .withLags("y", 1, 2)
            .withAutomatic(Automatic.DEGREE)
            .withHoldout(0.3)
            .fit(series, Backend.doubles());
    double[] simulated = fit.model().runningFree().predict(series);
    assertThat(fit.notes()).singleElement().asString().contains("try predict --free-run");
    assertThat(simulated).containsExactly(Arrays.copyOfRange(y, 2, y.length), within(1e-12));
  }

  /** An unstable plant, whose input held it in check while it was recorded. */
  private static Series closedLoop() {
    double[] u = draw("normal(0, 1)", 600, 1);
    double[] y = draw("normal(0, 1)", 600, 2);
    for (int t = 1; t < y.length; t++) {
      u[t] -= 0.6 * y[t - 1];
      y[t] += 1.1 * y[t - 1] + u[t];
    }
    return Series.of(Map.of("u", u, "y", y), List.of("u", "y"), "y");
  }

  @Test
  void aChoiceThatDivergesGivesWayToANearRivalOrDrawsAWarning() {
    Series series = closedLoop();
    Estimator estimator = Estimator.of(Method.LEAST_SQUARES, 1, 1);
    Fit alone = estimator.withAutomatic(Automatic.DEGREE).fit(series, Backend.doubles());
    assertThat(alone.warnings()).singleElement().asString().contains("diverge when run free");
    assertThatThrownBy(() -> alone.model().runningFree().predict(series))
        .isInstanceOf(UndecidedException.class);

    Fit shrunk = estimator.withAutomatic(Automatic.RIDGE).fit(series, Backend.doubles());
    assertThat(shrunk.warnings()).isEmpty();
    assertThat(shrunk.notes()).singleElement().asString().contains("passed over");
    assertThat(shrunk.model().runningFree().predict(series)).hasSize(599);
  }

  @Test
  void anAutomaticRidgeServesMoreTermsThanRows() {
    Fit fit =
        Estimator.of(Method.LEAST_SQUARES, 2, 5)
            .withAutomatic(Automatic.RIDGE)
            .fit(system(40, 1, 1), Backend.doubles());
    assertThat(fit.ridge().signum()).hasValue(1);
    assertThat(fit.candidates())
        .filteredOn(Candidate::chosen)
        .containsExactly(
            Collections.min(fit.candidates(), Comparator.comparingDouble(Candidate::score)));
  }
}
