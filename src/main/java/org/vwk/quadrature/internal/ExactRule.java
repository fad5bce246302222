package org.vwk.quadrature.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Arithmetics;
import org.vwk.arithmetic.NoExactAnswerException;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.Surd;
import org.vwk.arithmetic.internal.CoefficientLists;
import org.vwk.arithmetic.internal.Integers;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.arithmetic.internal.NumberLists;
import org.vwk.basis.internal.ScaledRecurrence;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.RecurrenceTerms;

/**
 * A Gauss rule in square roots, where the nodes (or, in a symmetric rule, their squared distances
 * from the mean) are roots of rational quadratics. Enclosures suggest them; substitution proves it.
 */
final class ExactRule {
  private static final int MAX_SEARCHED = 12;
  private static final int MAX_SEARCHED_ON_FULL_SUPPORT = 60;
  private static final Surd HALF = Surd.of(Rational.of(1, 2));

  private static final Arithmetic<Surd> FIELD = Arithmetics.exact();

  /** A matrix whose exact terms are at hand. */
  private record Given(AffineLaw law, RecurrenceTerms<Surd> exact) implements JacobiMatrix {
    @Override
    public int size() {
      return exact.offsets().size();
    }

    @Override
    public <T> RecurrenceTerms<T> terms(Arithmetic<T> field) {
      return new RecurrenceTerms<>(
          field.of(exact.mean()),
          Lists.map(exact.offsets(), field::of),
          Lists.map(exact.beta(), field::of));
    }
  }

  private ExactRule() {}

  /** Throws {@link NoExactAnswerException} where there is none of this kind. */
  static Rule<Surd> of(JacobiMatrix matrix) {
    AffineLaw law = matrix.law();
    int size = matrix.size();
    boolean full = law.supportSize().orElse(0) == size;
    if (size > (full ? MAX_SEARCHED_ON_FULL_SUPPORT : MAX_SEARCHED)) {
      throw noFormula(size);
    }
    Surd scale = law.scale().in(FIELD);
    RecurrenceTerms<Surd> terms = matrix.terms(FIELD);
    // Without the law's scale, which may be a root, the recurrence is usually rational.
    RecurrenceTerms<Surd> unscaled = terms.affine(FIELD, Surd.ONE.divide(scale), Surd.ZERO);
    List<Surd> roots = new ArrayList<>(roots(law, unscaled));
    roots.sort(scale.signum() > 0 ? Comparator.naturalOrder() : Comparator.reverseOrder());
    return new Rule<>(
        roots.stream().map(root -> terms.mean().add(scale.multiply(root))).toList(),
        roots.stream().map(root -> weightAt(unscaled, root)).toList());
  }

  /** The monic π_n, by ascending powers of x − mean. It does not depend on β_n. */
  static List<Surd> polynomial(RecurrenceTerms<Surd> terms) {
    List<Surd> beta = Lists.concat(terms.beta(), List.of(Surd.ONE));
    RecurrenceTerms<Surd> longer = new RecurrenceTerms<>(Surd.ZERO, terms.offsets(), beta);
    return ScaledRecurrence.monic(FIELD, longer).coefficients().get(terms.offsets().size());
  }

  /** 1/Σ ψ_k² at that distance from the mean. */
  private static Surd weightAt(RecurrenceTerms<Surd> terms, Surd centered) {
    List<Surd> values = ScaledRecurrence.monic(FIELD, terms).values(centered);
    Surd sum = Surd.ZERO;
    Surd norm = Surd.ONE;
    for (int k = 0; k < values.size(); k++) {
      norm = norm.multiply(terms.beta().get(k));
      sum = sum.add(FIELD.square(values.get(k)).divide(norm));
    }
    return Surd.ONE.divide(sum);
  }

  private static List<Surd> roots(AffineLaw law, RecurrenceTerms<Surd> terms) {
    int size = terms.offsets().size();
    if (size == 1) {
      return terms.offsets();
    }
    List<Surd> polynomial = polynomial(terms);
    IntFunction<List<Rational>> near =
        bits ->
            Lists.map(
                new MatrixRule(new Given(law, terms)).enclosed(bits).nodes(), x -> x.rational(0));
    if (!terms.offsets().stream().allMatch(Surd::isZero)) {
      return roots(polynomial, near).orElseThrow(() -> noFormula(size));
    }
    List<Surd> inSquares = Lists.tabulate(size / 2 + 1, j -> polynomial.get(2 * j + size % 2));
    IntFunction<List<Rational>> nearSquares =
        bits -> Lists.map(near.apply(bits).subList(0, size / 2), y -> y.pow(2));
    List<Surd> roots = NumberLists.zeros(FIELD, size % 2);
    for (Surd square : roots(inSquares, nearSquares).orElseThrow(() -> noFormula(size))) {
      roots.addAll(List.of(square.sqrt(), square.sqrt().negate()));
    }
    return roots;
  }

  /** Given the roots of a monic polynomial to any number of bits. */
  static Optional<List<Surd>> roots(List<Surd> monic, IntFunction<List<Rational>> near) {
    if (monic.size() <= 3) {
      return Optional.of(
          monic.size() == 2
              ? List.of(monic.get(0).negate())
              : quadratic(monic.get(1).negate(), monic.get(0)));
    }
    List<Rational> fractions = monic.stream().flatMap(c -> c.asRational().stream()).toList();
    if (fractions.size() < monic.size()) {
      return Optional.empty();
    }
    // By Gauss's lemma, this clears the denominators of every monic factor too.
    BigInteger unit = Integers.commonDenominator(fractions);
    int height = fractions.stream().mapToInt(c -> c.floor().bitLength()).max().orElseThrow();
    List<Rational> guesses = near.apply(unit.bitLength() + 2 * height + 64);
    Set<Surd> found = new TreeSet<>();
    for (Rational guess : guesses) {
      List<Surd> candidates = new ArrayList<>();
      nearMultiple(guess, unit).ifPresent(candidates::add);
      for (Rational other : candidates.isEmpty() ? guesses : List.<Rational>of()) {
        Optional<Surd> sum = nearMultiple(guess.add(other), unit);
        sum.flatMap(unused -> nearMultiple(guess.multiply(other), unit))
            .ifPresent(product -> candidates.addAll(quadratic(sum.orElseThrow(), product)));
      }
      if (candidates.isEmpty()) {
        return Optional.empty();
      }
      candidates.stream()
          .filter(x -> CoefficientLists.valueAt(FIELD, monic, x).isZero())
          .forEach(found::add);
    }
    return found.size() == guesses.size() ? Optional.of(List.copyOf(found)) : Optional.empty();
  }

  /** The multiple of 1/unit that the value agrees with to 32 bits more, if there is one. */
  private static Optional<Surd> nearMultiple(Rational value, BigInteger unit) {
    BigInteger fine = value.numerator().multiply(unit).shiftLeft(32).divide(value.denominator());
    BigInteger nearest = fine.add(BigInteger.ONE.shiftLeft(31)).shiftRight(32);
    return fine.subtract(nearest.shiftLeft(32)).bitLength() <= 1
        ? Optional.of(Surd.of(Rational.of(nearest, unit)))
        : Optional.empty();
  }

  private static List<Surd> quadratic(Surd sum, Surd product) {
    Surd middle = sum.multiply(HALF);
    Surd square = middle.multiply(middle).subtract(product);
    return square.signum() < 0
        ? List.of()
        : List.of(middle.subtract(square.sqrt()), middle.add(square.sqrt()));
  }

  private static NoExactAnswerException noFormula(int size) {
    return new NoExactAnswerException("the nodes are roots of a polynomial of degree " + size);
  }
}
