package org.vwk.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Arithmetics;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.Surd;
import org.vwk.arithmetic.internal.special.Functions;
import org.vwk.syntax.internal.Brackets;

/** An operation on scalars that is put off until an arithmetic is chosen. */
record Operation(Operator operator, List<Scalar> operands) {
  enum Operator {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    NEGATE,
    POWER,
    REAL_POWER,
    SQRT,
    EXP,
    LOG,
    SIN,
    COS,
    GAMMA
  }

  /** factor · π^power. Such numbers are folded, so that π/π is plainly 1 and sin(2π) plainly 0. */
  record PiTerm(Surd factor, int power) {
    private static final int HIGHEST_POWER = 64;

    /**
     * Nothing unless the result is one too. Without π, the operation was left undone on purpose.
     */
    Optional<PiTerm> apply(Operator operator, PiTerm other) {
      if ((power == 0 && other.power == 0)
          || Math.max(Math.abs(power), Math.abs(other.power)) > HIGHEST_POWER) {
        return Optional.empty();
      }
      return switch (operator) {
        case ADD ->
            Optional.of(new PiTerm(factor.add(other.factor), power))
                .filter(sum -> power == other.power);
        case SUBTRACT -> apply(Operator.ADD, new PiTerm(other.factor.negate(), other.power));
        case MULTIPLY ->
            Optional.of(new PiTerm(factor.multiply(other.factor), power + other.power));
        case DIVIDE -> Optional.of(new PiTerm(factor.divide(other.factor), power - other.power));
        case NEGATE -> Optional.of(new PiTerm(factor.negate(), power));
        case POWER ->
            other
                .factor
                .asRational()
                .filter(e -> Math.abs(e.toDouble()) <= HIGHEST_POWER)
                .map(e -> e.numerator().intValue())
                .map(e -> new PiTerm(Arithmetics.exact().pow(factor, e), power * e));
        default -> Optional.empty();
      };
    }
  }

  // The signs outside brackets for which a text needs brackets, as a factor and as a base.
  private static final String PRODUCT = "+-";
  private static final String ATOM = "+-*/^";

  <T> T evaluate(Arithmetic<T> field, Function<Scalar, T> valueOf) {
    T first = valueOf.apply(operands.get(0));
    Scalar second = operands.get(operands.size() - 1);
    return switch (operator) {
      case ADD -> field.add(first, valueOf.apply(second));
      case SUBTRACT -> field.subtract(first, valueOf.apply(second));
      case MULTIPLY -> field.multiply(first, valueOf.apply(second));
      case DIVIDE -> field.divide(first, valueOf.apply(second));
      case NEGATE -> field.negate(first);
      case POWER -> field.pow(first, second.asRational().orElseThrow().numerator().intValueExact());
      case REAL_POWER -> Functions.power(field, first, valueOf.apply(second));
      case SQRT -> field.sqrt(first);
      case EXP -> field.exp(first);
      case LOG -> Functions.log(field, first);
      case SIN -> Functions.sin(field, first);
      case COS -> Functions.cos(field, first);
      case GAMMA -> Functions.gamma(field, first);
    };
  }

  @Override
  public String toString() {
    return switch (operator) {
      case ADD -> operands.get(0) + " + " + operand(1, PRODUCT);
      case SUBTRACT -> operands.get(0) + " - " + operand(1, PRODUCT);
      case MULTIPLY -> operand(0, PRODUCT) + "*" + operand(1, PRODUCT);
      case DIVIDE -> operand(0, PRODUCT) + "/" + operand(1, ATOM);
      case NEGATE -> "-" + operand(0, PRODUCT);
      case POWER, REAL_POWER -> operand(0, ATOM) + "^" + operand(1, ATOM);
      case SQRT, EXP, LOG, SIN, COS, GAMMA ->
          operator.name().toLowerCase(Locale.ROOT) + "(" + operands.get(0) + ")";
    };
  }

  private String operand(int index, String looser) {
    String text = operands.get(index).toString();
    return Brackets.findOutside(looser, text, 0) < 0 ? text : "(" + text + ")";
  }

  /** About how many digits each step of a power adds. */
  static double digitsIn(Surd value) {
    double bits = 0;
    for (var term : value.coefficientsByRadicand().entrySet()) {
      Rational coefficient = term.getValue();
      int size =
          Math.max(coefficient.numerator().bitLength(), coefficient.denominator().bitLength());
      bits += size + term.getKey().bitLength() / 2.0;
    }
    return 0.3 * bits;
  }
}
