package org.vwk.askey;

import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.RefusedException;

/** A family's degree is past what is summed, which says nothing against an identity. */
final class DegreeLimitException extends RefusedException {
  private static final long serialVersionUID = 1L;

  DegreeLimitException(String message) {
    super(message);
  }

  /** Whether the failure is this one, perhaps with a place or indices added to its message. */
  static boolean isBehind(@Nullable Throwable failure) {
    return failure instanceof DegreeLimitException
        || (failure != null && isBehind(failure.getCause()));
  }
}
