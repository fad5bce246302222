package org.vwk.identify;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.vwk.arithmetic.Answer;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Arithmetics;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.Ball;
import org.vwk.arithmetic.Computation;
import org.vwk.arithmetic.NoExactAnswerException;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.Results;
import org.vwk.arithmetic.Surd;
import org.vwk.arithmetic.UndecidedException;
import org.vwk.arithmetic.Value;
import org.vwk.arithmetic.internal.Floating;
import org.vwk.arithmetic.internal.Inexact;
import org.vwk.arithmetic.internal.WideArithmetic;
import org.vwk.basis.internal.Routes;
import org.vwk.law.Law;
import org.vwk.law.internal.RecurrenceTerms;
import org.vwk.syntax.Scalar;

/** Runs work on columns under a {@link Backend}, and carries numbers between arithmetics. */
final class Backends {
  private static final WideArithmetic WIDE = WideArithmetic.COMPENSATED;

  /** Work that yields named rows of numbers, on any kind of column. */
  interface Job {
    <T, V> Map<String, List<T>> run(Columns<T, V> columns);
  }

  private Backends() {}

  static boolean isDouble(Backend backend) {
    return backend.kind() == Backend.Kind.DOUBLE;
  }

  static Scalar requireNumeric(Scalar value) {
    if (value.isSymbolic()) {
      throw new RefusedException(
          "'"
              + value.symbols().first()
              + "' is a symbol, and work on data needs a number in its place");
    }
    return value;
  }

  /**
   * A symbol that shows in neither mean nor variance is refused by the arithmetic that meets it.
   */
  static void requireNumeric(Law law) {
    if (law.hasMoment(2)) {
      requireNumeric(law.mean());
      requireNumeric(law.variance());
    }
  }

  /** The exact value where there is one, and otherwise the decimal. */
  static Scalar scalar(Value value) {
    return value.surd().map(Scalar::of).orElseGet(() -> Scalar.of(value.decimal()));
  }

  /**
   * Runs on the exact or the mp backend. Where the job meets only rationals, integer columns are
   * far quicker than enclosures, so mp too rounds their results.
   */
  static Answer run(Backend backend, Job job, boolean inIntegers) {
    if (inIntegers) {
      return answer(backend, job.run(IntegerColumns.INSTANCE));
    }
    return backend.run(
        new Computation() {
          @Override
          public <T> void run(Arithmetic<T> field, Results<T> results) {
            job.run(columnsOf(field)).forEach(results::putRow);
          }
        });
  }

  @SuppressWarnings("unchecked") // T is Ball, as its zero shows.
  private static <T> Columns<T, ?> columnsOf(Arithmetic<T> field) {
    return field instanceof Inexact<T> inexact && field.zero() instanceof Ball
        ? (Columns<T, ?>) (Columns<?, ?>) new BallColumns((Inexact<Ball>) inexact)
        : new ListColumns<>(field);
  }

  /** Numbers that were computed in doubles, with the backend's digits. */
  static Answer ofDoubles(Backend backend, Map<String, List<Double>> rows) {
    Map<String, List<Surd>> exact = new LinkedHashMap<>();
    rows.forEach(
        (name, row) ->
            exact.put(name, row.stream().map(x -> Surd.of(Rational.ofDouble(finite(x)))).toList()));
    return answer(backend, exact);
  }

  static Answer answer(Backend backend, Map<String, List<Surd>> rows) {
    return backend.run(
        new Computation() {
          @Override
          public <T> void run(Arithmetic<T> field, Results<T> results) {
            rows.forEach(
                (name, row) -> results.putRow(name, row.stream().map(x -> field.of(x)).toList()));
          }
        });
  }

  /** Whether the law's monic polynomials have rational coefficients. It refuses symbols. */
  static boolean isRational(Law law, int degree) {
    try {
      RecurrenceTerms<Surd> terms = Routes.toDegree(Arithmetics.exact(), law, degree);
      return Stream.of(List.of(terms.mean()), terms.offsets(), terms.beta())
          .flatMap(List::stream)
          .allMatch(term -> term.asRational().isPresent());
    } catch (NoExactAnswerException transcendental) {
      return false;
    }
  }

  /** The exact value of a double or of a rational. */
  static <T> Scalar scalar(Arithmetic<T> field, T value) {
    return field instanceof Floating<T> floating
        ? Scalar.ofDouble(finite(floating.toDouble(value)))
        : Scalar.of(field.asRational(value).orElseThrow());
  }

  static double nearest(Scalar value) {
    return value.asSurd().map(Surd::toDouble).orElseGet(() -> WIDE.toDouble(value.in(WIDE)));
  }

  static double finite(double value) {
    if (!Double.isFinite(value)) {
      throw outOfRange();
    }
    return value;
  }

  static UndecidedException outOfRange() {
    return imprecise("a number leaves their range; rescale the data, or");
  }

  /** The cause ends where "use --backend" can follow it. */
  static UndecidedException imprecise(String cause) {
    return new UndecidedException(
        "doubles cannot be accurate here: " + cause + " use --backend exact or mp");
  }
}
