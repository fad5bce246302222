package org.vwk.paper.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.RefusedException;
import org.vwk.identify.Method;
import org.vwk.identify.Progress;
import org.vwk.paper.internal.claims.BasisClaims;
import org.vwk.paper.internal.claims.Claim;
import org.vwk.paper.internal.claims.EstimatorClaims;
import org.vwk.paper.internal.claims.ExperimentClaims;
import org.vwk.paper.internal.claims.PenaltyClaims;
import org.vwk.table.internal.Figure;

/** Runs the experiments, and only then sets their results beside the paper's. */
public final class Reproduction {
  public static final int DEFAULT_REPETITIONS = 1000;
  private static final int LEAST_REPETITIONS = 150;
  private static final int MAX_REPETITIONS = 100_000;
  private static final int MAX_THREADS = 256;

  private final Repeater repeater;
  private final Optional<RealData> data;
  private final Published published = Published.load();

  /**
   * The backend is that of the real-data screen; simulations run in doubles, and claims exactly.
   */
  public Reproduction(
      long seed,
      int repetitions,
      int threads,
      Optional<Path> data,
      Backend backend,
      Progress progress) {
    require("repetitions", repetitions, LEAST_REPETITIONS, MAX_REPETITIONS);
    require("threads", threads, 1, MAX_THREADS);
    this.repeater = new Repeater(seed, repetitions, threads, progress);
    this.data = data.map(folder -> new RealData(folder, backend));
  }

  private static void require(String name, int value, int least, int most) {
    if (value < least || value > most) {
      throw new RefusedException(
          name + " must be from " + least + " to " + most + ", not " + value);
    }
  }

  public Outcome run(Experiment experiment) {
    Map<String, Figure> figures = new TreeMap<>();
    List<Claim> claims = new ArrayList<>();
    List<Measurement> ours =
        switch (experiment) {
          case ASKEY -> AskeyRows.measure();
          case ONE_LAG ->
              eachRegime(it -> OneLag.measure(repeater, it, Method.MATCHED, Method.WIENER));
          case DECONFOUND -> Deconfounding.measure(repeater);
          case CONDITIONING -> {
            figures.put("condition-numbers", ConditionNumbers.figure());
            figures.put("double-errors", DoubleErrors.figure());
            yield ConditionNumbers.measure(repeater);
          }
          case RIDGE -> eachRegime(regime -> Ridge.measure(repeater, regime));
          case FINITE_MEMORY -> eachRegime(regime -> FiniteMemory.measure(repeater, regime));
          case SAMPLE_EFFICIENCY -> {
            SampleEfficiency curve = new SampleEfficiency(repeater);
            figures.put("sample-efficiency", curve.figure());
            yield curve.measurements();
          }
          case REAL_DATA -> data.map(RealData::measure).orElse(List.of());
          case CLAIMS -> {
            claims.addAll(BasisClaims.all());
            claims.addAll(EstimatorClaims.all());
            claims.addAll(PenaltyClaims.all());
            claims.addAll(ExperimentClaims.all(published));
            yield List.of();
          }
        };
    boolean lacksData = experiment == Experiment.REAL_DATA && data.isEmpty();
    return new Outcome(
        experiment, lacksData ? List.of() : published.compare(experiment, ours), claims, figures);
  }

  private static List<Measurement> eachRegime(Function<Regime, List<Measurement>> measure) {
    return Stream.of(Regime.values()).map(measure).flatMap(List::stream).toList();
  }
}
