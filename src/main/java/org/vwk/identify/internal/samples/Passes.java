package org.vwk.identify.internal.samples;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.internal.Interruption;
import org.vwk.identify.Progress;

/**
 * Passes over the rows, a block at a time. Blocks and their groups have fixed boundaries, and the
 * groups' results are merged in order, so the number of threads cannot change a bit.
 */
public record Passes(int threads, Progress progress) {
  public static final Passes PLAIN = new Passes(1, Progress.NONE);

  /** Small enough that the columns of a few hundred terms stay in the cache. */
  public static final int BLOCK = 256;

  public static final int GROUP = 64 * BLOCK;
  private static final int LEAST_ROWS_FOR_THREADS = 2 * GROUP;

  public static Passes onAllCores() {
    return new Passes(Runtime.getRuntime().availableProcessors(), Progress.NONE);
  }

  /**
   * A worker is made for a block length, and takes the blocks of one group on one thread: given
   * where the next one starts, it returns its result so far. The last may reach past the count.
   */
  public <R> R run(
      String stage, int count, IntFunction<IntFunction<R>> workers, BinaryOperator<R> merge) {
    if (threads == 1 || count < LEAST_ROWS_FOR_THREADS) {
      return reduce(stage, count, from -> group(from, count, workers), merge);
    }
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      Deque<Future<R>> running = new ArrayDeque<>();
      IntFunction<R> next =
          from -> {
            // Only a few groups run ahead, so that their results need little memory.
            for (long ahead = from + (long) GROUP * running.size();
                ahead < count && running.size() <= threads;
                ahead += GROUP) {
              int start = (int) ahead;
              running.add(pool.submit(() -> group(start, count, workers)));
            }
            return Interruption.await(running.remove());
          };
      return reduce(stage, count, next, merge);
    } finally {
      pool.shutdownNow();
    }
  }

  /** The totals of the numbers that each block yields. */
  public <T> List<T> sum(
      Arithmetic<T> field, String stage, int count, IntFunction<IntFunction<List<T>>> summands) {
    return run(
        stage,
        count,
        length -> {
          IntFunction<List<T>> block = summands.apply(length);
          List<T> totals = new ArrayList<>();
          return from -> addTo(field, totals, block.apply(from));
        },
        (totals, more) -> addTo(field, totals, more));
  }

  public static int blockLength(int count) {
    return Math.min(count, BLOCK);
  }

  private <R> R reduce(String stage, int count, IntFunction<R> groups, BinaryOperator<R> merge) {
    R total = groups.apply(0);
    for (int from = GROUP; from < count; from += GROUP) {
      progress.report(stage, from, count);
      total = merge.apply(total, groups.apply(from));
    }
    return total;
  }

  private static <R> R group(int start, int count, IntFunction<IntFunction<R>> workers) {
    IntFunction<R> worker = workers.apply(blockLength(count));
    for (int from = start; ; from += BLOCK) {
      Interruption.check();
      R result = worker.apply(from);
      if (from + BLOCK >= Math.min(start + GROUP, count)) {
        return result;
      }
    }
  }

  /** The totals are empty at first. */
  private static <T> List<T> addTo(Arithmetic<T> field, List<T> totals, List<T> more) {
    for (int i = 0; i < totals.size(); i++) {
      totals.set(i, field.add(totals.get(i), more.get(i)));
    }
    totals.addAll(more.subList(totals.size(), more.size()));
    return totals;
  }
}
