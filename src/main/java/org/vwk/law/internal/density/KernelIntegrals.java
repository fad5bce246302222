package org.vwk.law.internal.density;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.NoExactAnswerException;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.internal.Assuming;
import org.vwk.arithmetic.internal.Enclosure;
import org.vwk.arithmetic.internal.Enclosures;
import org.vwk.arithmetic.internal.Inexact;
import org.vwk.arithmetic.internal.Interruption;
import org.vwk.arithmetic.internal.special.Functions;
import org.vwk.law.internal.MomentTransforms;
import org.vwk.law.internal.Scalars;
import org.vwk.law.internal.Support;
import org.vwk.syntax.Scalar;

/**
 * The integrals of x^k times a {@link Kernel} over a segment. Below, r is its power, b its rate and
 * s its index, and J_j is the integral of x^(r + j) log(x)^m exp(−b x^s).
 *
 * @param mirrored whether kernel and range are the mirror images of the segment's
 * @param anySign whether the kernel is the segment's formula at a negative x too
 */
record KernelIntegrals(Kernel kernel, Support range, boolean mirrored, boolean anySign) {
  private static final int LONGEST_STEP = 64;
  private static final int NEGLIGIBLE_BITS = 28;

  static Optional<KernelIntegrals> of(Density.Piece segment) {
    Support range = segment.range();
    boolean negative = range.upper().filter(end -> end.signum().orElse(1) <= 0).isPresent();
    Support positive = negative ? range.image(Scalar.of(-1), Scalar.ZERO) : range;
    boolean oneSided = positive.lower().filter(end -> end.signum().orElse(1) >= 0).isPresent();
    Formula f = negative ? segment.formula().mirrored() : segment.formula();
    boolean real = f.all().noneMatch(Formula::needsPositiveOperand);
    return Kernel.of(f)
        .map(
            kernel ->
                new KernelIntegrals(kernel, positive, negative, real && kernel.isPolynomial()))
        .filter(it -> oneSided || (it.anySign && positive.lower().isPresent()));
  }

  private Scalar lower() {
    return range.lower().orElseThrow();
  }

  /** r + j + 1. */
  private Scalar exponent(int j) {
    return kernel.power().add(Scalar.of(j + 1L));
  }

  private boolean isWholeHalfLine() {
    return lower().equals(Scalar.ZERO) && range.upper().isEmpty();
  }

  /** A polynomial times exp(−bx) on a half-line, whose moments are rational. */
  private boolean isShiftedGamma() {
    double power = Scalars.wholeOr(kernel.power(), -1);
    return range.upper().isEmpty()
        && kernel.index().equals(Scalar.ONE)
        && power >= 0
        && power < 1000;
  }

  /** A factor of every integral, which is left out of them so that their ratios can be exact. */
  Scalar unit() {
    return factor().multiply(plainUnit());
  }

  /** A constant such as 1/sqrt(2π) in front. */
  private Scalar factor() {
    Scalar first = kernel.polynomial().get(0);
    return (kernel.polynomial().size() == 1 && first.asSurd().isEmpty() && !first.isSymbolic())
        ? first
        : Scalar.ONE;
  }

  private Scalar plainUnit() {
    if (!kernel.decays()) {
      return Scalars.isWhole(kernel.power())
          ? Scalar.ONE
          : range.upper().orElse(lower()).power(exponent(0));
    }
    Scalar a = exponent(0).divide(kernel.index());
    if (isWholeHalfLine()) {
      return a.gamma().multiply(kernel.rate().power(a.negate())).divide(kernel.index());
    }
    return isShiftedGamma() ? kernel.rate().multiply(lower()).negate().exp() : Scalar.ONE;
  }

  /** What must be positive, for the closed forms to be the integrals to that order. */
  private List<Scalar> convergence(int order) {
    List<Scalar> positive = new ArrayList<>();
    if (kernel.decays()) {
      positive.add(kernel.rate());
    } else if (range.upper().isEmpty()) {
      positive.add(exponent(order + kernel.polynomial().size() - 1).negate());
    }
    if (lower().equals(Scalar.ZERO)) {
      positive.add(exponent(0));
    } else if (!anySign) {
      positive.add(lower());
    }
    return positive;
  }

