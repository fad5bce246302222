package org.vwk.law.internal.integration;

import org.vwk.arithmetic.internal.Enclosure;
import org.vwk.arithmetic.internal.Enclosures;
import org.vwk.law.internal.density.FieldValues;
import org.vwk.law.internal.density.Formula.Kind;

/** Enclosures as values, with the functions that must keep their digits beside an end. */
final class Balls extends FieldValues<Enclosure> {
  private static final int NEGLIGIBLE_BITS = 28;

  private final Enclosures field;

  Balls(Enclosures field) {
    super(field);
    this.field = field;
  }

  /** Very near zero the later ratios cancel, and the limit is the closer bound. */
  @Override
  public Enclosure ratio(Enclosure value, Enclosure x, Enclosure limit) {
    Enclosure quotient = field.divide(value, x);
    return x.upperBits() < Math.min(quotient.radiusBits(), 0)
        ? field.add(limit, x.plusOrMinus())
        : quotient;
  }

  @Override
  public Enclosure apply(Kind function, Enclosure x) {
    boolean exponential = function == Kind.EXP || function == Kind.EXPM1;
    if (exponential
        && x.hasSign()
        && x.midpoint().signum() < 0
        && x.lowerBits() >= NEGLIGIBLE_BITS) {
      return field.add(
          Enclosure.error(-(1L << NEGLIGIBLE_BITS)), field.of(function == Kind.EXP ? 0 : -1));
    }
    if (function != Kind.EXPM1 && function != Kind.LOG1P) {
      return super.apply(function, x);
    }
    long cancelling = Math.max(-x.upperBits(), 0);
    return cancelling > field.bits()
        ? field.add(x, field.square(x).plusOrMinus())
        : field.round(new FieldValues<>(field.finer((int) cancelling + 8)).apply(function, x));
  }
}
