package org.vwk.paper.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.RefusedException;
import org.vwk.identify.Screen;
import org.vwk.identify.Screening;
import org.vwk.table.ReadOptions;

/** The screen of eleven targets in four public data sets. */
final class RealData {
  private static final String MIX = "cement,slag,flyash,water,superplast,coarseagg,fineagg,age";
  private static final String TURBINE = "AT,AP,AH,AFDP,GTEP,TIT,TAT,CDP,TEY";
  private static final String STATIC = "u1,u2,u3,u4,u5";
  private static final String DYNAMIC =
      STATIC + ",u1_lag1,u2_lag1,u3_lag1,u4_lag1,u5_lag1,y1_lag1,y1_lag2,y2_lag1,y2_lag2";
  private static final String POLICY = "Exposure,VehPower,VehAge,DrivAge,BonusMalus,log_density";

  private final List<Target> targets = new ArrayList<>();
  private final Backend backend;

  private record Target(String name, List<Path> files, String column, String drivers) {}

  /** Refuses at once if a file is missing. */
  RealData(Path folder, Backend backend) {
    this.backend = backend;
    targets.add(new Target("concrete", List.of(file(folder, "concrete.csv")), "strength", MIX));
    List<Path> years =
        IntStream.rangeClosed(2011, 2015)
            .mapToObj(year -> file(folder, "gas-turbine/gt_" + year + ".csv"))
            .toList();
    for (String gas : List.of("CO", "NOX")) {
      targets.add(
          new Target(
              "turbine " + gas + ", 2015", List.of(years.get(years.size() - 1)), gas, TURBINE));
      targets.add(new Target("turbine " + gas + ", all", years, gas, TURBINE));
    }
    List<Path> sru = List.of(file(folder, "sru.csv"));
    for (String output : List.of("y1", "y2")) {
      targets.add(new Target("SRU " + output + ", static", sru, output, STATIC));
      targets.add(new Target("SRU " + output + ", dynamic", sru, output, DYNAMIC));
    }
    List<Path> claims = List.of(file(folder, "fremtpl2-severity.csv"));
    targets.add(new Target("claim amounts, raw", claims, "ClaimAmount", POLICY));
    targets.add(new Target("claim amounts, log", claims, "log_claim_amount", POLICY));
  }

  private static Path file(Path folder, String name) {
    Path file = folder.resolve(name);
    if (!Files.isRegularFile(file)) {
      throw new RefusedException(
          "the data set "
              + file
              + " is missing; docs/paper.md lists the files that the folder must hold");
    }
    return file;
  }

  List<Measurement> measure() {
    return targets.stream().map(this::measure).flatMap(List::stream).toList();
  }

  private List<Measurement> measure(Target target) {
    List<String> drivers = List.of(target.drivers().split(",", -1));
    Screening result =
        Screen.read(target.files(), target.column(), drivers, ReadOptions.DETECT).run(backend);
    Function<String, Double> figure = key -> result.value(key).toDouble();
    double overLeastSquares = figure.apply("matchedMse") / figure.apply("leastSquaresMse");
    String name = target.name();
    return List.of(
        Measurement.of(name, "driver", Observed.word(result.driver())),
        Measurement.of(name, "rows", Observed.word(Integer.toString(result.rows()))),
        Measurement.of(name, "matched MSE", figure.apply("matchedMse")),
        Measurement.of(name, "Wiener MSE", figure.apply("wienerMse")),
        Measurement.of(name, "Huber MSE", figure.apply("huberMse")),
        Measurement.of(name, "Wiener/matched", figure.apply("ratio")),
        Measurement.of(name, "matched/least squares", overLeastSquares),
        Measurement.of(name, "residual skew", figure.apply("residualSkew")),
        Measurement.of(name, "residual excess kurtosis", figure.apply("residualExcessKurtosis")),
        Measurement.of(name, "clears both gates", Observed.yesOrNo(result.isCandidate())));
  }
}
