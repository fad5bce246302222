package org.vwk.arithmetic.internal;

import java.util.concurrent.CancellationException;

/** Lets long computations be stopped with {@link Thread#interrupt()}. */
public final class Interruption {
  private Interruption() {}

  /** Throws if this thread is interrupted, and leaves the flag set. */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
  }
}
