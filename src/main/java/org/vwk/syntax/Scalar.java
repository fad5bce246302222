package org.vwk.syntax;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Arithmetics;
import org.vwk.arithmetic.NoExactAnswerException;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.Surd;
import org.vwk.arithmetic.UndecidedException;
import org.vwk.arithmetic.internal.ImpreciseException;
import org.vwk.syntax.Formula.Operator;
import org.vwk.syntax.internal.Parser;
import org.vwk.syntax.internal.ScalarReader;
import org.vwk.syntax.internal.Source;

/**
 * An input number, exact as written and tied to no backend: a parameter, a point or a coefficient.
 * It is a {@link Surd} where it can be, and otherwise a formula, perhaps in symbols. Immutable.
 *
 * <p>Two scalars are equal when they are the same surd, or the same formula as written.
 */
public final class Scalar {
  public static final Scalar ZERO = of(0);
  public static final Scalar ONE = of(1);

  private static final int MAX_EXPONENT = 10_000;
  private static final int MAX_POWER_DIGITS = 100_000;
  private static final int MAX_DEPTH = 500;
  private static final int MAX_SIGN_DIGITS = 3000;

  /** A Surd, a symbol's name, or a Formula. */
  private final Object content;

  private final int depth;
  private final boolean symbolic;

  private Scalar(Object content, int depth, boolean symbolic) {
    if (depth > MAX_DEPTH) {
      throw new RefusedException(
          "a formula passes the limit of " + MAX_DEPTH + " operations in a row");
    }
    this.content = content;
    this.depth = depth;
    this.symbolic = symbolic;
  }

  public static Scalar of(Surd value) {
    return new Scalar(value, 0, false);
  }

  public static Scalar of(Rational value) {
    return of(Surd.of(value));
  }

  public static Scalar of(long integer) {
    return of(Rational.of(integer));
  }

  public static Scalar of(long numerator, long denominator) {
    return of(Rational.of(numerator, denominator));
  }

  public static Scalar of(BigDecimal decimal) {
    return of(Rational.of(decimal));
  }

  /** The double's own value: for 0.1 that is not 1/10, which {@code parse("0.1")} gives. */
  public static Scalar ofDouble(double value) {
    return of(Rational.ofDouble(value));
  }

  public static Scalar symbol(String name) {
    if (!name.matches("[\\p{L}_][\\p{L}\\p{Nd}_]*")) {
      throw new RefusedException(Source.quote(name) + " cannot be the name of a symbol");
    }
    return new Scalar(name, 0, true);
  }

  /** Reads text such as {@code 0.3}, {@code 1/3}, {@code 1 + sqrt(3)} or {@code 0x1.8p-1}. */
  public static Scalar parse(String text) {
    Source source = new Source(text);
    return new ScalarReader(source).read(Parser.expression(source));
  }

  /** Reads scalars with commas between them. */
  public static List<Scalar> parseList(String text) {
    Source source = new Source(text);
    return Parser.list(source).stream().map(new ScalarReader(source)::read).toList();
  }

  public Scalar add(Scalar other) {
    return is(Surd.ZERO) ? other : other.is(Surd.ZERO) ? this : apply(Operator.ADD, this, other);
  }

  public Scalar subtract(Scalar other) {
    return other.is(Surd.ZERO) ? this : apply(Operator.SUBTRACT, this, other);
  }

  public Scalar multiply(Scalar other) {
    return is(Surd.ONE) ? other : other.is(Surd.ONE) ? this : apply(Operator.MULTIPLY, this, other);
  }

  public Scalar divide(Scalar other) {
    if (other.is(Surd.ZERO)) {
      throw new RefusedException("division by zero");
    }
    return other.is(Surd.ONE) ? this : apply(Operator.DIVIDE, this, other);
  }

  public Scalar negate() {
    return apply(Operator.NEGATE, this);
  }

  public Scalar sqrt() {
    return apply(Operator.SQRT, this);
  }

  public Scalar exp() {
    return apply(Operator.EXP, this);
  }

