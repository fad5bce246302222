package org.vwk.arithmetic;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.internal.Enclosure;
import org.vwk.arithmetic.internal.Enclosures;
import org.vwk.arithmetic.internal.Interruption;
import org.vwk.arithmetic.internal.PrecisionLoop;
import org.vwk.arithmetic.internal.Rounding;

/**
 * An exact sum of rational multiples of square roots, such as 761/400 + 6√2/25. Immutable.
 *
 * <p>Equality, order and rounding are exact at any size. An operation whose result is no such sum
 * (a nested root), or has over 1,000 terms, throws {@link NoExactAnswerException}.
 */
public final class Surd implements Comparable<Surd> {
  public static final Surd ZERO = new Surd(List.of());
  public static final Surd ONE = of(1);

  private static final int MAX_TERMS = 1000;
  private static final int MAX_ROOTS_IN_DIVISOR = 6;
  private static final PrecisionLoop LOOP =
      new PrecisionLoop(1 << 28, "a sum of square roots cancels beyond the working limit");

  /** Not zero, and rationally independent: so the sum is zero only when there are none. */
  private final List<Radical> terms;

  private Surd(List<Radical> terms) {
    this.terms = terms;
  }

  public static Surd of(long integer) {
    return of(Rational.of(integer));
  }

  public static Surd of(Rational value) {
    return of(Radical.of(value));
  }

  private static Surd of(Radical term) {
    return term.coefficient().signum() == 0 ? ZERO : new Surd(List.of(term));
  }

  /** The value as a fraction, if it is one. */
  public Optional<Rational> asRational() {
    if (terms.isEmpty()) {
      return Optional.of(Rational.ZERO);
    }
    return terms.size() == 1 && terms.get(0).isRational()
        ? Optional.of(terms.get(0).coefficient())
        : Optional.empty();
  }

  public boolean isZero() {
    return terms.isEmpty();
  }

  public int signum() {
    if (terms.size() < 2) {
      return isZero() ? 0 : terms.get(0).coefficient().signum();
    }
    return decide(0, ball -> Optional.of(ball.midpoint().signum()).filter(sign -> ball.hasSign()));
  }

  public Surd add(Surd other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    List<Radical> sum = new ArrayList<>(terms);
    other.terms.forEach(term -> accumulate(sum, term));
    return new Surd(sum);
  }

  public Surd subtract(Surd other) {
    return add(other.negate());
  }

  public Surd negate() {
    List<Radical> negated = new ArrayList<>(terms.size());
    terms.forEach(term -> negated.add(term.withCoefficient(term.coefficient().negate())));
    return new Surd(negated);
  }

  public Surd multiply(Surd other) {
    List<Radical> product = new ArrayList<>(terms.size());
    for (Radical mine : terms) {
      Interruption.check();
      for (Radical theirs : other.terms) {
        accumulate(product, mine.multiply(theirs));
      }
    }
    return new Surd(product);
  }

  public Surd divide(Surd other) {
    if (other.isZero()) {
      throw new RefusedException("division by zero");
    }
    if (other.terms.size() == 1) {
      return multiply(of(other.terms.get(0).reciprocal()));
    }
    Surd conjugate = other.conjugate();
    return multiply(conjugate).divide(other.multiply(conjugate));
  }

  /** The square root of a rational, or of a + b√c where that denests. */
  public Surd sqrt() {
    if (signum() < 0) {
      throw new RefusedException("square root of a negative number");
    }
    Optional<Rational> rational = asRational();
    if (rational.isPresent()) {
      return isZero() ? ZERO : of(Radical.sqrt(rational.get()));
    }
    return denested().orElseThrow(() -> new NoExactAnswerException("a square root is nested"));
  }

  /** The nearest double, ties to even; infinite on overflow. */
  public double toDouble() {
    Optional<Rational> rational = asRational();
    return rational.isPresent()
        ? rational.get().toDouble()
        : decide(53, ball -> Rounding.toDouble(ball).stream().boxed().findAny());
  }

  /** The nearest decimal of that many significant digits, ties to even. */
  public BigDecimal toDecimal(int digits) {
    Optional<Rational> rational = asRational();
    return rational.isPresent()
        ? rational.get().toDecimal(digits)
        : decide(4 * Rounding.requireDigits(digits), ball -> Rounding.toDecimal(ball, digits));
  }