  /** What symbols must satisfy, for the density to be one and to have moments to that order. */
  <T> void assume(Assuming<T> field, int order) {
    field.assumePositive(convergence(order).stream().map(x -> x.in(field)).toList());
    field.assumeNonNegative(signs().stream().map(x -> x.in(field)).toList());
  }

  /** Numbers whose not being negative shows that the kernel is not. */
  private List<Scalar> signs() {
    List<Scalar> signs = new ArrayList<>();
    Formula p = Polynomials.formula(kernel.polynomial());
    Scalar width = range.width().orElse(Scalar.ONE);
    if (!p.isPlainlyNonNegative(false)) {
      List<Scalar> moved = Polynomials.of(p.after(Formula.line(lower(), width))).orElseThrow();
      signs.addAll(range.upper().isPresent() ? Polynomials.bernstein(moved) : moved);
    }
    if (!Scalars.isEven(kernel.power())) {
      signs.add(lower());
    }
    if (kernel.logs() % 2 == 1) {
      signs.add(lower().subtract(Scalar.ONE));
    }
    return signs;
  }

  /** The integral of x^k times the segment's formula, over the unit, for k up to the order. */
  <T> IntFunction<T> in(Arithmetic<T> field, int order) {
    // Bounds in doubles do not prove every divergence: not that of x^(1e-30 - 1) at infinity.
    if (convergence(order).stream().anyMatch(x -> x.signum().orElse(1) <= 0)) {
      throw new RefusedException(
          "the moment of order " + order + " does not exist: its integral diverges");
    }
    List<Scalar> p = factor().equals(Scalar.ONE) ? kernel.polynomial() : List.of(Scalar.ONE);
    IntFunction<T> plain = plain(field, order + p.size());
    List<T> coefficients = p.stream().map(c -> c.in(field)).toList();
    return k -> {
      Interruption.check();
      T sum = field.zero();
      for (int j = 0; j < p.size(); j++) {
        if (!p.get(j).equals(Scalar.ZERO)) {
          sum = field.add(sum, field.multiply(coefficients.get(j), plain.apply(k + j)));
        }
      }
      return mirrored && k % 2 == 1 ? field.negate(sum) : sum;
    };
  }

  private <T> IntFunction<T> plain(Arithmetic<T> field, int count) {
    if (!kernel.decays()) {
      List<T> above = antiderivatives(field, range.upper(), count);
      List<T> below = antiderivatives(field, range.lower(), count);
      return j -> field.subtract(above.get(j), below.get(j));
    }
    if (isWholeHalfLine()) {
      IntFunction<T> ratios =
          MomentTransforms.gammaRatios(field, exponent(0).divide(kernel.index()), kernel.index());
      return j ->
          field.multiply(
              ratios.apply(j), kernel.rate().power(Scalar.of(-j).divide(kernel.index())).in(field));
    }
    if (isShiftedGamma()) {
      return shiftedGamma(field, count)::get;
    }
    if (field instanceof Inexact<T> inexact) {
      return Accurate.in(inexact, balls -> incompleteGamma(balls, count))::get;
    }
    throw new NoExactAnswerException("the moments need the incomplete gamma function");
  }

  /** With q = r + j + 1: x^q A_m, where A_i = (log(x)^i − i A_(i−1))/q; it vanishes at 0 and ∞. */
  private <T> List<T> antiderivatives(Arithmetic<T> field, Optional<Scalar> end, int count) {
    if (end.filter(x -> !x.equals(Scalar.ZERO)).isEmpty()) {
      return Collections.nCopies(count, field.zero());
    }
    Scalar x = end.get();
    Scalar pivot = Scalars.isWhole(kernel.power()) ? Scalar.ONE : range.upper().orElse(lower());
    T power = x.equals(pivot) ? field.one() : x.divide(pivot).power(exponent(0)).in(field);
    T step = x.in(field);
    T log = kernel.logs() == 0 ? field.zero() : x.log().in(field);
    List<T> values = new ArrayList<>();
    for (int j = 0; j < count; j++, power = field.multiply(power, step)) {
      T sum = field.zero();
      if (exponent(j).equals(Scalar.ZERO)) {
        sum =
            field.divide(
                field.pow(x.log().in(field), kernel.logs() + 1), field.of(kernel.logs() + 1L));
      } else {
        for (int i = 0; i <= kernel.logs(); i++) {
          sum =
              field.divide(
                  field.subtract(field.pow(log, i), field.multiply(field.of(i), sum)),
                  exponent(j).in(field));
        }
      }
      values.add(field.multiply(power, sum));
    }
    return values;
  }

