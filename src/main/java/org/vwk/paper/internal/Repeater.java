package org.vwk.paper.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.vwk.arithmetic.internal.Interruption;
import org.vwk.identify.Progress;

/** Repeats a trial. Each repetition has a seed of its own, so the threads change no result. */
record Repeater(long seed, int repetitions, int threads, Progress progress) {
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  Repeater withRepetitions(int count) {
    return new Repeater(seed, count, threads, progress);
  }

  /** Trials of one name get the same seeds. */
  Trials run(String name, LongFunction<double[]> trial) {
    long first = (seed * GOLDEN_RATIO + name.hashCode()) * GOLDEN_RATIO;
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      List<Future<double[]>> pending =
          IntStream.range(0, repetitions)
              .mapToObj(i -> pool.submit(() -> trial.apply(first + i)))
              .toList();
      List<double[]> results = new ArrayList<>();
      for (Future<double[]> result : pending) {
        results.add(Interruption.await(result));
        progress.report(name, results.size(), repetitions);
      }
      return new Trials(results, first);
    } finally {
      pool.shutdownNow();
    }
  }
}