  /** √(a + r) = √((a + d)/2) ± √((a − d)/2), where d² = a² − r² is a rational's square. */
  private Optional<Surd> denested() {
    Optional<Surd> rationalPart =
        terms.stream().filter(Radical::isRational).findAny().map(Surd::of);
    if (terms.size() != 2 || rationalPart.isEmpty()) {
      return Optional.empty();
    }
    Surd a = rationalPart.get();
    Surd root = subtract(a);
    Surd square = multiply(a.subtract(root));
    if (square.signum() < 0 || square.sqrt().asRational().isEmpty()) {
      return Optional.empty();
    }
    Surd larger = a.add(square.sqrt()).divide(of(2)).sqrt();
    return Optional.of(larger.add(root.divide(larger.add(larger))));
  }

  /** Flips the sign of one generator of the field, so that this · conjugate is free of it. */
  private Surd conjugate() {
    // Entry i is the product of the generators that are set in the bits of i.
    List<Radical> products = new ArrayList<>(List.of(Radical.of(Rational.ONE)));
    for (Radical term : terms) {
      if (products.stream().allMatch(product -> product.merge(term).isEmpty())) {
        if (products.size() == 1 << MAX_ROOTS_IN_DIVISOR) {
          throw new NoExactAnswerException(
              "a divisor has more than " + MAX_ROOTS_IN_DIVISOR + " independent square roots");
        }
        Radical generator = term.withCoefficient(Rational.ONE);
        products.addAll(products.stream().map(generator::multiply).toList());
      }
    }
    List<Radical> withLast = products.subList(products.size() / 2, products.size());
    List<Radical> flipped = new ArrayList<>();
    for (Radical term : terms) {
      boolean flips = withLast.stream().anyMatch(product -> product.merge(term).isPresent());
      flipped.add(flips ? term.scale(Rational.of(-1)) : term);
    }
    return new Surd(flipped);
  }

  private static void accumulate(List<Radical> sum, Radical term) {
    for (int i = 0; i < sum.size(); i++) {
      Optional<Radical> merged = sum.get(i).merge(term);
      if (merged.isPresent()) {
        if (merged.get().coefficient().signum() == 0) {
          sum.remove(i);
        } else {
          sum.set(i, merged.get());
        }
        return;
      }
    }
    if (sum.size() == MAX_TERMS) {
      throw new NoExactAnswerException("a sum would have more than " + MAX_TERMS + " square roots");
    }
    sum.add(term);
  }

  /** Narrows an enclosure until it decides. An irrational value is neither zero nor a tie. */
  private <R> R decide(int leastBits, Function<Enclosure, Optional<R>> decision) {
    return LOOP.from(leastBits + 32, bits -> decision.apply(Enclosures.rigorous(bits).of(this)));
  }

  @Override
  public int compareTo(Surd other) {
    if (terms.size() == 1 && other.terms.size() == 1) {
      Radical mine = terms.get(0);
      Radical theirs = other.terms.get(0);
      if (mine.radicand().equals(theirs.radicand())) {
        return mine.coefficient().compareTo(theirs.coefficient());
      }
    }
    return subtract(other).signum();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Surd that
        && terms.size() == that.terms.size()
        && subtract(that).isZero();
  }

  @Override
  public int hashCode() {
    int hash = 0;
    for (Radical term : terms) {
      hash += term.isRational() ? term.coefficient().hashCode() : term.key();
    }
    return hash;
  }

  /** As in {@code 761/400 + 6/25*sqrt(2)}, which the law language and SymPy both read. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (Radical term : terms.stream().sorted(Comparator.comparing(Radical::radicand)).toList()) {
      if (text.length() == 0) {
        text.append(term);
      } else {
        text.append(term.coefficient().signum() < 0 ? " - " : " + ");
        text.append(term.withCoefficient(term.coefficient().abs()));
      }
    }
    return isZero() ? "0" : text.toString();
  }

  /** The terms as pairs (c, r) that stand for c√r; the rational term, if any, has r = 1. */
  public Map<BigInteger, Rational> coefficientsByRadicand() {
    Map<BigInteger, Rational> coefficients = new TreeMap<>();
    terms.forEach(term -> coefficients.put(term.radicand(), term.coefficient()));
    return Collections.unmodifiableMap(coefficients);
  }
}
