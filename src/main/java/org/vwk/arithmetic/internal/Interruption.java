package org.vwk.arithmetic.internal;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;

/** Lets long computations be stopped with {@link Thread#interrupt()}. */
public final class Interruption {
  private Interruption() {}

  /** Throws if this thread is interrupted, and leaves the flag set. */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw cancelled();
    }
  }

  /** What to throw for an interruption. It sets the flag again, where a wait has cleared it. */
  public static CancellationException cancelled() {
    Thread.currentThread().interrupt();
    return new CancellationException("interrupted");
  }

  /** The task's result, or whatever it threw, as if it had run on this thread. */
  public static <R> R await(Future<R> task) {
    check();
    try {
      return task.get();
    } catch (InterruptedException interrupted) {
      throw cancelled();
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw failure.getCause() instanceof RuntimeException unchecked
          ? unchecked
          : new IllegalStateException(failure);
    }
  }
}
