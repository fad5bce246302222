package org.vwk.law.internal.named;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.internal.NumberLists;
import org.vwk.law.Family;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.ClosedForm;
import org.vwk.law.internal.Draw;
import org.vwk.law.internal.Scalars;
import org.vwk.law.internal.Shape;
import org.vwk.law.internal.Support;
import org.vwk.law.internal.density.Density;
import org.vwk.law.internal.named.Parameter.Role;
import org.vwk.syntax.Scalar;

/** The beta law on [0, 1]. The uniform law is beta(1, 1), under the name of Legendre. */
record BetaShape(Scalar a, Scalar b, Family named) implements Shape {
  BetaShape(Scalar a, Scalar b) {
    this(a, b, Family.JACOBI);
  }

  static NamedLaw uniform() {
    return NamedLaw.called("uniform", Role.LOCATION.named("lower"), Role.LOCATION.named("upper"))
        .above("upper", "lower")
        .cases(BetaShape::interval)
        .examples("-1, 1", "0, 1", "2, 5", "1000, 1001")
        .invalid("1, 1", "2, 1")
        .knownAs("u")
        .is(
            a ->
                new AffineLaw(
                    new BetaShape(Scalar.ONE, Scalar.ONE, Family.LEGENDRE),
                    a.get(1).subtract(a.get(0)),
                    a.get(0)));
  }

  static NamedLaw beta() {
    return NamedLaw.called("beta", Role.SHAPE.named("a"), Role.SHAPE.named("b"))
        .examples("2, 3", "2, 1", "1/2, 1/2", "3/2, 1/2", "1/4, 3/4", "10000, 90000")
        .invalid("0, 1", "2, -1/2")
        .is(a -> new AffineLaw(new BetaShape(a.get(0), a.get(1))));
  }

  private static List<Scalar> interval(Choices choices) {
    if (choices.below(3) == 0) {
      return List.of(Scalar.of(-1), Scalar.ONE);
    }
    Scalar lower = choices.of(Role.LOCATION);
    return List.of(lower, lower.add(choices.of(Role.SCALE)));
  }

  @Override
  public Optional<Family> family() {
    return Optional.of(named);
  }

  @Override
  public Scalar mean() {
    return a.divide(a.add(b));
  }

  @Override
  public Scalar variance() {
    Scalar s = a.add(b);
    return a.multiply(b).divide(s.multiply(s).multiply(s.add(Scalar.ONE)));
  }

  @Override
  public <T> List<T> rawMoments(Arithmetic<T> field, int order) {
    return NumberLists.runningProducts(field, order, momentRatio(field));
  }

  <T> IntFunction<T> momentRatio(Arithmetic<T> field) {
    T first = a.in(field);
    T s = a.add(b).in(field);
    return k -> field.divide(plus(field, first, k), plus(field, s, k));
  }

  @Override
  public <T> Optional<ClosedForm<T>> closedForm(Arithmetic<T> field) {
    return Optional.of(new ClosedForm<>(offset(field), beta(field)));
  }

  /** With s = a + b, α_k − α_0 = 2k(k+s−1)(b−a) / (s(2k+s−2)(2k+s)). */
  <T> IntFunction<T> offset(Arithmetic<T> field) {
    if (a.equals(b)) {
      return k -> field.zero();
    }
    T s = a.add(b).in(field);
    T skew = b.subtract(a).divide(a.add(b)).in(field);
    return k ->
        field.multiply(
            field.multiply(skew, field.divide(field.of(2L * k), plus(field, s, 2 * k))),
            field.divide(plus(field, s, k - 1), plus(field, s, 2 * k - 2)));
  }

  /**
   * β_k = k(k+a−1)(k+b−1)(k+s−2) / ((2k+s−1)(2k+s−2)²(2k+s−3)). At k = 1 the last factors cancel,
   * and must, for they are 0/0 where s = 1.
   */
  <T> IntFunction<T> beta(Arithmetic<T> field) {
    T first = a.in(field);
    T second = b.in(field);
    T s = a.add(b).in(field);
    return k -> {
      T middle = plus(field, s, 2 * k - 2);
      T ends =
          field.multiply(
              field.divide(plus(field, first, k - 1), middle),
              field.divide(plus(field, second, k - 1), middle));
      T value = field.multiply(ends, field.divide(field.of(k), plus(field, s, 2 * k - 1)));
      return k == 1
          ? value
          : field.multiply(value, field.divide(plus(field, s, k - 2), plus(field, s, 2 * k - 3)));
    };
  }

  /** Of P_k^(b−1, a−1)(2x − 1), whose leading coefficient is (k+s−1)_k/k!. */
  @Override
  public <T> IntFunction<T> leadingRatio(Arithmetic<T> field) {
    T s = a.add(b).in(field);
    return k ->
        k == 0
            ? s
            : field.divide(
                field.multiply(plus(field, s, 2 * k - 1), plus(field, s, 2 * k)),
                field.multiply(plus(field, s, k - 1), field.of(k + 1L)));
  }

  private static <T> T plus(Arithmetic<T> field, T value, int integer) {
    return field.add(value, field.of(integer));
  }

  @Override
  public Support support() {
    return Support.between(Scalar.ZERO, Scalar.ONE);
  }

  @Override
  public Optional<Draw> draw() {
    double first = Scalars.toDouble(a);
    double second = Scalars.toDouble(b);
    return Optional.of(random -> random.beta(first, second));
  }

  @Override
  public Optional<Density> density() {
    return Optional.of(
        Density.of(
            "x^(a - 1)*(1 - x)^(b - 1)", Map.of("a", a, "b", b), support(), Scalars.beta(a, b)));
  }

  @Override
  public List<Scalar> usualMasses(Scalar scale) {
    return Stream.of(Scalars.TWO, scale)
        .map(width -> Scalars.beta(a, b).multiply(width.power(a.add(b).subtract(Scalar.ONE))))
        .toList();
  }

  @Override
  public Optional<List<Scalar>> pearson() {
    return Optional.of(List.of(a, b));
  }
}
