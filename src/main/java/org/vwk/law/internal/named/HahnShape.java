package org.vwk.law.internal.named;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.RefusedException;
import org.vwk.law.Family;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.ClosedForm;
import org.vwk.law.internal.Draw;
import org.vwk.law.internal.Scalars;
import org.vwk.law.internal.Variates;
import org.vwk.law.internal.named.Parameter.Role;
import org.vwk.syntax.Scalar;

/**
 * The beta-binomial law of n trials. With a = −successes and b = −failures it is the hypergeometric
 * law of n draws, whose points need not start at 0 nor end at n.
 */
record HahnShape(Scalar n, Scalar a, Scalar b) implements LatticeShape {
  private static final int MAX_TABLE = 4_000_000;
  private static final double NEGLIGIBLE_MASS = 1e-20;

  static NamedLaw betaBinomial() {
    return NamedLaw.called(
            "betabinomial", Role.COUNT.named("n"), Role.SHAPE.named("a"), Role.SHAPE.named("b"))
        .examples("10, 2, 3", "24, 1/2, 1/2", "20, 1, 1")
        .invalid("5, -1, 2")
        .knownAs("betabinom")
        .is(a -> new AffineLaw(new HahnShape(a.get(0), a.get(1), a.get(2))));
  }

  static NamedLaw hypergeometric() {
    return NamedLaw.called(
            "hypergeometric",
            Role.SIZE.named("population"),
            Role.SIZE.named("successes"),
            Role.SIZE.named("draws"))
        .above("population", "successes", "draws")
        .cases(HahnShape::urn)
        .examples("20, 7, 12", "10, 7, 6", "100, 40, 25")
        .invalid("5, 7, 2")
        .knownAs("hypergeom")
        .is(a -> ofUrn(a.get(0), a.get(1), a.get(2)));
  }

  private static AffineLaw ofUrn(Scalar population, Scalar successes, Scalar draws) {
    return new AffineLaw(new HahnShape(draws, successes.negate(), successes.subtract(population)))
        .withDegreesUpTo(
            successes, draws, population.subtract(successes), population.subtract(draws));
  }

  private static List<Scalar> urn(Choices choices) {
    int population = List.of(2, 5, 10, 20, 50, 200).get(choices.below(6));
    return List.of(
        Scalar.of(population),
        Scalar.of(1L + choices.below(population - 1)),
        Scalar.of(1L + choices.below(population - 1)));
  }

  @Override
  public Optional<Family> family() {
    return Optional.of(Family.HAHN);
  }

  @Override
  public Scalar mean() {
    return n.multiply(continuous().mean());
  }

  @Override
  public Scalar variance() {
    return n.multiply(n.add(a).add(b)).multiply(continuous().variance());
  }

  @Override
  public Scalar firstPoint() {
    Scalar forced = n.add(b);
    return isNegative(b) && forced.signum().orElse(0) > 0 ? forced : Scalar.ZERO;
  }

  @Override
  public long lastFactorialMoment() {
    return Math.min(LatticeShape.countUpTo(n), countIfNegative(a)) - 1;
  }

  @Override
  public long supportSize() {
    long drawn = Math.min(LatticeShape.countUpTo(n), countIfNegative(n.add(a).add(b)));
    return Math.min(drawn, Math.min(countIfNegative(a), countIfNegative(b)));
  }

  @Override
  public <T> IntFunction<T> factorialMomentRatio(Arithmetic<T> field) {
    T trials = n.in(field);
    IntFunction<T> ratio = continuous().momentRatio(field);
    return k -> field.multiply(field.subtract(trials, field.of(k)), ratio.apply(k));
  }