  /** By parts, the integral of x^n is (a^n + n times that of x^(n−1))/b, for the lower end a. */
  private <T> List<T> shiftedGamma(Arithmetic<T> field, int count) {
    int first = kernel.power().asRational().orElseThrow().numerator().intValue();
    T start = lower().in(field);
    T rate = kernel.rate().in(field);
    List<T> values = new ArrayList<>();
    T power = field.one();
    for (int n = 0; n < first + count; n++, power = field.multiply(power, start)) {
      T before = n == 0 ? field.zero() : field.multiply(field.of(n), values.get(n - 1));
      values.add(field.divide(field.add(power, before), rate));
    }
    return values.subList(first, values.size());
  }

  /** bs J_(j+s) = (r + j + 1) J_j − [x^(r+j+1) exp(−b x^s)], in the direction that is stable. */
  private List<Enclosure> incompleteGamma(Enclosures balls, int count) {
    double index = Scalars.wholeOr(kernel.index(), Double.POSITIVE_INFINITY);
    int step = index <= LONGEST_STEP ? (int) index : count;
    boolean backward = exponent(0).signum().orElseThrow() > 0 && endsBeforePeak(balls, count);
    Enclosure factor = kernel.rate().multiply(kernel.index()).in(balls);
    // An upper end such as 1e300 stands for infinity, and its factor is beyond any exponent.
    boolean far =
        range
            .upper()
            .filter(end -> argument(end).in(balls).log2() > NEGLIGIBLE_BITS + 1)
            .isPresent();
    List<Enclosure> above = boundary(balls, range.upper(), far, count);
    List<Enclosure> below = boundary(balls, range.lower(), false, count);
    Enclosure[] values = new Enclosure[count];
    for (int i = 0; i < count; i++) {
      int j = backward ? count - 1 - i : i;
      int low = backward ? j : j - step;
      if (i < step) {
        values[j] = direct(balls, j);
      } else {
        Enclosure bracket = balls.subtract(above.get(low), below.get(low));
        Enclosure q = exponent(low).in(balls);
        values[j] =
            backward
                ? balls.divide(balls.add(balls.multiply(factor, values[j + step]), bracket), q)
                : balls.divide(balls.subtract(balls.multiply(q, values[low]), bracket), factor);
      }
    }
    return List.of(values);
  }

  private boolean endsBeforePeak(Enclosures balls, int j) {
    Enclosure peak = exponent(j).divide(kernel.index()).in(balls);
    return range
        .upper()
        .filter(end -> argument(end).in(balls).compareMidpoint(peak) < 0)
        .isPresent();
  }

  /** b x^s. */
  private Scalar argument(Scalar x) {
    return Scalars.product(kernel.rate(), x.power(kernel.index()));
  }

  private List<Enclosure> boundary(Enclosures balls, Optional<Scalar> end, boolean far, int count) {
    if (end.filter(x -> !x.equals(Scalar.ZERO)).isEmpty()) {
      return Collections.nCopies(count, balls.zero());
    }
    Scalar x = end.get();
    Enclosure decay =
        far ? Enclosure.error(-(1L << NEGLIGIBLE_BITS)) : argument(x).negate().exp().in(balls);
    Enclosure first = balls.multiply(x.power(exponent(0)).in(balls), decay);
    Enclosure step = x.in(balls);
    return Stream.iterate(first, value -> balls.multiply(value, step)).limit(count).toList();
  }

  private Enclosure direct(Enclosures balls, int j) {
    Scalar exact = exponent(j).divide(kernel.index());
    Enclosure a = exact.in(balls);
    boolean fromZero =
        range.upper().isPresent() && (lower().equals(Scalar.ZERO) || endsBeforePeak(balls, j));
    Function<Scalar, Enclosure> integral =
        x ->
            fromZero
                ? Functions.lowerGamma(balls, a, argument(x).in(balls))
                : Functions.upperGamma(balls, a, argument(x).in(balls)).negate();
    Enclosure start =
        fromZero && lower().equals(Scalar.ZERO) ? balls.zero() : integral.apply(lower());
    Enclosure difference = balls.subtract(range.upper().map(integral).orElse(balls.zero()), start);
    return balls.multiply(
        difference, kernel.rate().power(exact.negate()).divide(kernel.index()).in(balls));
  }
}
