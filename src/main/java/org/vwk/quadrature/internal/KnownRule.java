package org.vwk.quadrature.internal;

import java.util.List;
import java.util.Optional;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Arithmetics;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.Surd;
import org.vwk.arithmetic.internal.CoefficientLists;
import org.vwk.arithmetic.internal.Enclosure;
import org.vwk.arithmetic.internal.Enclosures;
import org.vwk.arithmetic.internal.Floating;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.Scalars;
import org.vwk.quadrature.internal.eigen.Node;
import org.vwk.syntax.Scalar;

/**
 * A rule whose ascending nodes are given: one or two, or all the points of a finite law. It needs
 * no recurrence.
 */
record KnownRule(AffineLaw law, List<Scalar> points) implements Scheme {
  <T> Rule<T> in(Arithmetic<T> field) {
    return new Rule<>(points.stream().map(x -> x.in(field)).toList(), weights(field));
  }

  private <T> List<T> weights(Arithmetic<T> field) {
    if (size() != 2 || (Schemes.isTheLaw(law, 2) && law.points().orElseThrow().equals(points))) {
      return size() == 1 ? List.of(field.one()) : law.masses(field);
    }
    Scalar width = points.get(1).subtract(points.get(0));
    return List.of(
        points.get(1).subtract(law.mean()).divide(width).in(field),
        law.mean().subtract(points.get(0)).divide(width).in(field));
  }

  @Override
  public int size() {
    return points.size();
  }

  @Override
  public boolean isSymmetric() {
    return false;
  }

  @Override
  public Rule<Surd> exact() {
    return in(Arithmetics.exact());
  }

  @Override
  public <T> Rule<T> floating(Floating<T> field) {
    return in(field);
  }

  @Override
  public Rule<Enclosure> enclosed(int bits) {
    return in(Enclosures.rigorous(bits + PLACING_BITS));
  }

  @Override
  public Node<Enclosure> enclose(int index, int bits) {
    return enclosed(bits).node(index);
  }

  @Override
  public Optional<Boolean> isNode(Rational x, boolean atAnyCost) {
    return Optional.of(points.stream().anyMatch(it -> Scalars.compare(it, Scalar.of(x)) == 0));
  }

  @Override
  public Optional<Scalar> knownNode(int index) {
    return Optional.of(points.get(index));
  }

  @Override
  public List<Surd> polynomial() {
    return points.stream()
        .map(x -> List.of(law.mean().subtract(x).in(Arithmetics.exact()), Surd.ONE))
        .reduce(
            List.of(Surd.ONE),
            (left, right) -> CoefficientLists.product(Arithmetics.exact(), left, right));
  }
}