  /** The power, for an exponent within ±10,000 and a result within 100,000 digits. */
  public Scalar pow(int exponent) {
    long times = Math.abs((long) exponent);
    if (times > MAX_EXPONENT) {
      throw new RefusedException("this power's exponent passes the limit of " + MAX_EXPONENT);
    }
    if (content instanceof Surd base && times * digitsIn(base) > MAX_POWER_DIGITS) {
      throw new RefusedException("this power passes the limit of " + MAX_POWER_DIGITS + " digits");
    }
    return apply(Operator.POWER, this, of(exponent));
  }

  /** The value in that arithmetic. */
  public <T> T in(Arithmetic<T> arithmetic) {
    return content instanceof Surd value
        ? arithmetic.of(value)
        : evaluate(arithmetic, new IdentityHashMap<>());
  }

  public Optional<Surd> asSurd() {
    return content instanceof Surd value ? Optional.of(value) : Optional.empty();
  }

  public Optional<Rational> asRational() {
    return asSurd().flatMap(Surd::asRational);
  }

  public boolean isSymbolic() {
    return symbolic;
  }

  public SortedSet<String> symbols() {
    SortedSet<String> names = new TreeSet<>();
    collectSymbols(names, new IdentityHashMap<>());
    return Collections.unmodifiableSortedSet(names);
  }

  /**
   * The sign, or nothing where it depends on a symbol.
   *
   * @throws UndecidedException for a formula that cannot be told from zero
   */
  public OptionalInt signum() {
    if (symbolic) {
      return OptionalInt.empty();
    }
    if (content instanceof Surd value) {
      return OptionalInt.of(value.signum());
    }
    for (int digits = 40; ; digits *= 8) {
      try {
        return OptionalInt.of(signumIn(Arithmetics.multiprecision(digits)));
      } catch (ImpreciseException tooFewDigits) {
        if (8 * digits > MAX_SIGN_DIGITS) {
          throw new UndecidedException(
              "cannot tell "
                  + Source.brief(this)
                  + " from zero at "
                  + digits
                  + " digits; simplify it");
        }
      }
    }
  }

  private <T> int signumIn(Arithmetic<T> arithmetic) {
    return arithmetic.signum(in(arithmetic));
  }

  private boolean is(Surd value) {
    return content.equals(value);
  }

  private static double digitsIn(Surd value) {
    double bits = 0;
    for (var term : value.coefficientsByRadicand().entrySet()) {
      Rational coefficient = term.getValue();
      int size =
          Math.max(coefficient.numerator().bitLength(), coefficient.denominator().bitLength());
      bits += size + term.getKey().bitLength() / 2.0;
    }
    return 0.3 * bits;
  }

  private static Scalar apply(Operator operator, Scalar... operands) {
    Formula formula = new Formula(operator, List.of(operands));
    Scalar first = operands[0];
    Scalar last = operands[operands.length - 1];
    if (first.content instanceof Surd && last.content instanceof Surd) {
      try {
        return of(formula.evaluate(Arithmetics.exact(), operand -> (Surd) operand.content));
      } catch (NoExactAnswerException noSurd) {
        return new Scalar(formula, 1, false);
      }
    }
    return new Scalar(
        formula, Math.max(first.depth, last.depth) + 1, first.symbolic || last.symbolic);
  }

  /** Formulas share their parts, so each is evaluated once. */
  private <T> T evaluate(Arithmetic<T> arithmetic, IdentityHashMap<Scalar, T> known) {
    T value = known.get(this);
    if (value == null) {
      if (content instanceof Formula formula) {
        value = formula.evaluate(arithmetic, operand -> operand.evaluate(arithmetic, known));
      } else {
        value =
            content instanceof Surd surd
                ? arithmetic.of(surd)
                : arithmetic.symbol((String) content);
      }
      known.put(this, value);
    }
    return value;
  }

  private void collectSymbols(SortedSet<String> names, IdentityHashMap<Scalar, Boolean> seen) {
    if (content instanceof String name) {
      names.add(name);
    } else if (content instanceof Formula formula && seen.put(this, true) == null) {
      formula.operands().forEach(operand -> operand.collectSymbols(names, seen));
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Scalar that && content.equals(that.content);
  }

  @Override
  public int hashCode() {
    return content instanceof Formula ? depth : content.hashCode();
  }

  /** Text that {@link #parse} reads back. */
  @Override
  public String toString() {
    return content.toString();
  }
}
