package org.vwk.arithmetic.internal;

import org.vwk.arithmetic.Arithmetic;

/** An arithmetic that rounds, and so can serve algorithms that only converge. */
public interface Inexact<T> extends Arithmetic<T> {
  /** The decimal digits that it works with. */
  int digits();

  /** The binary ball as a number of this arithmetic; floating point keeps the midpoint alone. */
  T ofEnclosure(Enclosure value);

  /** A binary ball that contains the number; in floating point, the number itself. */
  Enclosure enclose(T value);

  /** Stands for a number that is known only to lie between the two. */
  T between(T lower, T upper);

  default boolean isBelow(T left, T right) {
    return signum(subtract(left, right)) < 0;
  }

  /** log₁₀ of the size, near enough to steer an algorithm; for an enclosure, of its midpoint. */
  double log10(T value);
}
