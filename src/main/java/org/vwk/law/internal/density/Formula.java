package org.vwk.law.internal.density;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.law.internal.Scalars;
import org.vwk.syntax.Scalar;

/**
 * A function of one variable. The factories fold constants and affine parts, so a part that does
 * not depend on the variable is always one constant.
 *
 * @param value of a constant, of a ratio its limit, and otherwise zero
 */
public record Formula(Kind kind, Scalar value, List<Formula> operands) {
  public static final Formula X = new Formula(Kind.VARIABLE, Scalar.ZERO, List.of());
  public static final Formula ZERO = of(Scalar.ZERO);
  public static final Formula ONE = of(Scalar.ONE);

  /**
   * A power's second operand is a constant. EXPM1 is exp(x) − 1, and LOG1P is log(1 + x). RATIO is
   * what is left of the series of one of these two, sin or sinh after its first terms, over the
   * power of the argument with which it starts; so it is analytic where the argument is zero.
   */
  public enum Kind {
    CONSTANT,
    VARIABLE,
    SUM,
    PRODUCT,
    POWER,
    EXP,
    EXPM1,
    LOG,
    LOG1P,
    ABS,
    SIN,
    COS,
    SINH,
    RATIO
  }

  public static Formula of(Scalar constant) {
    return new Formula(Kind.CONSTANT, constant, List.of());
  }

  /** offset + slope · x. */
  public static Formula line(Scalar offset, Scalar slope) {
    if (slope.equals(Scalar.ZERO)) {
      return of(offset);
    }
    Formula linear = slope.equals(Scalar.ONE) ? X : node(Kind.PRODUCT, of(slope), X);
    return offset.equals(Scalar.ZERO) ? linear : node(Kind.SUM, of(offset), linear);
  }

  private static Formula node(Kind kind, Formula... operands) {
    return new Formula(kind, Scalar.ZERO, List.of(operands));
  }

  public Formula first() {
    return operands.get(0);
  }

  public Formula second() {
    return operands.get(1);
  }

  public boolean isConstant() {
    return kind == Kind.CONSTANT;
  }

  /** Whether it is a constant, or has the form that {@link #line} gives. */
  public boolean isLine() {
    return switch (kind) {
      case CONSTANT, VARIABLE -> true;
      case SUM, PRODUCT -> first().isConstant() && second().isLine();
      default -> false;
    };
  }

  /** Of a line. */
  public Scalar offset() {
    return kind == Kind.SUM ? first().value : value;
  }

  /** Of a line. */
  public Scalar slope() {
    return switch (kind) {
      case VARIABLE -> Scalar.ONE;
      case SUM -> second().slope();
      case PRODUCT -> first().value;
      default -> Scalar.ZERO;
    };
  }

  public Formula plus(Formula other) {
    if (isLine() && other.isLine()) {
      return line(Scalars.sum(offset(), other.offset()), Scalars.sum(slope(), other.slope()));
    }
    return equals(ZERO) ? other : other.equals(ZERO) ? this : node(Kind.SUM, this, other);
  }

  public Formula times(Formula other) {
    if (other.isConstant() && !isConstant()) {
      return other.times(this);
    }
    if (equals(ZERO) || equals(ONE)) {
      return equals(ZERO) ? ZERO : other;
    }
    return isConstant() && other.isLine()
        ? line(Scalars.product(value, other.offset()), Scalars.product(value, other.slope()))
        : node(Kind.PRODUCT, this, other);
  }

  public Formula times(Scalar factor) {
    return of(factor).times(this);
  }

  public Formula negate() {
    return times(Scalar.of(-1));
  }

  public Formula power(Scalar exponent) {
    if (isConstant() || exponent.equals(Scalar.ZERO)) {
      return of(isConstant() ? value.power(exponent) : Scalar.ONE);
    }
    return exponent.equals(Scalar.ONE) ? this : node(Kind.POWER, this, of(exponent));
  }

  public Formula apply(Kind function) {
    if (isConstant()) {
      return of(ExactValues.INSTANCE.apply(function, value));
    }
    if ((function == Kind.SIN || function == Kind.COS) && kind == Kind.SUM && isLine()) {
      // At a multiple of π/2 one term of the addition theorem drops out, and the parity shows.
      Scalar sin = offset().sin();
      Scalar cos = offset().cos();
      if (sin.equals(Scalar.ZERO) || cos.equals(Scalar.ZERO)) {
        boolean isSin = function == Kind.SIN;
        return second()
            .apply(Kind.COS)
            .times(isSin ? sin : cos)
            .plus(second().apply(Kind.SIN).times(isSin ? cos : sin.negate()));
      }
    }
    return node(function, this);
  }

