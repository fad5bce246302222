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
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vwk.arithmetic.Answer;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.UndecidedException;
import org.vwk.law.Law;
import org.vwk.syntax.Scalar;
import org.vwk.table.ReadOptions;

class EstimatorTest {
  @Test
  void theManualsExampleRecoversItsSignal() {
    Law law = Law.parse("exponential(1) - 1");
    double[] signal = {0.2, 0.8, 0.6};
    Simulation.Rows data = Simulation.of(law, signal, 1).withNoise(0.25).run(5000, 7);
    Estimator estimator = Estimator.of(Method.LEAST_SQUARES, 2, 1).withLaw(law);
    Fit fit = estimator.withStandardErrors().fit(data.input(), data.output());
    double[] fitted = fit.predict(data.input());

    assertThat(fit.matched()).containsExactly(signal, within(0.02));
    assertThat(fit.standardErrors())
        .containsExactly(new double[] {0.0035, 0.0035, 0.0035}, within(0.001));
    assertThat(fitted).containsExactly(data.signal(), within(0.3));
  }

  @Test
  void theManualsFileIsFittedExactly(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("data.csv"), "U;Y\n0;1\n0,5;2\nNA;7\n1;3\n");
    ReadOptions options = ReadOptions.DETECT.withMissingDropped();
    try (Series series = Series.read(file, "u", "y", options, Backend.exact())) {
      Fit fit = Estimator.of(Method.LEAST_SQUARES, 1, 1).fit(series, Backend.exact());
      fit.model().save(folder.resolve("model.json"));
    }

    Model model = Model.load(folder.resolve("model.json"));
    assertThat(model.monomial()).containsExactly(Scalar.ONE, Scalar.of(2));
    assertThat(model.input()).isEqualTo("U");
  }

  @ParameterizedTest
  @CsvSource({"MATCHED, 1", "MATCHED, 3", "WIENER, 1", "LEAST_SQUARES, 2"})
  void aLargeMeanCostsDoublesNoAccuracy(Method method, int memory) {
    Random random = new Random(1);
    StringBuilder csv = new StringBuilder("u,y\n");
    // A mean in the output is part of a diagonal estimate at longer memory.
    long level = method.isDiagonal() && memory > 1 ? 0 : 7_000_000_000_000_000L;
    for (int t = 0; t < 1200; t++) {
      long u = random.nextInt(3000);
      csv.append(BigDecimal.valueOf(1_000_000_000_000_000_000L + u, 3)).append(',');
      csv.append(BigDecimal.valueOf(level + u * u / 1000 + random.nextInt(500), 3)).append('\n');
    }
    Estimator estimator = Estimator.of(method, 2, memory);
    Fit exact = estimator.fit(Fits.series(csv.toString(), Backend.exact()), Backend.exact());
    Series series = Fits.series(csv.toString(), Backend.doubles());
    Fit fast = estimator.fit(series, Backend.doubles());
    for (int i = 0; i < exact.matched().length; i++) {
      assertThat(fast.matched()[i])
          .isCloseTo(exact.matched()[i], within(1e-13 * Math.max(1, Math.abs(exact.matched()[i]))));
      assertThat(fast.monomial()[i]).isCloseTo(exact.monomial()[i], withinPercentage(1e-9));
    }
    Answer predicted =
        exact.model().predict(Fits.series(csv.toString(), Backend.exact()), Backend.exact());
    assertThat(fast.model().predict(series))
        .containsExactly(
            Fits.doubles(predicted, "predictions"), within(Math.max(level * 3e-19, 1e-12)));
  }

  @Test
  void rowsThatPassThroughTheTemporaryFileGiveTheSameBits() {
    double[] u = new Random(1).ints(1_100_000, 0, 9).asDoubleStream().toArray();
    double[] y =
        IntStream.range(0, u.length).mapToDouble(t -> u[t] * u[Math.max(t - 1, 0)]).toArray();
    StringBuilder csv = new StringBuilder("u,y\n");
    IntStream.range(0, u.length)
        .forEach(t -> csv.append((int) u[t]).append(',').append((int) y[t]).append('\n'));
    Set<String> stages = new HashSet<>();
    Estimator estimator =
        Estimator.of(Method.MATCHED, 2, 2).withProgress((stage, done, total) -> stages.add(stage));
    try (Series series = Fits.series(csv.toString(), Backend.doubles())) {
      assertThat(estimator.fit(series, Backend.doubles()).monomial())
          .isEqualTo(estimator.fit(u, y).monomial());
    }
    assertThat(stages).contains("fitting");
  }

  @Test
  void huberIgnoresOutliersWhateverTheOutputsUnits() {
    Simulation.Rows data =
        Simulation.of(Law.parse("normal(0, 1)"), new double[] {1, 2}, 1).withNoise(0.1).run(400, 1);
    double[] y = data.output();
    IntStream.range(0, 20).forEach(t -> y[t] += 100);
    Estimator huber = Estimator.of(Method.HUBER, 1, 1);
    double[] kernel = huber.fit(data.input(), y).monomial();
    assertThat(kernel).containsExactly(new double[] {1, 2}, within(0.03));
    double[] tiny =
        huber
            .fit(data.input(), Arrays.stream(y).map(value -> value * 0x1p-70).toArray())
            .monomial();
    assertThat(Arrays.stream(tiny).map(value -> value * 0x1p70).toArray())
        .containsExactly(kernel, within(1e-12));
  }

  @Test
  void doublesRefuseWhatTheyWouldGetWrong() {
    double[] counts = Sampler.of(Law.parse("poisson(1)")).draw(200, 1);
    assertThatThrownBy(
            () ->
                Estimator.of(Method.MATCHED, 40, 1)
                    .withLaw(Law.parse("poisson(1)"))
                    .fit(counts, counts))
        .isInstanceOf(UndecidedException.class)
        .hasMessageContaining("diverges");
    double[] grid = IntStream.range(0, 80).asDoubleStream().toArray();
    assertThatThrownBy(() -> Estimator.of(Method.MATCHED, 79, 1).fit(grid, grid))
        .isInstanceOf(UndecidedException.class)
        .hasMessageContaining("orthogonality");
    assertThatThrownBy(
            () -> Simulation.of(Law.parse("normal(0, 1e-160)"), new double[] {0, 1}, 1).run(5, 1))
        .hasMessageContaining("rescale");
    for (double unit : new double[] {1e-200, 1e200}) {
      double[] scaled = Arrays.stream(grid).map(x -> x * unit).toArray();
      assertThatThrownBy(() -> Estimator.of(Method.MATCHED, 2, 1).fit(scaled, grid))
          .hasMessageContaining("rescale");
      assertThatThrownBy(() -> Estimator.of(Method.MATCHED, 2, 1).fit(grid, scaled))
          .hasMessageContaining("rescale");
    }
  }

  @Test
  void anInterruptStopsAFit() {
    double[] u = new Random(1).doubles(100_000).toArray();
    Estimator estimator =
        Estimator.of(Method.MATCHED, 2, 2)
            .withThreads(2)
            .withProgress((stage, done, total) -> Thread.currentThread().interrupt());
    try {
      assertThatThrownBy(() -> estimator.fit(u, u)).isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }
}
