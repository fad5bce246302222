package org.vwk.quadrature.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.UndecidedException;
import org.vwk.arithmetic.internal.Enclosure;
import org.vwk.arithmetic.internal.Floating;
import org.vwk.arithmetic.internal.ImpreciseException;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.Support;
import org.vwk.quadrature.Weights;
import org.vwk.quadrature.internal.eigen.Node;
import org.vwk.syntax.Scalar;

/** Takes a scheme's nodes to the weights that were asked for, and supplies what symmetry gives. */
final class Weighing<T> {
  private final Arithmetic<T> field;
  private final Scheme scheme;
  private final Weights weights;
  private final T mass;
  private final T twiceCentre;
  private final UnaryOperator<T> density;

  Weighing(Arithmetic<T> field, Scheme scheme, Weights weights) {
    AffineLaw law = scheme.law();
    this.field = field;
    this.scheme = scheme;
    this.weights = weights;
    this.mass =
        weights == Weights.NATURAL ? law.naturalMass().orElseThrow().in(field) : field.one();
    this.twiceCentre =
        scheme.isSymmetric() ? scheme.centre().multiply(Scalar.of(2)).in(field) : field.zero();
    this.density = weights == Weights.OVER_DENSITY ? density(field, law) : x -> field.one();
  }

  /** Refuses weights that the law, or a fixed node, does not have. */
  static void require(AffineLaw law, Weights weights, List<Scalar> fixed) {
    if (weights == Weights.NATURAL && law.naturalMass().isEmpty()) {
      throw new RefusedException(
          "--weights natural is for a classical weight, such as legendre, or a density(...); a"
              + " law's weights sum to 1");
    }
    if (weights == Weights.OVER_DENSITY) {
      if (law.isDiscrete() || law.support().kind() == Support.Kind.UNKNOWN) {
        throw new RefusedException("--weights over-density needs a law that has a density");
      }
      fixed.forEach(x -> densityAt(law, x));
    }
  }

  Node<T> finish(Node<T> node) {
    Optional<Scalar> known = scheme.knownNode(node.index());
    T x = known.map(point -> point.in(field)).orElse(node.x());
    T weight =
        switch (weights) {
          case PROBABILITY -> node.weight();
          case NATURAL -> field.multiply(node.weight(), mass);
          case OVER_DENSITY ->
              field.divide(
                  node.weight(),
                  known
                      .map(point -> densityAt(scheme.law(), point).in(field))
                      .orElseGet(() -> density.apply(x)));
        };
    return new Node<>(node.index(), x, weight);
  }

  Rule<T> finish(Rule<T> rule) {
    return Rule.of(Lists.tabulate(scheme.size(), i -> finish(rule.node(i))));
  }

  boolean hasImage(Node<T> node) {
    return scheme.isSymmetric() && 2 * node.index() + 1 != scheme.size();
  }

  Node<T> image(Node<T> node) {
    return new Node<>(
        scheme.size() - 1 - node.index(), field.subtract(twiceCentre, node.x()), node.weight());
  }

  private static Scalar densityAt(AffineLaw law, Scalar x) {
    Scalar value = law.density(x);
    if (value.signum().orElse(1) == 0) {
      throw noDensity();
    }
    return value;
  }

  /** The law's own function does not look at the ends. */
  private static <T> UnaryOperator<T> density(Arithmetic<T> field, AffineLaw law) {
    UnaryOperator<T> inside = law.density(field);
    Optional<T> lower = law.support().lower().map(end -> end.in(field));
    Optional<T> upper = law.support().upper().map(end -> end.in(field));
    return x -> {
      lower.ifPresent(end -> requirePositive(field, field.subtract(x, end)));
      upper.ifPresent(end -> requirePositive(field, field.subtract(end, x)));
      return requirePositive(field, inside.apply(x));
    };
  }

  private static <T> T requirePositive(Arithmetic<T> field, T value) {
    if (value instanceof Enclosure ball
        && !ball.hasSign()
        && !ball.isExactZero()
        && ball.upperBits() < -RoundedRule.BITS_TO_SUSPECT_TIE) {
      throw new UndecidedException(
          "--weights over-density: a node cannot be told from an end of the support, or from a zero"
              + " of the density");
    }
    if (field.signum(value) <= 0) {
      throw field instanceof Floating
          ? new ImpreciseException("the density at a node rounds to 0, or is 0")
          : noDensity();
    }
    return value;
  }

  private static RefusedException noDensity() {
    return new RefusedException(
        "--weights over-density divides by the density, and a node of this rule is not inside its"
            + " support");
  }
}
