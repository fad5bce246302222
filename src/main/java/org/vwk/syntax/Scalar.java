package org.vwk.syntax;

import java.math.BigDecimal;
import java.math.BigInteger;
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
import org.vwk.arithmetic.internal.Inexact;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.arithmetic.internal.special.Functions;
import org.vwk.syntax.Operation.Operator;
import org.vwk.syntax.Operation.PiTerm;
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

  /** The constant. The symbol {@code pi} has its value too, in any arithmetic that rounds. */
  public static final Scalar PI = defined("pi", List.of(), Functions::pi);

  private static final int MAX_EXPONENT = 10_000;
  private static final int MAX_POWER_DIGITS = 100_000;
  private static final int SHORT_DIGITS = 60;

  private static final int MAX_DEPTH = 500;
  private static final int MAX_SIGN_DIGITS = 3000;

  /** A number that each arithmetic computes for itself. */
  public interface Definition {
    <T> T in(Arithmetic<T> arithmetic);
  }

  private record Defined(String text, List<Scalar> operands, Definition definition) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Defined that
          && text.equals(that.text)
          && operands.equals(that.operands);
    }

    @Override
    public int hashCode() {
      return text.hashCode();
    }

    @Override
    public String toString() {
      return operands.isEmpty()
          ? text
          : text + "(" + String.join(", ", Lists.map(operands, Scalar::toString)) + ")";
    }
  }

  /** A Surd, a symbol's name, an Operation, or a Defined. */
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

  /**
   * A number that no formula here gives, such as an integral. The name and the operands must
   * identify it; it prints as a call, which {@link #parse} does not read.
   */
  public static Scalar defined(String name, List<Scalar> operands, Definition definition) {
    boolean symbolic = operands.stream().anyMatch(Scalar::isSymbolic);
    return new Scalar(new Defined(name, List.copyOf(operands), definition), 1, symbolic);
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

  /** The natural logarithm. */
  public Scalar log() {
    if (signum().orElse(1) <= 0) {
      throw new RefusedException(
          "the logarithm of " + Source.brief(this) + " is not a real number");
    }
    return content instanceof Operation inner && inner.operator() == Operator.EXP
        ? inner.operands().get(0)
        : apply(Operator.LOG, this);
  }

  public Scalar sin() {
    return quarterTurns()
        .map(turns -> of(turns % 2 * (2L - turns)))
        .orElseGet(() -> apply(Operator.SIN, this));
  }

  public Scalar cos() {
    return quarterTurns()
        .map(turns -> of((turns + 1) % 2 * (1L - turns)))
        .orElseGet(() -> apply(Operator.COS, this));
  }

  public Scalar abs() {
    return symbolic ? pow(2).sqrt() : signum().orElseThrow() < 0 ? negate() : this;
  }

  /** How many times π/2 this is, from 0 to 3 after whole turns, if it is a whole multiple. */
  private Optional<Integer> quarterTurns() {
    return inPi()
        .filter(term -> term.power() == 1)
        .flatMap(term -> term.factor().asRational())
        .map(q -> q.add(q))
        .filter(Rational::isInteger)
        .map(q -> q.numerator().mod(BigInteger.valueOf(4)).intValue());
  }

  /** As a multiple of a power of π, which {@link #apply} keeps in one form. */
  private Optional<PiTerm> inPi() {
    if (content instanceof Operation operation && !symbolic && depth <= 3) {
      return inPi(operation.operator(), operation.operands());
    }
    return equals(PI) ? Optional.of(new PiTerm(Surd.ONE, 1)) : asSurd().map(x -> new PiTerm(x, 0));
  }

  private static Optional<PiTerm> inPi(Operator operator, List<Scalar> operands) {
    Scalar last = operands.get(operands.size() - 1);
    return operands
        .get(0)
        .inPi()
        .flatMap(left -> last.inPi().flatMap(right -> left.apply(operator, right)));
  }

  private static Scalar ofTerm(PiTerm term) {
    if (term.power() == 0 || term.factor().isZero()) {
      return of(term.factor());
    }
    Scalar power = term.power() == 1 ? PI : postpone(Operator.POWER, PI, of(term.power()));
    return term.factor().equals(Surd.ONE)
        ? power
        : postpone(Operator.MULTIPLY, of(term.factor()), power);
  }

  /** Euler's Γ, of a positive number. */
  public Scalar gamma() {
    if (signum().orElse(1) <= 0) {
      throw new RefusedException("gamma takes a positive number, not " + Source.brief(this));
    }
    boolean isShort = asRational().filter(x -> x.toDouble() < SHORT_DIGITS).isPresent();
    return isShort ? apply(Operator.GAMMA, this) : postpone(Operator.GAMMA, this);
  }

  /** Any real power. A long one is left to each arithmetic, so it has no limit on its size. */
  public Scalar power(Scalar exponent) {
    if (is(Surd.ONE) || exponent.is(Surd.ZERO)) {
      return ONE;
    }
    if (is(Surd.ZERO) && !exponent.symbolic) {
      return exponent.signum().orElseThrow() > 0 ? ZERO : ONE.divide(ZERO);
    }
    Optional<Rational> small = exponent.asRational().filter(e -> e.numerator().bitLength() < 31);
    if (small.filter(Rational::isInteger).isPresent()) {
      double digits = content instanceof Surd base ? Operation.digitsIn(base) : 0;
      return small.get().abs().toDouble() * digits < SHORT_DIGITS
          ? apply(Operator.POWER, this, exponent)
          : postpone(Operator.POWER, this, exponent);
    }
    if (signum().orElse(1) < 0) {
      throw new RefusedException(
          "the negative number " + Source.brief(this) + " has only whole powers");
    }
    return small.filter(e -> e.denominator().equals(BigInteger.TWO)).isPresent()
        ? sqrt().power(exponent.add(exponent))
        : postpone(Operator.REAL_POWER, this, exponent);
  }

  /** The same number, with the constant π in place of the symbol {@code pi}. */
  public Scalar withPi() {
    return withPi(new IdentityHashMap<>());
  }

  private Scalar withPi(IdentityHashMap<Scalar, Scalar> known) {
    if (!(symbolic && content instanceof Operation operation)) {
      return "pi".equals(content) ? PI : this;
    }
    Scalar result = known.get(this);
    if (result == null) {
      List<Scalar> operands = Lists.map(operation.operands(), operand -> operand.withPi(known));
      result = apply(operation.operator(), operands.toArray(Scalar[]::new));
      known.put(this, result);
    }
    return result;
  }

  /** The power, for an exponent within ±10,000 and a result within 100,000 digits. */
  public Scalar pow(int exponent) {
    long times = Math.abs((long) exponent);
    if (times > MAX_EXPONENT) {
      throw new RefusedException("this power's exponent passes the limit of " + MAX_EXPONENT);
    }
    if (content instanceof Surd base && times * Operation.digitsIn(base) > MAX_POWER_DIGITS) {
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

  private static Scalar apply(Operator operator, Scalar... operands) {
    if (operands[0].content instanceof Surd
        && operands[operands.length - 1].content instanceof Surd) {
      try {
        return of(
            new Operation(operator, List.of(operands))
                .evaluate(Arithmetics.exact(), operand -> (Surd) operand.content));
      } catch (NoExactAnswerException noSurd) {
        return postpone(operator, operands);
      }
    }
    Scalar formula = postpone(operator, operands);
    return formula.symbolic
        ? formula
        : inPi(operator, List.of(operands)).map(Scalar::ofTerm).orElse(formula);
  }

  private static Scalar postpone(Operator operator, Scalar... operands) {
    Scalar first = operands[0];
    Scalar last = operands[operands.length - 1];
    return new Scalar(
        new Operation(operator, List.of(operands)),
        Math.max(first.depth, last.depth) + 1,
        first.symbolic || last.symbolic);
  }

  /** Formulas share their parts, so each is evaluated once. */
  private <T> T evaluate(Arithmetic<T> arithmetic, IdentityHashMap<Scalar, T> known) {
    T value = known.get(this);
    if (value == null) {
      if (content instanceof Operation formula) {
        value = formula.evaluate(arithmetic, operand -> operand.evaluate(arithmetic, known));
      } else if (content instanceof Defined defined) {
        value = defined.definition().in(arithmetic);
      } else if (arithmetic instanceof Inexact && "pi".equals(content)) {
        value = Functions.pi(arithmetic);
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
    } else if (content instanceof Defined defined) {
      defined.operands().forEach(operand -> operand.collectSymbols(names, seen));
    } else if (content instanceof Operation formula && seen.put(this, true) == null) {
      formula.operands().forEach(operand -> operand.collectSymbols(names, seen));
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Scalar that && content.equals(that.content);
  }

  @Override
  public int hashCode() {
    return content instanceof Operation ? depth : content.hashCode();
  }

  /** Text that {@link #parse} reads back, unless a part is {@link #defined}. */
  @Override
  public String toString() {
    return content.toString();
  }
}
