package org.vwk.basis.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.internal.Floating;
import org.vwk.arithmetic.internal.Interruption;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.arithmetic.internal.NumberLists;
import org.vwk.law.Law;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.Discretized;
import org.vwk.law.internal.MixtureShape;
import org.vwk.law.internal.MomentTransforms;
import org.vwk.law.internal.Scalars;
import org.vwk.law.internal.Support;
import org.vwk.syntax.Scalar;

/**
 * What the error of each number of one law is measured against, by the double backend's check and
 * by the oracle alike. For floating arithmetics. Safe across threads.
 *
 * <p>A scale is never below the number's own size. It is the lesser of two sizes: that of the
 * number's neighbours, and that of the terms that cancel in it or of its sensitivity to the inputs,
 * times the steps in which rounding errors add up. So a number in which nothing cancels is judged
 * against itself, however small it is. A zero that symmetry makes has only its neighbours.
 */
public final class ErrorScales<T> {
  /** Below this share of the signal, a difference in double-double may be rounding alone. */
  private static final Rational NOISE = Rational.of(1, 1L << 47).pow(2);

  private final Arithmetic<T> field;
  private final AffineLaw law;
  private final boolean oneSided;
  private volatile @Nullable T sd;
  private volatile @Nullable T blur;

  public ErrorScales(Arithmetic<T> field, Law law) {
    this.field = field;
    this.law = AffineLaw.of(law);
    this.oneSided = isOneSided(this.law.support());
  }

  /** The order to which {@link #ofMoments} wants the moments. */
  public static int neededOrder(Law law, int order) {
    boolean onward = order % 2 == 1 && order < AffineLaw.MAX_ORDER && law.hasMoment(order + 1);
    return onward ? order + 1 : order;
  }

  /** Of the moments from order 0 to that one. The neighbours are √(m_(k−1) m_(k+1)). */
  public List<T> ofMoments(List<T> moments, int order) {
    List<T> sizes = sizes(moments);
    List<T> scales = new ArrayList<>(sizes.subList(0, order + 1));
    List<T> terms = oneSided ? sizes : termsOfMoments(law, order);
    for (int k = 1; k <= order && !oneSided; k += 2) {
      T scale = terms.get(k);
      if (k + 1 < sizes.size()) {
        T neighbours = geometricMean(sizes.get(k - 1), sizes.get(k + 1));
        scale = field.isZero(scale) ? neighbours : min(neighbours, scale);
      } else if (field.isZero(scale)) {
        scale = field.multiply(sizes.get(k - 1), sd());
      }
      scales.set(k, field.max(sizes.get(k), scale));
    }
    return scales;
  }

  /** Of α_k, which is the mean plus an offset. Its neighbours lie about sd away. */
  public T ofAlpha(T alpha, int k) {
    T terms = oneSided ? field.abs(law.mean().in(field)) : blur();
    return field.max(field.abs(alpha), isSymmetric() ? sd() : min(sd(), times(k + 1, terms)));
  }

  /** Of α_0, α_1, … */
  public List<T> ofAlphas(List<T> alpha) {
    return Lists.tabulate(alpha.size(), k -> ofAlpha(alpha.get(k), k));
  }

  /** Of some nodes of a rule of that size: as for the last α that the rule depends on. */
  public List<T> ofNodes(List<T> nodes, int size) {
    T least = ofAlpha(field.zero(), size - 1);
    return nodes.stream().map(node -> field.max(field.abs(node), least)).toList();
  }

  /**
   * The same for a rule whose nodes all lie within the support. On one side of 0 nothing cancels in
   * them, however tiny they are. The factor size² is what an eigenvalue solver loses at an end of a
   * continuous law, where the nodes crowd that closely.
   */
  public List<T> ofGaussNodes(List<T> nodes, int size) {
    // Only a rule that is the law itself can have the node 0, which is exact if points are listed.
    boolean isTheLaw = law.supportSize().orElse(0) == size;
    List<T> usual = ofNodes(nodes, size);
    if (!oneSided || (isTheLaw && law.points().isEmpty())) {
      return usual;
    }
    return Lists.tabulate(
        nodes.size(),
        i -> {
          T own = times(size, times(size, field.abs(nodes.get(i))));
          return isTheLaw && field.isZero(own) ? usual.get(i) : min(usual.get(i), own);
        });
  }

  /**
   * Of one polynomial's coefficients, by ascending power. The neighbours are √|c_(j−1) c_(j+1)|,
   * and c_1 · sd for c_0. Moving the law by d changes c_j by d (j + 1) c_(j+1).
   */
  public List<T> ofCoefficients(List<T> coefficients) {
    List<T> sizes = sizes(coefficients);
    List<T> scales = new ArrayList<>(sizes);
    for (int j = 0; j + 1 < sizes.size(); j++) {
      T next = sizes.get(j + 1);
      T neighbours = j == 0 ? field.multiply(next, sd()) : geometricMean(sizes.get(j - 1), next);
      T terms = field.add(sizes.get(j), times(j + 1, field.multiply(blur(), next)));
      T scale = isSymmetric() ? neighbours : min(neighbours, times(sizes.size(), terms));
      scales.set(j, field.max(sizes.get(j), scale));
    }
    return scales;
  }