  /** With s = a + b: the beta law's α_k − α_0 times n + s/2, and its β_k times (n−k+1)(n+k+s−1). */
  @Override
  public <T> Optional<ClosedForm<T>> closedForm(Arithmetic<T> field) {
    T trials = n.in(field);
    T total = n.add(a).add(b).in(field);
    T stretch = n.add(a.add(b).divide(Scalar.of(2))).in(field);
    IntFunction<T> offset = continuous().offset(field);
    IntFunction<T> beta = continuous().beta(field);
    return Optional.of(
        new ClosedForm<>(
            k -> field.multiply(stretch, offset.apply(k)),
            k ->
                field.multiply(
                    field.multiply(beta.apply(k), field.add(trials, field.of(1L - k))),
                    field.add(total, field.of(k - 1L)))));
  }

  /** Of Q_k(x; a−1, b−1, n), whose leading coefficient is (k+s−1)_k/((a)_k (−n)_k). */
  @Override
  public <T> IntFunction<T> leadingRatio(Arithmetic<T> field) {
    T trials = n.in(field);
    T first = a.in(field);
    IntFunction<T> jacobi = continuous().leadingRatio(field);
    return k ->
        field.divide(
            field.multiply(jacobi.apply(k), field.of(k + 1L)),
            field.multiply(field.add(first, field.of(k)), field.subtract(field.of(k), trials)));
  }

  private BetaShape continuous() {
    return new BetaShape(a, b);
  }

  private static long countIfNegative(Scalar value) {
    return isNegative(value) ? LatticeShape.countUpTo(value.negate()) : UNBOUNDED;
  }

  private static boolean isNegative(Scalar value) {
    return value.signum().orElse(0) < 0;
  }

  @Override
  public Optional<Scalar> lastPoint() {
    boolean fewSuccesses = isNegative(a) && isNegative(n.add(a).negate());
    return Optional.of(fewSuccesses ? a.negate() : n);
  }

  @Override
  public Scalar massRatio(Scalar k) {
    Scalar next = k.add(Scalar.ONE);
    return n.subtract(k).divide(next).multiply(a.add(k).divide(b.add(n).subtract(next)));
  }

  @Override
  public Draw counter() {
    double trials = LatticeShape.count(n);
    double first = Scalars.toDouble(a);
    double second = Scalars.toDouble(b);
    return first > 0
        ? random -> random.binomial(trials, random.beta(first, second))
        : hypergeometric(trials, LatticeShape.count(a.negate()), LatticeShape.count(b.negate()));
  }

  /** From a table of the masses, outward from the mode until they vanish. */
  private static Draw hypergeometric(double draws, double good, double bad) {
    DoubleUnaryOperator ratio = k -> (good - k) / (k + 1) * (draws - k) / (bad - draws + k + 1);
    double lowest = Math.max(draws - bad, 0);
    double highest = Math.min(draws, good);
    double mode =
        Math.max(
            lowest, Math.min(Math.floor((draws + 1) * (good + 1) / (good + bad + 2)), highest));
    double first = mode;
    double mass = 1;
    while (first > lowest && mass > NEGLIGIBLE_MASS) {
      if (mode - first > MAX_TABLE) {
        throw new RefusedException(
            "this hypergeometric law is too wide to sample; use the binomial or the normal law");
      }
      first--;
      mass /= ratio.applyAsDouble(first);
    }
    DoubleStream.Builder masses = DoubleStream.builder();
    for (double k = first; k <= highest && (k <= mode || mass > NEGLIGIBLE_MASS); k++) {
      masses.add(mass);
      mass *= ratio.applyAsDouble(k);
    }
    double start = first;
    ToIntFunction<Variates> index = Draw.index(masses.build());
    return random -> start + index.applyAsInt(random);
  }

  @Override
  public Scalar mass(Scalar k) {
    Scalar rest = n.subtract(k);
    if (isNegative(a)) {
      return Scalars.choose(a.negate(), k)
          .multiply(Scalars.choose(b.negate(), rest))
          .divide(Scalars.choose(a.add(b).negate(), n));
    }
    return Scalars.choose(n, k)
        .multiply(Scalars.rising(a, k))
        .multiply(Scalars.rising(b, rest))
        .divide(Scalars.rising(a.add(b), n));
  }
}
