package org.vwk.basis;

import java.util.List;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.RefusedException;
import org.vwk.basis.internal.Routes;
import org.vwk.law.Law;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.RecurrenceTerms;

/**
 * The coefficients of π<sub>k+1</sub> = (x − α<sub>k</sub>) π<sub>k</sub> − β<sub>k</sub>
 * π<sub>k−1</sub> for the monic orthogonal polynomials of a law, with β<sub>0</sub> = 1. Immutable.
 *
 * <p>A degree that the law does not have throws {@link RefusedException}.
 *
 * @param <T> the type of the numbers
 */
public final class ThreeTermRecurrence<T> {
  private final List<T> alpha;
  private final List<T> beta;

  ThreeTermRecurrence(Arithmetic<T> field, RecurrenceTerms<T> terms) {
    this.alpha = terms.alpha(field);
    this.beta = terms.beta();
  }

  /**
   * By the best route: a closed form (to degree 5,000) where the law has one, and otherwise (to
   * degree 500) from its moments, or in doubles by Lanczos's process.
   */
  public static <T> ThreeTermRecurrence<T> of(Arithmetic<T> arithmetic, Law law, int degree) {
    return new ThreeTermRecurrence<>(arithmetic, Routes.toDegree(arithmetic, law, degree));
  }

  /**
   * From the law's raw moments alone, as Gram–Schmidt defines it, whatever closed form there is. In
   * doubles it throws {@link org.vwk.arithmetic.UndecidedException} once cancellation takes over.
   */
  public static <T> ThreeTermRecurrence<T> fromMoments(
      Arithmetic<T> arithmetic, Law law, int degree) {
    Routes.requireDegree(law, degree);
    Routes.requireAffordable(2 * degree);
    AffineLaw.of(law).assumeRanges(arithmetic, degree);
    RecurrenceTerms<T> terms = Routes.fromMoments(arithmetic, law.moments(arithmetic, 2 * degree));
    Routes.requireReached(terms, degree);
    return new ThreeTermRecurrence<>(arithmetic, terms);
  }

  public int degree() {
    return alpha.size();
  }

  /** α<sub>0</sub> to α<sub>degree−1</sub>. */
  public List<T> alpha() {
    return alpha;
  }

  /** β<sub>0</sub> to β<sub>degree</sub>. */
  public List<T> beta() {
    return beta;
  }
}
