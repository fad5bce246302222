package org.vwk.quadrature.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.vwk.arithmetic.internal.Interruption;

/**
 * Maps an iterator on every core, in order and only a few batches ahead. The caller works too, so
 * no result ever waits for a free thread.
 */
final class Workers<A, B> implements Iterator<B> {
  private static final int HELPERS = Runtime.getRuntime().availableProcessors() - 1;
  private static final int BATCHES_AHEAD = 4 * HELPERS + 1;
  private static final ThreadPoolExecutor POOL = pool();

  private final Iterator<A> source;
  private final int batch;
  private final Function<A, B> work;
  private final Deque<FutureTask<List<B>>> ahead = new ArrayDeque<>();
  private Iterator<B> ready = Collections.emptyIterator();

  private Workers(Iterator<A> source, int batch, Function<A, B> work) {
    this.source = source;
    this.batch = batch;
    this.work = work;
  }

  /** The source is read on the caller's thread. */
  static <A, B> Iterator<B> map(Iterator<A> source, int batch, Function<A, B> work) {
    return new Workers<>(source, batch, work);
  }

  @Override
  public boolean hasNext() {
    return ready.hasNext() || !ahead.isEmpty() || source.hasNext();
  }

  @Override
  public B next() {
    if (!ready.hasNext()) {
      try {
        ready = nextBatch().iterator();
      } catch (RuntimeException | Error failure) {
        ahead.forEach(task -> task.cancel(true));
        throw failure;
      }
    }
    return ready.next();
  }

  private List<B> nextBatch() {
    while (ahead.size() < BATCHES_AHEAD && source.hasNext()) {
      List<A> items = new ArrayList<>();
      while (items.size() < batch && source.hasNext()) {
        items.add(source.next());
      }
      FutureTask<List<B>> task = new FutureTask<>(() -> mapped(items));
      if (!ahead.isEmpty()) {
        POOL.execute(task);
      }
      ahead.add(task);
    }
    FutureTask<List<B>> first = ahead.element();
    for (Iterator<FutureTask<List<B>>> each = ahead.iterator();
        each.hasNext() && !first.isDone(); ) {
      // This does nothing if another thread has begun the task.
      each.next().run();
    }
    List<B> results = Interruption.await(first);
    ahead.remove();
    return results;
  }

  private List<B> mapped(List<A> items) {
    List<B> results = new ArrayList<>(items.size());
    for (A item : items) {
      Interruption.check();
      results.add(work.apply(item));
    }
    return results;
  }

  private static ThreadPoolExecutor pool() {
    int threads = Math.max(HELPERS, 1);
    ThreadPoolExecutor pool =
        new ThreadPoolExecutor(
            threads,
            threads,
            1,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            job -> {
              Thread thread = new Thread(job, "vwk-rule");
              thread.setDaemon(true);
              return thread;
            });
    pool.allowCoreThreadTimeOut(true);
    return pool;
  }
}
