package org.vwk.law;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.RefusedException;
import org.vwk.syntax.Scalar;

/**
 * A probability law on the real line. Immutable. Laws come from {@link #parse} and {@link Laws}; do
 * not implement this interface. {@code toString} gives the law in the law language.
 *
 * <p>Asking for a moment that does not exist throws {@link RefusedException}.
 */
public interface Law {
  /** Reads the law language, as in {@code exponential(1) - 1}. */
  static Law parse(String text) {
    return LawReader.read(text);
  }

  /** The classical family of its polynomials, if it has one. */
  Optional<Family> family();

  /** The number of its points, where that is finite and known. */
  OptionalLong supportSize();

  boolean hasMoment(int order);

  Scalar mean();

  Scalar variance();

  /** E[X<sup>k</sup>] for k from 0 to the order, which is at most 2,000. */
  <T> List<T> moments(Arithmetic<T> arithmetic, int order);

  /** E[(X − E X)<sup>k</sup>] for k from 0 to the order. */
  <T> List<T> centralMoments(Arithmetic<T> arithmetic, int order);

  /** The law of X + shift. */
  Law plus(Scalar shift);

  /** The law of factor · X, for a factor that is not zero. */
  Law times(Scalar factor);

  /** The law of X − E X. */
  Law centered();

  /** The law of (X − E X)/sd. */
  Law standardized();
}