  /**
   * Of the orthonormal values at x, or of their derivatives of that order. The neighbours are
   * √(ψ_0² + … + ψ_k²), and the sensitivity is that to x and to the law's position. Where the
   * polynomial is steep, as at the ends of its interval, each step's rounding of x − α_k acts as a
   * drift of x; the neighbours then count for up to √(k + 1) times as much.
   *
   * @param orthonormal the law's recurrence in that scaling, to the last degree
   * @param values ψ_0(x) to the last degree, each accurate on its scale
   * @param first the degree at which the result starts
   */
  public List<T> ofValues(
      ScaledRecurrence<T> orthonormal, Scalar x, List<T> values, int order, int first) {
    if (values.size() == 1) {
      return List.of(order == 0 ? field.one() : field.zero());
    }
    T centered = x.subtract(law.mean()).in(field);
    List<T> row = orthonormal.derivatives(centered, values, order);
    T reach = field.add(field.abs(x.in(field)), blur());
    boolean onLattice = order == 0 && isOnLattice(x);
    List<T> slopes =
        onLattice ? List.of() : sizes(orthonormal.derivatives(centered, values, order + 1));
    List<T> terms =
        onLattice
            ? dips(orthonormal, centered, row)
            : slopes.stream().map(slope -> field.multiply(reach, slope)).toList();
    boolean atCentre = isSymmetric() && field.isZero(reach);
    List<T> scales = new ArrayList<>();
    T squares = field.zero();
    for (int k = 0; k < row.size(); k++) {
      squares = field.add(squares, field.square(row.get(k)));
      if (k < first) {
        continue;
      }
      T neighbours = field.sqrt(squares);
      if (!onLattice) {
        T root = field.sqrt(field.of(k + 1L));
        T drift = field.divide(field.multiply(field.abs(centered), slopes.get(k)), root);
        neighbours = field.max(neighbours, min(drift, field.multiply(root, neighbours)));
      }
      T own = times(k + 1, field.add(field.abs(row.get(k)), terms.get(k)));
      scales.add(atCentre && (k + order) % 2 == 1 ? neighbours : min(neighbours, own));
    }
    return scales;
  }

  /**
   * Of the risk ‖d‖², where d = (D − 1) f is the error of estimating the signal f. An entry of f
   * counts by what cancels against it in d, and by its effect (D − 1) d on the risk. A risk of zero
   * has the signal's squared norm.
   */
  public static <T> T ofRisk(Arithmetic<T> field, List<T> signal, List<T> error, List<T> effect) {
    T energy = field.dot(signal, signal);
    T risk = field.dot(error, error);
    T terms = field.zero();
    for (int i = 0; i < signal.size(); i++) {
      T reach = field.add(field.abs(error.get(i)), field.abs(effect.get(i)));
      terms = field.add(terms, field.multiply(field.abs(signal.get(i)), reach));
    }
    return field.max(risk, field.isZero(risk) ? energy : min(field, energy, terms));
  }

  /** The same, from the map D in floating point. */
  public static <T> T ofRisk(Arithmetic<T> field, List<T> signal, UnaryOperator<List<T>> estimate) {
    T noise = field.multiply(field.of(NOISE), field.sqrt(field.dot(signal, signal)));
    List<T> error =
        excess(field, estimate, signal).stream()
            .map(d -> field.signum(field.subtract(field.abs(d), noise)) < 0 ? field.zero() : d)
            .toList();
    return ofRisk(field, signal, error, excess(field, estimate, error));
  }

  /** (D − 1) f. */
  public static <T> List<T> excess(Arithmetic<T> field, UnaryOperator<List<T>> map, List<T> f) {
    List<T> image = map.apply(f);
    return Lists.tabulate(f.size(), i -> field.subtract(image.get(i), f.get(i)));
  }

  /** Whether x is a whole number that the law takes, which no rounding moves. */
  private boolean isOnLattice(Scalar x) {
    return law.support().kind() == Support.Kind.LATTICE
        && law.support().spans(x)
        && Scalars.isWhole(x)
        && Scalars.isWhole(x.subtract(law.shift()).divide(law.scale()));
  }

  /** Terms cancel in ψ_k only if it dips below ψ_(k−1) and ψ_(k+1) both: the lesser of the two. */
  private List<T> dips(ScaledRecurrence<T> recurrence, T centered, List<T> values) {
    int last = values.size() - 1;
    List<T> offsets = new ArrayList<>(recurrence.terms().offsets().subList(0, last));
    T lastOffset = law.shape().closedForm(field).orElseThrow().offset().apply(last);
    offsets.add(field.multiply(law.scale().in(field), lastOffset));
    List<T> dips = new ArrayList<>(List.of(field.zero()));
    for (int k = 1; k <= last; k++) {
      T product = field.multiply(field.subtract(centered, offsets.get(k)), values.get(k));
      T after = field.subtract(field.divide(product, recurrence.upper().get(k)), values.get(k - 1));
      dips.add(min(field.abs(values.get(k - 1)), field.abs(after)));
    }
    return dips;
  }

