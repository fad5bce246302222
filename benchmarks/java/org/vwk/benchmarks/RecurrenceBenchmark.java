package org.vwk.benchmarks;

import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.vwk.arithmetic.Arithmetics;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.Surd;
import org.vwk.basis.ThreeTermRecurrence;
import org.vwk.law.Law;

/** The exact recurrence of a law that has no closed form, moments included. */
@State(Scope.Benchmark)
public class RecurrenceBenchmark {
  private final Law law = Law.parse("mixture(0.9: normal(0, 1/2), 0.1: normal(0, 2))");

  @Param("100")
  public int degree;

  @Benchmark
  public ThreeTermRecurrence<Surd> fromMoments() {
    return ThreeTermRecurrence.fromMoments(Arithmetics.exact(), law, degree);
  }

  /** Prints every α and then every β, as a numerator and a denominator in hexadecimal. */
  public static void main(String[] args) {
    RecurrenceBenchmark benchmark = new RecurrenceBenchmark();
    benchmark.degree = Integer.parseInt(args[0]);
    ThreeTermRecurrence<Surd> recurrence = benchmark.fromMoments();
    for (Surd term :
        Stream.concat(recurrence.alpha().stream(), recurrence.beta().stream()).toList()) {
      Rational value = term.asRational().orElseThrow();
      System.out.println(value.numerator().toString(16) + " " + value.denominator().toString(16));
    }
  }
}
