package org.vwk.law.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.syntax.Scalar;

/** Laws with positive weights that sum to 1. */
public final class MixtureShape implements Shape {
  private final List<Scalar> weights;
  private final List<AffineLaw> components;
  private final Optional<List<Scalar>> points;

  public MixtureShape(List<Scalar> weights, List<AffineLaw> components) {
    this.weights = List.copyOf(weights);
    this.components = List.copyOf(components);
    this.points = union(components);
  }

  public List<Scalar> weights() {
    return weights;
  }

  public List<AffineLaw> components() {
    return components;
  }

  @Override
  public Scalar mean() {
    return Weights.average(weights, components.stream().map(AffineLaw::mean).toList());
  }

  @Override
  public Scalar variance() {
    Scalar mean = mean();
    List<Scalar> spreads = new ArrayList<>();
    for (AffineLaw component : components) {
      Scalar distance = component.mean().subtract(mean);
      spreads.add(component.variance().add(distance.multiply(distance)));
    }
    return Weights.average(weights, spreads);
  }

  @Override
  public Optional<String> missingMoment(int order) {
    return components.stream().flatMap(c -> c.shape().missingMoment(order).stream()).findFirst();
  }

  @Override
  public <T> List<T> rawMoments(Arithmetic<T> field, int order) {
    return moments(field, Scalar.ONE, Scalar.ZERO, order);
  }

  @Override
  public <T> List<T> moments(Arithmetic<T> field, Scalar scale, Scalar shift, int order) {
    List<T> sums = new ArrayList<>(Collections.nCopies(order + 1, field.zero()));
    List<T> shares = Weights.in(field, weights);
    for (int i = 0; i < components.size(); i++) {
      List<T> moments = components.get(i).image(scale, shift).moments(field, order);
      for (int k = 0; k <= order; k++) {
        sums.set(k, field.add(sums.get(k), field.multiply(shares.get(i), moments.get(k))));
      }
    }
    return sums;
  }

  @Override
  public long supportSize() {
    return points.map(all -> (long) all.size()).orElse(UNBOUNDED);
  }

  @Override
  public Optional<List<Scalar>> points() {
    return points;
  }

  private static Optional<List<Scalar>> union(List<AffineLaw> components) {
    if (components.stream().anyMatch(component -> component.supportSize().isEmpty())) {
      return Optional.empty();
    }
    SortedSet<Scalar> union = new TreeSet<>(AtomsShape::compare);
    for (AffineLaw component : components) {
      Optional<List<Scalar>> listed = component.points();
      if (listed.isEmpty()) {
        return Optional.empty();
      }
      union.addAll(listed.get());
    }
    return Optional.of(List.copyOf(union));
  }
}
