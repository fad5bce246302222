package org.vwk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.Test;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.Computation;
import org.vwk.basis.BasisComputations;
import org.vwk.basis.Form;
import org.vwk.law.Law;
import org.vwk.syntax.Scalar;
import org.vwk.volterra.VolterraComputations;
import org.vwk.volterra.WienerEstimator;

class ConcurrencyTest {
  private static final Law LAW = Law.parse("mixture(1/2: poisson(2), 1/2: laplace(0, 1))");
  private static final List<Backend> BACKENDS =
      List.of(Backend.exact(), Backend.mp(), Backend.doubles());
  private static final List<Computation> JOBS =
      List.of(
          BasisComputations.moments(LAW, 8),
          BasisComputations.polynomials(LAW, 6, Form.ORTHONORMAL),
          BasisComputations.values(Law.parse("poisson(1)"), 20, Form.MONIC, List.of(Scalar.ZERO)),
          VolterraComputations.penalty(
              LAW, Scalar.parseList("1, 2, 3, 4"), 1, WienerEstimator.FIXED_NORM));

  @Test
  void threadsThatShareLawsAndBackendsGetTheSameAnswers() throws Exception {
    List<Callable<String>> tasks = new ArrayList<>();
    for (int i = 0; i < 60; i++) {
      Backend backend = BACKENDS.get(i % 3).withDigits(5 + i);
      Computation job = JOBS.get(i % 4);
      tasks.add(() -> backend.run(job).toString());
    }
    ExecutorService pool = Executors.newFixedThreadPool(8);
    try {
      var answers = pool.invokeAll(tasks);
      for (int i = 0; i < tasks.size(); i++) {
        assertThat(answers.get(i).get()).isEqualTo(tasks.get(i).call());
      }
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void anInterruptedThreadStopsAndStaysInterrupted() {
    for (Backend backend : BACKENDS) {
      for (Computation job : JOBS) {
        Thread.currentThread().interrupt();
        try {
          assertThatThrownBy(() -> backend.run(job)).isInstanceOf(CancellationException.class);
        } finally {
          assertThat(Thread.interrupted()).isTrue();
        }
      }
    }
  }
}