  /** The standard deviation; for a law without one, the unit in which it is written. */
  private T sd() {
    if (sd == null) {
      sd =
          law.hasMoment(2) && law.supportSize().orElse(0) != 1
              ? field.sqrt(field.abs(law.variance().in(field)))
              : field.abs(law.scale().in(field));
    }
    return sd;
  }

  /**
   * The size of the terms that cancel in the mean, or failing any in the third moment: rounding the
   * inputs moves the law's points near 0 by a share of this. Zero for a law on one side of 0.
   */
  private T blur() {
    // A classical weight with less than two parameters has no input that could move its centre.
    if (law.isClassicalWeight() && law.origin().numbers().size() < 2) {
      return field.zero();
    }
    if (blur == null) {
      T terms = oneSided || !law.hasMoment(1) ? field.zero() : termsOfMoments(law, 1).get(1);
      if (!oneSided && field.isZero(terms) && law.hasMoment(3)) {
        terms = field.divide(termsOfMoments(law, 3).get(3), field.square(sd()));
      }
      blur =
          field.isZero(terms)
              ? terms
              : min(terms, field.add(sd(), field.abs(law.mean().in(field))));
    }
    return blur;
  }

  /** Whether the law is symmetric about 0 by its form, and not because terms cancel. */
  private boolean isSymmetric() {
    return !oneSided && field.isZero(blur());
  }

  /** What each moment would be if none of its terms cancelled. */
  private List<T> termsOfMoments(AffineLaw part, int order) {
    if (isOneSided(part.support())) {
      return sizes(part.moments(field, order));
    }
    Support standard = part.shape().support();
    // A named law's formulas take the shift apart, unless its own variable has ends on both sides.
    boolean byFormula =
        part.origin().root().definition().isPresent()
            && (standard.lower().isEmpty() || isOneSided(standard));
    Optional<MixtureShape> mixture = part.shape().parts();
    if (!byFormula && mixture.isPresent()) {
      return termsOfMixture(mixture.get(), part, order);
    }
    return (!byFormula && field instanceof Floating<T> floating
            ? part.shape().discretized(floating, order)
            : Optional.<Discretized<T>>empty())
        .map(points -> termsOfPoints(points, part, order))
        .orElseGet(() -> termsOfImage(part, order));
  }

  private List<T> termsOfMixture(MixtureShape mixture, AffineLaw image, int order) {
    List<T> sums = NumberLists.zeros(field, order + 1);
    for (int i = 0; i < mixture.components().size(); i++) {
      T weight = mixture.weights().get(i).in(field);
      AffineLaw component = mixture.components().get(i).image(image.scale(), image.shift());
      NumberLists.addMultiple(field, sums, weight, termsOfMoments(component, order));
    }
    return sums;
  }

  private List<T> termsOfPoints(Discretized<T> points, AffineLaw image, int order) {
    T scale = image.scale().in(field);
    T mean = image.mean().in(field);
    List<T> places = Lists.map(points.offsets(), x -> field.add(mean, field.multiply(scale, x)));
    return MomentTransforms.powerSums(field, sizes(places), points.masses(), order);
  }

  /** By the binomial theorem, with every term positive. */
  private List<T> termsOfImage(AffineLaw image, int order) {
    T scale = field.abs(image.scale().in(field));
    T shift = field.abs(image.shift().in(field));
    List<T> powers = NumberLists.runningProducts(field, order, k -> scale);
    List<T> sums = new ArrayList<>(sizes(image.shape().rawMoments(field, order)));
    for (int k = 0; k <= order; k++) {
      sums.set(k, field.multiply(sums.get(k), powers.get(k)));
    }
    for (int done = 0; done < order && !field.isZero(shift); done++) {
      Interruption.check();
      for (int k = order; k > done; k--) {
        sums.set(k, field.add(sums.get(k), field.multiply(shift, sums.get(k - 1))));
      }
    }
    return sums;
  }

  private static boolean isOneSided(Support support) {
    return support.lower().filter(end -> end.signum().orElse(-1) >= 0).isPresent()
        || support.upper().filter(end -> end.signum().orElse(1) <= 0).isPresent();
  }

  private List<T> sizes(List<T> numbers) {
    return numbers.stream().map(field::abs).toList();
  }

  private T times(int count, T size) {
    return field.multiply(field.of(count), size);
  }

  private T geometricMean(T left, T right) {
    return field.sqrt(field.multiply(left, right));
  }

  private T min(T left, T right) {
    return min(field, left, right);
  }

  private static <T> T min(Arithmetic<T> field, T left, T right) {
    return field.signum(field.subtract(left, right)) < 0 ? left : right;
  }
}
