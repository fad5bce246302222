package org.vwk.quadrature.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Arithmetics;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.Surd;
import org.vwk.arithmetic.UndecidedException;
import org.vwk.arithmetic.internal.Enclosure;
import org.vwk.arithmetic.internal.Enclosures;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.arithmetic.internal.Wording;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.RecurrenceTerms;
import org.vwk.law.internal.Scalars;
import org.vwk.law.internal.Support;
import org.vwk.quadrature.internal.march.FixedEnds;
import org.vwk.quadrature.internal.march.Pearson;
import org.vwk.syntax.Scalar;

/** Chooses the way from a law to its rule. */
final class Schemes {
  /** Below this the march's fixed costs outweigh the matrix's square. */
  static final int LEAST_NODES_TO_MARCH = 64;

  private static final int MOST_NODES_WITH_ANY_SIGNS = 500;
  private static final Enclosures ROUGH = Enclosures.rigorous(64);

  private Schemes() {}

  static Scheme gauss(AffineLaw law, int size) {
    if (size == 1 || isTheLaw(law, size)) {
      return new KnownRule(law, size == 1 ? List.of(law.mean()) : law.points().orElseThrow());
    }
    Optional<FixedEnds> ends = marchable(law, size, List.of());
    return ends.isPresent()
        ? new MarchedRule(law, ends.get(), List.of())
        : new MatrixRule(new LawMatrix(law, size, List.of(), isSymmetric(law, 2 * size - 1)));
  }

  /** With one or two ascending nodes given. */
  static Scheme fixed(AffineLaw law, int size, List<Scalar> fixed) {
    Scheme alone = new KnownRule(law, fixed);
    if (size == fixed.size()) {
      return alone;
    }
    Optional<FixedEnds> ends = marchable(law, size, fixed);
    if (ends.isPresent()) {
      return new MarchedRule(law, ends.get(), fixed);
    }
    boolean symmetric = isSymmetric(law, fixed, 2 * size - 1 - fixed.size());
    LawMatrix matrix = new LawMatrix(law, size, fixed, symmetric);
    if (fixed.size() == 1 || areEnds(law, fixed) || hasPositiveWeights(matrix)) {
      return new MatrixRule(matrix);
    }
    if (size > MOST_NODES_WITH_ANY_SIGNS) {
      throw new RefusedException(
          "these fixed nodes may give a weight that is not positive, and such a rule is limited to "
              + MOST_NODES_WITH_ANY_SIGNS
              + " nodes");
    }
    return new ExtendedRule(alone, fixed, size - 2, symmetric);
  }

  /** Nothing unless each fixed node is an end of the support. */
  static Optional<FixedEnds> marchable(AffineLaw law, int size, List<Scalar> fixed) {
    Optional<Pearson> pearson = law.shape().pearson().map(shapes -> new Pearson(shapes, size));
    if (size < LEAST_NODES_TO_MARCH || pearson.filter(Pearson::isWithinReach).isEmpty()) {
      return Optional.empty();
    }
    boolean lower = law.support().lower().filter(fixed::contains).isPresent();
    boolean upper = law.support().upper().filter(fixed::contains).isPresent();
    boolean rising = law.scale().signum().orElseThrow() > 0;
    return fixed.size() == (lower ? 1 : 0) + (upper ? 1 : 0)
        ? Optional.of(new FixedEnds(pearson.get(), rising ? lower : upper, rising ? upper : lower))
        : Optional.empty();
  }

  static boolean isTheLaw(AffineLaw law, int size) {
    return law.supportSize().orElse(0) == size && law.points().isPresent();
  }

  /** Whether each of the ascending points is at or beyond an end of its own. */
  static boolean areEnds(AffineLaw law, List<Scalar> points) {
    Support support = law.support();
    Scalar last = points.get(points.size() - 1);
    boolean below = support.lower().filter(x -> Scalars.compare(points.get(0), x) <= 0).isPresent();
    boolean above = support.upper().filter(x -> Scalars.compare(last, x) >= 0).isPresent();
    return points.size() == 1 ? below || above : below && above;
  }

  /** Whether the law is proved symmetric to that order of moments, and those points with it. */
  static boolean isSymmetric(AffineLaw law, List<Scalar> points, int order) {
    return (points.isEmpty() || isCentered(law, points.get(0), points.get(points.size() - 1)))
        && isSymmetric(law, order);
  }

  private static boolean isSymmetric(AffineLaw law, int order) {
    if (law.hasClosedForm()) {
      Predicate<Integer> zeroTo =
          last ->
              law.closedForm(ROUGH, last).orElseThrow().offsets().stream()
                  .allMatch(Enclosure::isExactZero);
      // Order 3 is the first that can show a skew.
      return law.hasMoment(3) && zeroTo.test(3) && zeroTo.test(Math.max(order, 3));
    }
    try {
      if (law.shape().points().isPresent()) {
        return NodePolynomial.whereExact(() -> isPalindrome(law)).orElse(false);
      }
      return oddMoments(law, ROUGH, Math.min(order, 3)).stream().noneMatch(Enclosure::hasSign)
          && (oddMoments(law, ROUGH, order).stream().allMatch(Enclosure::isExactZero)
              || NodePolynomial.whereExact(() -> oddMoments(law, Arithmetics.exact(), order))
                  .filter(odd -> odd.stream().allMatch(Surd::isZero))
                  .isPresent());
    } catch (UndecidedException unknown) {
      return false;
    }
  }

  private static boolean isPalindrome(AffineLaw law) {
    List<Scalar> points = law.shape().points().orElseThrow();
    int last = points.size() - 1;
    Scalar twice = law.shape().mean().add(law.shape().mean());
    if (!IntStream.rangeClosed(0, last / 2)
        .allMatch(i -> points.get(i).add(points.get(last - i)).equals(twice))) {
      return false;
    }
    List<Surd> masses = law.shape().masses(Arithmetics.exact());
    return IntStream.rangeClosed(0, last / 2)
        .allMatch(i -> masses.get(i).equals(masses.get(last - i)));
  }

  /** The mean of a symmetric law. From the ends it is exact even where a shape is like π. */
  static Scalar centre(AffineLaw law) {
    Support support = law.support();
    return law.mean().asSurd().isPresent() || !law.hasClosedForm()
        ? law.mean()
        : support
            .lower()
            .flatMap(lower -> support.upper().map(upper -> lower.add(upper).divide(Scalar.of(2))))
            .orElse(law.mean());
  }

  private static boolean isCentered(AffineLaw law, Scalar first, Scalar last) {
    return first.add(last).divide(Scalar.of(2)).equals(centre(law));
  }

  private static <T> List<T> oddMoments(AffineLaw law, Arithmetic<T> field, int order) {
    List<T> moments = law.centralMoments(field, order);
    return Lists.tabulate((order + 1) / 2, k -> moments.get(2 * k + 1));
  }

  /** A doubt is no harm: the other way decides for itself. */
  private static boolean hasPositiveWeights(LawMatrix matrix) {
    try {
      Enclosures field = Enclosures.rigorous(256 + 4 * matrix.expectedLoss());
      RecurrenceTerms<Enclosure> terms = matrix.terms(field);
      return field.signum(terms.beta().get(matrix.size() - 1)) > 0;
    } catch (UndecidedException unknown) {
      return false;
    }
  }

  static void requireSupport(long points, int size) {
    if (size > points) {
      throw new RefusedException(
          size
              + " nodes are beyond the support: the law has "
              + Wording.count(points, "point")
              + ", and a rule has at most as many nodes");
    }
  }
}