  /** This function of s, over s. */
  public Formula overArgument() {
    return new Formula(Kind.RATIO, Scalar.ONE, List.of(this, first()));
  }

  /** Of a ratio in s: itself less its limit, over s. */
  public Formula nextRatio() {
    int term = 2;
    Formula function = first();
    for (; function.kind == Kind.SUM || function.kind == Kind.RATIO; function = function.first()) {
      term += function.kind == Kind.RATIO ? 1 : 0;
    }
    Scalar size =
        Scalar.ONE.divide(
            function.kind == Kind.LOG1P ? Scalar.of(term) : Scalars.factorial(Scalar.of(term)));
    int sign =
        switch (function.kind) {
          case LOG1P -> term % 2 == 0 ? -1 : 1;
          case SIN -> term % 2 * (2 - term % 4);
          case SINH -> term % 2;
          default -> 1;
        };
    return new Formula(
        Kind.RATIO, size.multiply(Scalar.of(sign)), List.of(plus(of(value.negate())), second()));
  }

  /** With another formula in place of the variable. */
  public Formula after(Formula inner) {
    return kind == Kind.VARIABLE ? inner : map(part -> part.after(inner));
  }

  /** The same operation on changed operands. */
  public Formula map(UnaryOperator<Formula> change) {
    return switch (kind) {
      // Ratios are made after the last change of variable.
      case CONSTANT, VARIABLE, RATIO -> this;
      case SUM -> change.apply(first()).plus(change.apply(second()));
      case PRODUCT -> change.apply(first()).times(change.apply(second()));
      case POWER -> change.apply(first()).power(second().value);
      default -> change.apply(first()).apply(kind);
    };
  }

  public Formula withConstants(UnaryOperator<Scalar> change) {
    return switch (kind) {
      case CONSTANT -> of(change.apply(value));
      case POWER -> first().withConstants(change).power(change.apply(second().value));
      default -> map(part -> part.withConstants(change));
    };
  }

  /** Of −x. */
  public Formula mirrored() {
    return after(X.negate());
  }

  /** Whether it has more parts than that, counting a shared one each time. */
  public boolean exceeds(int parts) {
    Deque<Formula> open = new ArrayDeque<>(List.of(this));
    for (int seen = 0; seen < parts && !open.isEmpty(); seen++) {
      open.addAll(open.remove().operands);
    }
    return !open.isEmpty();
  }

  /** This and all its parts. */
  public Stream<Formula> all() {
    return Stream.concat(Stream.of(this), operands.stream().flatMap(Formula::all));
  }

  public Scalar at(Scalar x) {
    return in(ExactValues.INSTANCE).apply(x);
  }

  /** Its constants are computed once. Safe across threads. */
  public <T> UnaryOperator<T> in(Arithmetic<T> field) {
    return in(new FieldValues<>(field));
  }

  public <V> UnaryOperator<V> in(Domain<V> domain) {
    return new Program(this).in(domain);
  }

  public List<Scalar> symbolicConstants() {
    return all().map(Formula::value).filter(Scalar::isSymbolic).toList();
  }

  public boolean hasSymbols() {
    return !symbolicConstants().isEmpty();
  }

  /** Whether it is a logarithm or a root, and so not real where its first operand is negative. */
  public boolean needsPositiveOperand() {
    return kind == Kind.LOG || (kind == Kind.POWER && !Scalars.isWhole(second().value));
  }

  /** Whether its form alone shows that it is nowhere negative, for a variable of that sign. */
  public boolean isPlainlyNonNegative(boolean variableIsPositive) {
    return switch (kind) {
      case CONSTANT -> value.signum().orElse(-1) >= 0;
      case VARIABLE -> variableIsPositive;
      case SUM, PRODUCT ->
          operands.stream().allMatch(part -> part.isPlainlyNonNegative(variableIsPositive));
      case POWER ->
          Scalars.isEven(second().value) || first().isPlainlyNonNegative(variableIsPositive);
      case EXP, ABS -> true;
      default -> false;
    };
  }

  @Override
  public String toString() {
    return switch (kind) {
      case CONSTANT -> "(" + value + ")";
      case VARIABLE -> "x";
      case SUM -> "(" + first() + " + " + second() + ")";
      case PRODUCT -> "(" + first() + "*" + second() + ")";
      case POWER -> "(" + first() + "^" + second() + ")";
      case RATIO -> "(" + first() + "/" + second() + ")";
      default -> kind.name().toLowerCase(Locale.ROOT) + "(" + first() + ")";
    };
  }
}
