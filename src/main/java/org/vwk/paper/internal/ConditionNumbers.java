package org.vwk.paper.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.vwk.arithmetic.Answer;
import org.vwk.arithmetic.Arithmetics;
import org.vwk.arithmetic.Backend;
import org.vwk.basis.BasisComputations;
import org.vwk.basis.NormalSystem;
import org.vwk.identify.Estimator;
import org.vwk.identify.Method;
import org.vwk.identify.Sampler;
import org.vwk.law.Law;
import org.vwk.table.internal.Figure;
import org.vwk.table.internal.Figure.Axis;
import org.vwk.table.internal.Figure.Point;
import org.vwk.table.internal.Figure.Style;
import org.vwk.table.internal.Figure.Trace;

/** The condition numbers of the Hankel matrix, and of the matched basis in law and in a sample. */
public final class ConditionNumbers {
  private static final int SAMPLES = 2000;
  private static final int PAPER_REPETITIONS = 40;
  private static final int HIGHEST_DEGREE = 6;
  private static final int COMMON_DEGREE = 5;
  private static final int PLOTTED_DEGREE = 10;

  private ConditionNumbers() {}

  static List<Measurement> measure(Repeater repeater) {
    List<Measurement> rows = new ArrayList<>();
    double worst = 0;
    for (Regime regime : Regime.values()) {
      for (int degree = 2; degree <= HIGHEST_DEGREE; degree++) {
        if (regime == Regime.EXPONENTIAL || degree == COMMON_DEGREE) {
          rows.addAll(measure(repeater, regime, degree));
        }
      }
      RealMatrix error =
          matchedGram(regime.law(), HIGHEST_DEGREE)
              .subtract(MatrixUtils.createRealIdentityMatrix(HIGHEST_DEGREE + 1));
      worst =
          Stream.of(error.getData())
              .flatMapToDouble(Arrays::stream)
              .map(Math::abs)
              .reduce(worst, Math::max);
    }
    String subject = "all laws, degree " + HIGHEST_DEGREE;
    rows.add(Measurement.of(subject, "orthogonality error", Observed.roundingError(worst)));
    return rows;
  }

  private static List<Measurement> measure(Repeater repeater, Regime regime, int degree) {
    Law law = regime.law();
    String subject = regime.atDegree(degree);
    Sampler sampler = Sampler.of(law);
    Estimator estimator = Estimator.of(Method.MATCHED, degree, 1).withLaw(law).withThreads(1);
    Trials trials =
        repeater.run(
            "Gram " + subject,
            seed -> {
              RealMatrix design =
                  MatrixUtils.createRealMatrix(estimator.features(sampler.draw(SAMPLES, seed)));
              return new double[] {condition(design.transposeMultiply(design))};
            });
    return List.of(
        Measurement.of(subject, "Hankel", hankel(Backend.mp(), law, degree)),
        Measurement.of(subject, "matched Gram", condition(matchedGram(law, degree))),
        Measurement.of(
            subject,
            "median sample Gram",
            trials.estimate(PAPER_REPETITIONS, run -> run.quantile(0, 0.5))));
  }

  public static double hankel(Backend backend, Law law, int degree) {
    Answer answer = backend.run(BasisComputations.conditioning(law, degree));
    return answer.value("hankelCondition").toDouble();
  }

  /** T H Tᵀ, in doubles. */
  private static RealMatrix matchedGram(Law law, int degree) {
    NormalSystem<Double> system = NormalSystem.of(Arithmetics.doubles(), law, degree);
    RealMatrix transform = matrix(system.transform());
    return transform.multiply(matrix(system.hankel())).multiplyTransposed(transform);
  }

  private static RealMatrix matrix(List<List<Double>> rows) {
    return MatrixUtils.createRealMatrix(
        rows.stream()
            .map(row -> row.stream().mapToDouble(Double::doubleValue).toArray())
            .toArray(double[][]::new));
  }

  private static double condition(RealMatrix matrix) {
    return new SingularValueDecomposition(matrix).getConditionNumber();
  }

  static Figure figure() {
    List<Trace> traces = new ArrayList<>();
    for (Regime regime : Regime.values()) {
      List<Point> points = byDegree(degree -> hankel(Backend.doubles(), regime.law(), degree));
      traces.add(new Trace("powers, " + regime, Style.MARKED, traces.size(), points));
    }
    List<Point> worst = byDegree(ConditionNumbers::worstMatchedCondition);
    traces.add(new Trace("matched, worst law", Style.DASHED, traces.size(), worst));
    return Figure.of(
        "Condition number of the Gram matrix under the law",
        Axis.whole("degree"),
        Axis.logarithmic("condition number"),
        traces);
  }

  private static double worstMatchedCondition(int degree) {
    return Stream.of(Regime.values())
        .mapToDouble(regime -> condition(matchedGram(regime.law(), degree)))
        .max()
        .orElseThrow();
  }

  private static List<Point> byDegree(IntFunction<Double> value) {
    return IntStream.rangeClosed(1, PLOTTED_DEGREE)
        .mapToObj(degree -> new Point(degree, value.apply(degree)))
        .toList();
  }
}
