package org.vwk.law.internal;

import java.util.List;
import java.util.Optional;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Arithmetics;
import org.vwk.arithmetic.NoExactAnswerException;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.UndecidedException;
import org.vwk.arithmetic.internal.Assuming;
import org.vwk.arithmetic.internal.ImpreciseException;
import org.vwk.syntax.Scalar;
import org.vwk.syntax.internal.Source;

/** A law of which only the first raw moments are known. */
public final class MomentsShape implements ShapeByMoments {
  private static final int DIGITS_TO_VALIDATE = 2000;

  private final List<Scalar> given;
  private final long supportSize;

  /** Refuses numbers that are the moments of no law, as far as they have no symbols. */
  public MomentsShape(List<Scalar> moments) {
    if (moments.isEmpty() || !moments.get(0).equals(Scalar.ONE)) {
      throw new RefusedException(
          "moments: the list starts at m0, which must be 1, as in moments(1, 0, 1)"
              + (moments.isEmpty() ? "" : ", and not " + Source.brief(moments.get(0))));
    }
    given = List.copyOf(moments);
    List<Scalar> numbers = moments.stream().takeWhile(m -> !m.isSymbolic()).toList();
    // Short prefixes first, so that a long list that fails early is refused quickly.
    for (int length = 9; length < numbers.size() / 2; length *= 2) {
      validate(numbers.subList(0, length));
    }
    supportSize = validate(numbers);
  }

  private static long validate(List<Scalar> moments) {
    try {
      return validate(Arithmetics.exact(), moments);
    } catch (NoExactAnswerException inexact) {
      try {
        return validate(Arithmetics.multiprecision(DIGITS_TO_VALIDATE), moments);
      } catch (ImpreciseException tooClose) {
        throw new UndecidedException(
            "moments: cannot tell at " + DIGITS_TO_VALIDATE + " digits whether a law has them");
      }
    }
  }

  /** The size of the support, where the moments determine it. */
  private static <T> long validate(Arithmetic<T> field, List<Scalar> moments) {
    Chebyshev<T> outcome = Chebyshev.of(field, moments.stream().map(m -> m.in(field)).toList());
    List<T> beta = outcome.terms().beta();
    for (int k = 1; k < beta.size(); k++) {
      if (field.signum(beta.get(k)) < 0) {
        throw ofNoLaw(
            k,
            k == 1
                ? "the variance is negative"
                : "the Hankel matrix of m0 to m" + 2 * k + " is not positive definite");
      }
    }
    requireConsistent(outcome);
    return 2 * beta.size() < moments.size() ? beta.size() : UNBOUNDED;
  }

  private static void requireConsistent(Chebyshev<?> outcome) {
    int points = outcome.terms().beta().size();
    if (!outcome.consistent()) {
      String law = points == 1 ? "zero variance" : "a law on " + points + " points";
      throw ofNoLaw(
          points, "m0 to m" + 2 * points + " mean " + law + ", which the later ones contradict");
    }
  }

  private static RefusedException ofNoLaw(int degree, String cause) {
    return new RefusedException(
        "no law has these moments: they first fail at degree "
            + degree
            + ", where "
            + cause
            + "; if they were rounded, give more digits or stop at m"
            + (2 * degree - 1));
  }

  /**
   * The whole list must be a law's, as it must for numbers: every β is positive, but for that of
   * the last moment, which is zero if the law has just enough points.
   */
  @Override
  public <T> void assume(Assuming<T> field) {
    if (given.stream().anyMatch(Scalar::isSymbolic)) {
      Chebyshev<T> outcome = Chebyshev.of(field, rawMoments(field, given.size() - 1));
      List<T> beta = outcome.terms().beta();
      requireConsistent(outcome);
      int strict = Math.min(beta.size(), given.size() / 2);
      field.assumePositive(beta.subList(0, strict));
      field.assumeNonNegative(beta.subList(strict, beta.size()));
    }
  }

  @Override
  public Scalar moment(int order) {
    return given.get(order);
  }

  @Override
  public long supportSize() {
    return supportSize;
  }

  @Override
  public Optional<String> missingMoment(int order) {
    return order < given.size()
        ? Optional.empty()
        : Optional.of("was not given: too few moments, only m0 to m" + (given.size() - 1));
  }

  @Override
  public <T> List<T> rawMoments(Arithmetic<T> field, int order) {
    return given.subList(0, order + 1).stream().map(m -> m.in(field)).toList();
  }
}
