package org.vwk.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.vwk.arithmetic.Answer;
import org.vwk.arithmetic.Backend;
import org.vwk.basis.BasisComputations;
import org.vwk.law.Law;

/** The certified Gauss–Hermite rule. Its answer is taken from {@code vwk quadrature}. */
@State(Scope.Benchmark)
public class GaussBenchmark {
  private final Law law = Law.parse("normal(0, 1)");

  @Param("200")
  public int nodes;

  @Param("50")
  public int digits;

  @Benchmark
  public Answer rule() {
    return Backend.mp().withDigits(digits).run(BasisComputations.quadrature(law, nodes));
  }
}
