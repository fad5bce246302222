package org.vwk.law.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vwk.arithmetic.internal.Enclosure;
import org.vwk.arithmetic.internal.Enclosures;
import org.vwk.arithmetic.internal.ImpreciseException;
import org.vwk.arithmetic.internal.Inexact;
import org.vwk.arithmetic.internal.Interruption;
import org.vwk.arithmetic.internal.Lists;

/**
 * {@link Chebyshev}'s algorithm for enclosed moments. In plain balls it loses some four digits a
 * degree, most of them to overestimates; here it runs on the midpoints, and the radii are bounded
 * apart.
 *
 * <p>Let ψ_j and J be the orthonormal polynomials and the Jacobi matrix of the midpoints. Under the
 * true moments, E[ψ_i ψ_j] is I + D and E[x ψ_i ψ_j] is J + F. If ‖D‖ ≤ ε &lt; 1, each squared norm
 * changes by a factor within 1 ± ε, being a least value of that form. And α_0 + … + α_(n−1) is the
 * trace of (I + D)⁻¹(J + F), so it moves by at most n(‖F‖ + ε‖J‖)/(1 − ε).
 */
final class EnclosedChebyshev {
  private static final Enclosures ROUGH = Enclosures.rigorous(64);
  private static final int BITS_LOST_AN_ORDER = 8;

  private EnclosedChebyshev() {}

  /** Nothing if the radii are too wide for the bound. */
  static <T> Optional<RecurrenceTerms<T>> run(Inexact<T> field, List<T> given) {
    List<Enclosure> moments = given.stream().map(field::enclose).toList();
    Enclosures fine =
        Enclosures.rigorous(
            2 * Enclosures.serving(field).bits() + BITS_LOST_AN_ORDER * moments.size());
    try {
      RecurrenceTerms<Enclosure> terms =
          Chebyshev.plain(fine, moments.stream().map(m -> m.point(0)).toList()).terms();
      boolean definite =
          terms.degree() == (moments.size() - 1) / 2
              && terms.beta().stream().allMatch(b -> fine.signum(b) > 0);
      return definite ? widened(field, fine, moments, terms) : Optional.empty();
    } catch (ImpreciseException undecided) {
      return Optional.empty();
    }
  }

  private static <T> Optional<RecurrenceTerms<T>> widened(
      Inexact<T> field,
      Enclosures fine,
      List<Enclosure> moments,
      RecurrenceTerms<Enclosure> terms) {
    List<Enclosure> alpha = terms.alpha(fine);
    List<Enclosure> sizes = coefficientBounds(fine, alpha, terms.beta());
    List<Enclosure> radii =
        moments.stream().map(m -> size(Enclosure.error(m.radiusBits()))).toList();
    Enclosure epsilon = normBound(sizes, radii);
    if (epsilon.upperBits() > -2) {
      return Optional.empty();
    }
    // A row of J has one α and two roots of β.
    Enclosure entry =
        Stream.concat(alpha.stream(), terms.beta().stream().skip(1).map(ROUGH::sqrt))
            .map(EnclosedChebyshev::size)
            .reduce(Enclosure.ZERO, ROUGH::max);
    Enclosure trace =
        ROUGH.add(
            normBound(sizes.subList(0, alpha.size()), radii.subList(1, radii.size())),
            ROUGH.multiply(epsilon, ROUGH.multiply(ROUGH.of(3), entry)));
    // As ε ≤ 1/4: an α is the difference of two traces, and a β the ratio of two norms.
    boolean even =
        IntStream.range(0, moments.size() / 2).allMatch(k -> moments.get(2 * k + 1).isExactZero());
    Enclosure shift =
        even ? Enclosure.ZERO : ROUGH.multiply(ROUGH.of(3L * alpha.size()), trace).plusOrMinus();
    Enclosure factor = fine.add(Enclosure.ONE, ROUGH.multiply(ROUGH.of(3), epsilon).plusOrMinus());
    List<T> alphas =
        Lists.tabulate(
            alpha.size(),
            k -> field.ofEnclosure(k == 0 ? moments.get(1) : fine.add(alpha.get(k), shift)));
    List<Enclosure> beta = terms.beta();
    List<T> betas =
        Lists.tabulate(
            beta.size(),
            k -> k == 0 ? field.one() : field.ofEnclosure(fine.multiply(beta.get(k), factor)));
    return Optional.of(RecurrenceTerms.ofAlpha(field, alphas, betas));
  }

  /** For each power of x, a bound on its coefficient in every ψ_j. */
  private static List<Enclosure> coefficientBounds(
      Enclosures fine, List<Enclosure> alpha, List<Enclosure> beta) {
    List<Enclosure> bounds = new ArrayList<>(List.of(Enclosure.ONE));
    List<Enclosure> previous = List.of();
    List<Enclosure> monic = List.of(Enclosure.ONE);
    Enclosure norm = Enclosure.ONE;
    for (int j = 0; j + 1 < beta.size(); j++) {
      Interruption.check();
      norm = ROUGH.multiply(norm, ROUGH.sqrt(beta.get(j + 1)));
      bounds.add(Enclosure.ZERO);
      List<Enclosure> next = new ArrayList<>();
      for (int a = 0; a <= j + 1; a++) {
        Enclosure lower =
            fine.dot(List.of(alpha.get(j), beta.get(j)), List.of(at(monic, a), at(previous, a)));
        next.add(fine.subtract(at(monic, a - 1), lower));
        bounds.set(a, size(ROUGH.max(bounds.get(a), size(ROUGH.divide(size(next.get(a)), norm)))));
      }
      previous = monic;
      monic = next;
    }
    return bounds;
  }

  /** A matrix's norm is at most its order times its greatest entry. */
  private static Enclosure normBound(List<Enclosure> sizes, List<Enclosure> radii) {
    List<Enclosure> rows =
        Lists.tabulate(sizes.size(), a -> ROUGH.dot(sizes, radii.subList(a, radii.size())));
    return size(ROUGH.multiply(ROUGH.of(sizes.size()), ROUGH.dot(sizes, rows)));
  }

  /** An exact number that none inside exceeds in size. */
  private static Enclosure size(Enclosure ball) {
    return ball.plusOrMinus().point(1);
  }

  private static Enclosure at(List<Enclosure> coefficients, int power) {
    return power < 0 || power >= coefficients.size() ? Enclosure.ZERO : coefficients.get(power);
  }
}
