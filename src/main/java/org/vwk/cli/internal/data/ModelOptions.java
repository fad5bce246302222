package org.vwk.cli.internal.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.vwk.arithmetic.RefusedException;
import org.vwk.cli.internal.LawCommand;
import org.vwk.cli.internal.NamedValue;
import org.vwk.identify.Automatic;
import org.vwk.identify.Estimator;
import org.vwk.identify.Method;
import org.vwk.identify.internal.estimators.ModelStructure;
import org.vwk.law.Law;
import org.vwk.syntax.Scalar;
import org.vwk.syntax.internal.Source;
import picocli.CommandLine.Option;

/** The options of {@code vwk fit} that say what to estimate, and how. */
final class ModelOptions {
  private static final String AUTO = "auto";
  private static final Pattern RANGE =
      Pattern.compile("\\s*([0-9]{1,4})\\s*(?:\\.\\.\\s*([0-9]{1,4})\\s*)?");

  @Option(
      names = "--degree",
      required = true,
      paramLabel = "S",
      description = "The total degree, or auto.")
  String degree;

  @Option(
      names = "--memory",
      paramLabel = "D",
      description = "Each input has the lags 0 to D - 1 (default 1), or auto.")
  String memory = "1";

  @Option(
      names = "--lags",
      paramLabel = "COL=LAGS",
      description = "The lags of one input instead, such as y=1..3 or u=0,2,7; may be repeated.")
  List<String> lags = new ArrayList<>();

  @Option(
      names = "--law",
      paramLabel = "[COL=]LAW",
      description =
          "The law of the inputs, or of one; may be repeated (default: the sample's own).")
  List<String> laws = new ArrayList<>();

  @Option(
      names = "--method",
      paramLabel = "M",
      description =
          "matched (the default), matched-plain, wiener, wiener-fixed, least-squares or huber.")
  String methodName = Method.MATCHED.toString();

  @Option(
      names = "--ridge",
      paramLabel = "K",
      description = "The ridge level (default 0), or auto.")
  String ridge = "0";

  @Option(
      names = "--holdout",
      paramLabel = "SHARE",
      description = "Keep this share of the rows, the last ones, to score the fit on; such as 0.3.")
  String holdout = "0";

  Method method() {
    return Arrays.stream(Method.values())
        .filter(method -> method.toString().equalsIgnoreCase(methodName))
        .findAny()
        .orElseThrow(
            () ->
                new RefusedException(
                    "unknown method "
                        + Source.quote(methodName)
                        + "; expected one of "
                        + List.of(Method.values())));
  }

  /** For the inputs as they were typed. A size that is left to be chosen is the least. */
  ModelStructure structure(List<String> inputs) {
    ModelStructure structure =
        ModelStructure.of(whole("--degree", degree), whole("--memory", memory));
    List<String> names =
        inputs.stream()
            .flatMap(text -> Stream.concat(Stream.of(text), Stream.of(text.split(","))))
            .toList();
    for (NamedValue given : NamedValue.all("--law", laws, names)) {
      Law law = Law.parse(given.value());
      structure =
          given.name().isEmpty()
              ? structure.withLaw(law)
              : structure.withLaw(given.name().get(), law);
    }
    for (NamedValue given : NamedValue.all("--lags", lags, names)) {
      structure =
          structure.withLags(
              given.name().orElseThrow(() -> badLags(given.value())), lags(given.value()));
    }
    return structure;
  }

  Scalar holdout() {
    return LawCommand.scalar("--holdout", holdout);
  }

  Estimator estimator(ModelStructure structure) {
    Map<Automatic, String> choices =
        Map.of(Automatic.DEGREE, degree, Automatic.MEMORY, memory, Automatic.RIDGE, ridge);
    Estimator estimator =
        Estimator.of(method(), structure.degree(), structure.memory())
            .withRidge(isAuto(ridge) ? Scalar.ZERO : LawCommand.scalar("--ridge", ridge))
            .withAutomatic(
                Stream.of(Automatic.values())
                    .filter(choice -> isAuto(choices.getOrDefault(choice, "")))
                    .toArray(Automatic[]::new))
            .withHoldout(holdout())
            .withStandardErrors()
            .withDiagnostics();
    estimator = structure.law().map(estimator::withLaw).orElse(estimator);
    for (Map.Entry<String, Law> own : structure.laws().entrySet()) {
      estimator = estimator.withLaw(own.getKey(), own.getValue());
    }
    for (Map.Entry<String, List<Integer>> own : structure.lags().entrySet()) {
      estimator =
          estimator.withLags(own.getKey(), own.getValue().stream().mapToInt(lag -> lag).toArray());
    }
    return estimator;
  }

  private static boolean isAuto(String text) {
    return text.strip().equalsIgnoreCase(AUTO);
  }

  private static int whole(String option, String text) {
    try {
      return isAuto(text) ? 1 : Integer.parseInt(text.strip());
    } catch (NumberFormatException noNumber) {
      throw new RefusedException(
          option + " takes a whole number or auto, not " + Source.quote(text), noNumber);
    }
  }

  private static List<Integer> lags(String text) {
    BitSet lags = new BitSet();
    for (String part : text.split(",", -1)) {
      Matcher range = RANGE.matcher(part);
      if (!range.matches()) {
        throw badLags(text);
      }
      int first = Integer.parseInt(range.group(1));
      int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
      if (last < first) {
        throw new RefusedException("--lags: a range runs upward; write " + last + ".." + first);
      }
      lags.set(first, last + 1);
    }
    return lags.stream().boxed().toList();
  }

  private static RefusedException badLags(String text) {
    return new RefusedException(
        "--lags takes one input and its lags from 0 to 2000, as in y=1..3 or u=0,2,7, and not "
            + Source.quote(text)
            + "; repeat it for another input");
  }
}
