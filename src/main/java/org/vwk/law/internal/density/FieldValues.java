package org.vwk.law.internal.density;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.internal.special.Functions;
import org.vwk.syntax.Scalar;

/** The numbers of an arithmetic as values. */
public class FieldValues<T> implements Domain<T> {
  private final Arithmetic<T> field;

  public FieldValues(Arithmetic<T> field) {
    this.field = field;
  }

  @Override
  public T constant(Scalar value) {
    return value.in(field);
  }

  @Override
  public T add(T left, T right) {
    return field.add(left, right);
  }

  @Override
  public T multiply(T left, T right) {
    return field.multiply(left, right);
  }

  @Override
  public UnaryOperator<T> power(Scalar exact) {
    Optional<Rational> halves =
        exact
            .asRational()
            .map(e -> e.add(e))
            .filter(e -> e.isInteger() && e.numerator().bitLength() < 31);
    if (halves.isEmpty()) {
      T exponent = exact.in(field);
      return base -> Functions.power(field, base, exponent);
    }
    int twice = halves.get().numerator().intValue();
    return base -> twice % 2 == 0 ? field.pow(base, twice / 2) : field.pow(field.sqrt(base), twice);
  }

  @Override
  public T apply(Formula.Kind function, T x) {
    return switch (function) {
      case EXP -> field.exp(x);
      case EXPM1 -> field.subtract(field.exp(x), field.one());
      case LOG -> Functions.log(field, x);
      case LOG1P -> Functions.log(field, field.add(x, field.one()));
      case ABS -> field.abs(x);
      case SIN -> Functions.sin(field, x);
      case COS -> Functions.cos(field, x);
      default -> throw Domain.noFunction(function);
    };
  }
}
