package org.vwk.arithmetic.internal;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.vwk.arithmetic.UndecidedException;

/**
 * Doubles a precision, of digits or of bits, until an attempt succeeds.
 *
 * @param limit the highest precision that is tried
 * @param failure what the user is told when that too has failed
 */
public record PrecisionLoop(int limit, String failure) {
  /** The first result that is good enough. */
  public <R> R until(int first, IntFunction<R> attempt, Predicate<R> enough) {
    return from(first, precision -> Optional.of(attempt.apply(precision)).filter(enough));
  }

  /** An attempt fails by giving nothing, or by an {@link ImpreciseException}. */
  public <R> R from(int first, IntFunction<Optional<R>> attempt) {
    for (long precision = first; precision <= limit; precision *= 2) {
      Interruption.check();
      Optional<R> result;
      try {
        result = attempt.apply((int) precision);
      } catch (ImpreciseException tooLow) {
        continue;
      }
      if (result.isPresent()) {
        return result.get();
      }
    }
    throw new UndecidedException(failure);
  }
}
