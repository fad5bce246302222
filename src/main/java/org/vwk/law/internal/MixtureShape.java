package org.vwk.law.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.internal.Assuming;
import org.vwk.arithmetic.internal.NumberLists;
import org.vwk.law.internal.density.Truncation;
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
    return MixingWeights.average(weights, components.stream().map(AffineLaw::mean).toList());
  }

  @Override
  public Scalar variance() {
    Scalar mean = mean();
    List<Scalar> spreads = new ArrayList<>();
    for (AffineLaw component : components) {
      Scalar distance = component.mean().subtract(mean);
      spreads.add(component.variance().add(distance.multiply(distance)));
    }
    return MixingWeights.average(weights, spreads);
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
    List<T> sums = NumberLists.zeros(field, order + 1);
    List<T> shares = MixingWeights.in(field, weights);
    for (int i = 0; i < components.size(); i++) {
      List<T> moments = components.get(i).image(scale, shift).moments(field, order);
      NumberLists.addMultiple(field, sums, shares.get(i), moments);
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

  @Override
  public <T> List<T> masses(Arithmetic<T> field) {
    SortedMap<Scalar, T> masses = new TreeMap<>(Scalars::compare);
    for (int i = 0; i < components.size(); i++) {
      T share = weights.get(i).in(field);
      List<Scalar> own = components.get(i).points().orElseThrow();
      List<T> ownMasses = components.get(i).masses(field);
      for (int j = 0; j < own.size(); j++) {
        masses.merge(own.get(j), field.multiply(share, ownMasses.get(j)), field::add);
      }
    }
    return List.copyOf(masses.values());
  }

  @Override
  public Support support() {
    List<Support> all = components.stream().map(AffineLaw::support).toList();
    if (hasSymbols() || all.stream().anyMatch(each -> each.kind() == Support.Kind.UNKNOWN)) {
      return Support.UNKNOWN;
    }
    Comparator<Scalar> ascending = Scalars::compare;
    return new Support(
        Support.Kind.MIXED,
        least(all, Support::lower, ascending),
        least(all, Support::upper, ascending.reversed()));
  }

  private static Optional<Scalar> least(
      List<Support> all, Function<Support, Optional<Scalar>> end, Comparator<Scalar> order) {
    List<Scalar> ends = all.stream().flatMap(each -> end.apply(each).stream()).toList();
    return ends.size() < all.size() ? Optional.empty() : ends.stream().min(order);
  }

  @Override
  public Optional<MixtureShape> parts() {
    return Optional.of(this);
  }

  @Override
  public Scalar densityAt(Scalar x) {
    if (components.stream().map(AffineLaw::isDiscrete).distinct().count() > 1) {
      throw new RefusedException(
          "this mixture has both masses and a density, so neither describes it");
    }
    return MixingWeights.average(
        weights, components.stream().map(part -> part.density(x)).toList());
  }

  @Override
  public <T> UnaryOperator<T> densityIn(Arithmetic<T> field) {
    List<T> shares = MixingWeights.in(field, weights);
    List<UnaryOperator<T>> densities =
        components.stream().map(part -> anywhere(field, part)).toList();
    return x -> field.dot(shares, densities.stream().map(each -> each.apply(x)).toList());
  }

  private static <T> UnaryOperator<T> anywhere(Arithmetic<T> field, AffineLaw part) {
    UnaryOperator<T> inside = part.density(field);
    Optional<T> lower = part.support().lower().map(end -> end.in(field));
    Optional<T> upper = part.support().upper().map(end -> end.in(field));
    return x ->
        lower.filter(end -> field.signum(field.subtract(x, end)) < 0).isPresent()
                || upper.filter(end -> field.signum(field.subtract(x, end)) > 0).isPresent()
            ? field.zero()
            : inside.apply(x);
  }

  @Override
  public Optional<Truncation> truncated(Support range) {
    List<Scalar> shares = new ArrayList<>();
    List<AffineLaw> kept = new ArrayList<>();
    for (int i = 0; i < components.size(); i++) {
      Optional<Truncation> part = Truncation.of(components.get(i), range);
      if (part.isPresent()) {
        shares.add(weights.get(i).multiply(part.get().probability()));
        kept.add(part.get().law());
      }
    }
    if (kept.isEmpty()) {
      return Optional.empty();
    }
    AffineLaw law =
        kept.size() == 1
            ? kept.get(0)
            : new AffineLaw(new MixtureShape(MixingWeights.normalized(shares), kept));
    return Optional.of(new Truncation(law, MixingWeights.sum(shares)));
  }

  @Override
  public <T> void assume(Assuming<T> field) {
    MixingWeights.in(field, weights);
  }

  boolean hasSymbols() {
    return weights.stream().anyMatch(Scalar::isSymbolic)
        || components.stream().anyMatch(AffineLaw::hasSymbols);
  }

  private static Optional<List<Scalar>> union(List<AffineLaw> components) {
    if (components.stream().anyMatch(component -> component.supportSize().isEmpty())) {
      return Optional.empty();
    }
    SortedSet<Scalar> union = new TreeSet<>(Scalars::compare);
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
