package org.vwk.identify;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.vwk.arithmetic.Answer;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.Guarantee;
import org.vwk.arithmetic.NoExactAnswerException;
import org.vwk.arithmetic.Value;
import org.vwk.identify.internal.columns.ColumnBackend;
import org.vwk.identify.internal.columns.Conversions;
import org.vwk.identify.internal.columns.DoubleColumns;
import org.vwk.identify.internal.design.KnownRecurrence;
import org.vwk.identify.internal.design.TermBasis;
import org.vwk.identify.internal.estimators.FitProblem;
import org.vwk.identify.internal.estimators.FitSettings;
import org.vwk.identify.internal.estimators.ModelSearch;
import org.vwk.law.Law;
import org.vwk.syntax.Scalar;

/** Takes a problem through one backend to a {@link Fit}. */
final class FitOnBackend {
  /** Up to here exact elimination is quicker than sums of enclosures. */
  private static final int FEW_TERMS = 40;

  private static final int LEAST_SAVED_DIGITS = 40;

  private FitOnBackend() {}

  static Fit run(FitProblem job, Backend backend, ModelSearch.Choice choice) {
    return ColumnBackend.isDouble(backend)
        ? inDoubles(job, backend, choice)
        : precisely(job, backend, choice);
  }

  private static Fit inDoubles(FitProblem job, Backend backend, ModelSearch.Choice choice) {
    // The sum makes -0.0 into 0.0, as it is once saved.
    Map<String, List<Double>> numbers =
        Conversions.each(job.run(DoubleColumns.INSTANCE), x -> Conversions.finite(x) + 0.0);
    List<KnownRecurrence> bases = job.basesInDoubles();
    return new Fit(
        job,
        choice,
        numbers,
        () -> ColumnBackend.ofDoubles(backend, numbers),
        () ->
            new Model.Coefficients(
                "double", Guarantee.NONE, bases, Conversions.each(numbers, Scalar::ofDouble)));
  }

  private static Fit precisely(FitProblem job, Backend backend, ModelSearch.Choice choice) {
    Answer answer = answer(job, backend);
    return new Fit(
        job,
        choice,
        rows(answer, Value::toDouble),
        () -> answer,
        () -> toSave(job, backend, answer));
  }

  /** Where the answer has too few digits to be saved, this fits again. */
  private static Model.Coefficients toSave(FitProblem job, Backend backend, Answer answer) {
    int digits = Math.max(backend.digits(), LEAST_SAVED_DIGITS);
    boolean whole = answer.guarantee() == Guarantee.EXACT || digits == backend.digits();
    Answer saved = whole ? answer : answer(job, backend.withDigits(digits));
    Backend ofBases =
        (saved.guarantee() == Guarantee.EXACT ? backend : Backend.mp()).withDigits(digits);
    List<KnownRecurrence> bases = new ArrayList<>();
    for (Law law : job.laws()) {
      bases.add(KnownRecurrence.of(law, job.terms().highestPower(bases.size()), ofBases));
    }
    return new Model.Coefficients(
        saved.backend(), saved.guarantee(), bases, rows(saved, Conversions::scalar));
  }

  private static Answer answer(FitProblem job, Backend backend) {
    FitSettings settings = job.settings();
    boolean inIntegers =
        settings.method() != Method.HUBER
            && (backend.kind() != Backend.Kind.MP
                || settings.method().isDiagonal()
                || job.terms().size() <= FEW_TERMS)
            && settings.ridge().asRational().isPresent()
            && TermBasis.isRational(job.terms(), job.laws());
    try {
      return ColumnBackend.run(backend, job, inIntegers);
    } catch (NoExactAnswerException inexact) {
      // Under a law with square roots, a variance may have an exact form while its root has none.
      if (!settings.errors()) {
        throw inexact;
      }
      return ColumnBackend.run(
          backend, job.with(settings.withExtras(false, settings.diagnostics())), inIntegers);
    }
  }

  private static <N> Map<String, List<N>> rows(Answer answer, Function<Value, N> convert) {
    Map<String, List<N>> rows = new LinkedHashMap<>();
    answer
        .names()
        .forEach(name -> rows.put(name, answer.values(name).stream().map(convert).toList()));
    return rows;
  }
}
