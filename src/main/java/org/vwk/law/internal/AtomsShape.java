package org.vwk.law.internal;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.internal.Assuming;
import org.vwk.arithmetic.internal.Floating;
import org.vwk.arithmetic.internal.Integers;
import org.vwk.arithmetic.internal.Interruption;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.law.internal.density.Truncation;
import org.vwk.syntax.Scalar;

/** Finitely many distinct points with positive weights: a discrete law, or a sample. */
public sealed class AtomsShape implements ShapeByMoments permits SampleShape {
  private final List<Scalar> atoms;
  private final List<Scalar> weights;
  private final boolean symbolic;
  private final Scalar mean;

  /** Equal points are merged, and those of weight zero are dropped. */
  public AtomsShape(List<Scalar> points, List<Scalar> pointWeights) {
    symbolic = points.stream().anyMatch(Scalar::isSymbolic);
    Map<Scalar, Scalar> merged = symbolic ? new LinkedHashMap<>() : new TreeMap<>(Scalars::compare);
    for (int i = 0; i < points.size(); i++) {
      if (!pointWeights.get(i).equals(Scalar.ZERO)) {
        merged.merge(points.get(i), pointWeights.get(i), Scalar::add);
      }
    }
    atoms = List.copyOf(merged.keySet());
    weights = List.copyOf(merged.values());
    mean = MixingWeights.average(weights, atoms);
  }

  /** For ascending numbers. */
  AtomsShape(List<Scalar> atoms, List<Scalar> weights, Scalar mean) {
    this.atoms = atoms;
    this.weights = weights;
    this.symbolic = false;
    this.mean = mean;
  }

  /** The points, ascending unless one is symbolic. */
  public List<Scalar> atoms() {
    return atoms;
  }

  public List<Scalar> weights() {
    return weights;
  }

  @Override
  public Scalar moment(int order) {
    return order == 1 ? mean : MixingWeights.average(weights, Lists.map(atoms, x -> x.multiply(x)));
  }

  @Override
  public long supportSize() {
    return atoms.size();
  }

  @Override
  public Optional<List<Scalar>> points() {
    return symbolic ? Optional.empty() : Optional.of(atoms);
  }

  @Override
  public <T> List<T> masses(Arithmetic<T> field) {
    return weights.stream().map(weight -> weight.in(field)).toList();
  }

  @Override
  public Scalar densityAt(Scalar x) {
    if (symbolic || x.isSymbolic()) {
      throw new RefusedException("a discrete law has its masses at numbers, not at symbols");
    }
    int index = Collections.binarySearch(atoms, x, Scalars::compare);
    return index < 0 ? Scalar.ZERO : weights.get(index);
  }

  @Override
  public <T> void assume(Assuming<T> field) {
    if (weights.stream().anyMatch(Scalar::isSymbolic)) {
      MixingWeights.in(field, weights);
    }
  }

  @Override
  public Optional<Truncation> truncated(Support range) {
    List<Integer> kept = Arrays.stream(indicesIn(range)).boxed().toList();
    List<Scalar> shares = kept.stream().map(weights::get).toList();
    if (kept.isEmpty()) {
      return Optional.empty();
    }
    Shape part = new AtomsShape(Lists.map(kept, atoms::get), MixingWeights.normalized(shares));
    return Optional.of(new Truncation(new AffineLaw(part), MixingWeights.sum(shares)));
  }

  final int[] indicesIn(Support range) {
    if (symbolic || range.hasSymbols()) {
      throw Truncation.needsNumbers();
    }
    return IntStream.range(0, atoms.size()).filter(i -> range.spans(atoms.get(i))).toArray();
  }

  @Override
  public Support support() {
    return new Support(
        Support.Kind.POINTS,
        points().map(all -> all.get(0)),
        points().map(all -> all.get(all.size() - 1)));
  }

  @Override
  public <T> Optional<Discretized<T>> discretized(Floating<T> field, int order) {
    return Optional.of(new Discretized<>(images(field, Scalar.ONE, mean.negate()), masses(field)));
  }

  /** The points of scale · X + shift, formed before they are rounded. */
  <T> List<T> images(Floating<T> field, Scalar scale, Scalar shift) {
    return atoms.stream().map(x -> x.multiply(scale).add(shift).in(field)).toList();
  }

  @Override
  public Optional<Draw> sampler(Scalar scale, Scalar shift) {
    double[] images =
        atoms.stream().mapToDouble(x -> Scalars.toDouble(x.multiply(scale).add(shift))).toArray();
    ToIntFunction<Variates> index = Draw.index(weights.stream().mapToDouble(Scalars::toDouble));
    return Optional.of(random -> images[index.applyAsInt(random)]);
  }

  @Override
  public <T> List<T> moments(Arithmetic<T> field, Scalar scale, Scalar shift, int order) {
    return field instanceof Floating<T> floating
        ? MomentTransforms.powerSums(field, images(floating, scale, shift), masses(field), order)
        : ShapeByMoments.super.moments(field, scale, shift, order);
  }

  @Override
  public <T> List<T> rawMoments(Arithmetic<T> field, int order) {
    List<Rational> points = atoms.stream().flatMap(x -> x.asRational().stream()).toList();
    List<Rational> masses = weights.stream().flatMap(w -> w.asRational().stream()).toList();
    if (points.size() < atoms.size() || masses.size() < atoms.size()) {
      List<T> values = Lists.map(atoms, x -> x.in(field));
      return MomentTransforms.powerSums(field, values, MixingWeights.in(field, weights), order);
    }
    BigInteger unit = Integers.commonDenominator(points);
    List<BigInteger> counts =
        List.of(Integers.numerators(masses, Integers.commonDenominator(masses)));
    List<BigInteger> values = List.of(Integers.numerators(points, unit));
    return Lists.map(integerPowerSums(values, unit, counts, order), field::of);
  }

  /** The moments of values/unit. Whole numbers spare a long sample a gcd for each term. */
  static List<Rational> integerPowerSums(
      List<BigInteger> values, BigInteger unit, List<BigInteger> counts, int order) {
    BigInteger[] sums = new BigInteger[order + 1];
    Arrays.fill(sums, BigInteger.ZERO);
    for (int i = 0; i < values.size(); i++) {
      Interruption.check();
      BigInteger value = values.get(i);
      BigInteger term = counts.get(i);
      for (int k = 0; k <= order; k++) {
        sums[k] = sums[k].add(term);
        term = term.multiply(value);
      }
    }
    return Lists.tabulate(order + 1, k -> Rational.of(sums[k], sums[0].multiply(unit.pow(k))));
  }
}
