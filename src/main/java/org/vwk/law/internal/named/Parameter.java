package org.vwk.law.internal.named;

import java.util.List;
import org.vwk.arithmetic.RefusedException;
import org.vwk.law.internal.Scalars;
import org.vwk.syntax.Scalar;
import org.vwk.syntax.internal.Source;

/** A parameter of a named law, and the checks of its range, which a value with symbols passes. */
public record Parameter(String name, Role role) {
  private static final String NO_VARIANCE = " (the law would have zero variance)";

  /** What a parameter does, which sets its range and the values that tests give it. */
  public enum Role {
    /** Any number. */
    LOCATION,
    /** A normal law's standard deviation, for which others take the variance. */
    SD,
    /** A positive unit of x, for which others take its reciprocal. */
    SCALE,
    /** The reciprocal of a scale. */
    RATE,
    /** One more than an exponent of the density, which is the polynomials' own parameter. */
    SHAPE,
    /** An exponent of a classical weight, above −1. */
    EXPONENT,
    /** A mean count, which is positive. */
    INTENSITY,
    /** Any other positive number. */
    POSITIVE,
    /** Strictly between 0 and 1. */
    PROBABILITY,
    /** A number of trials, from 1. */
    COUNT,
    /** A whole number from 1, which the law's other parameters bound. */
    SIZE;

    public Parameter named(String name) {
      return new Parameter(name, this);
    }
  }

  public boolean isWhole() {
    return role == Role.COUNT || role == Role.SIZE;
  }

  /** Refuses a number out of range, and gives what must be positive if the value has symbols. */
  List<Scalar> require(String law, Scalar value) {
    if (isWhole() && !value.isSymbolic() && !Scalars.isWhole(value)) {
      throw refusal(law, "be a whole number", value, false);
    }
    return switch (role) {
      case LOCATION -> List.of();
      case SD, SCALE, INTENSITY, COUNT -> positive(law, value, value.equals(Scalar.ZERO));
      case RATE, SHAPE, POSITIVE -> positive(law, value, false);
      case EXPONENT -> List.of(requireAbove(law, value, Scalar.of(-1)));
      case PROBABILITY -> probability(law, value);
      case SIZE -> {
        positive(law, value, value.equals(Scalar.ZERO));
        yield List.of();
      }
    };
  }

  private List<Scalar> positive(String law, Scalar value, boolean leavesOnePoint) {
    if (value.signum().orElse(1) <= 0) {
      throw refusal(law, "be positive", value, leavesOnePoint);
    }
    return List.of(value);
  }

  private List<Scalar> probability(String law, Scalar value) {
    Scalar rest = Scalar.ONE.subtract(value);
    int sign = value.signum().orElse(1) * rest.signum().orElse(1);
    if (sign <= 0) {
      throw refusal(law, "lie strictly between 0 and 1", value, sign == 0);
    }
    return List.of(value, rest);
  }

  /** Gives the distance from the bound. */
  Scalar requireAbove(String law, Scalar value, Scalar bound) {
    Scalar distance = value.subtract(bound);
    if (distance.signum().orElse(1) <= 0) {
      throw refusal(law, "be greater than " + bound, value, false);
    }
    return distance;
  }

  /** Gives the distance from the bound, which is the value of the other parameter. */
  Scalar requireBelow(String law, Scalar value, Parameter other, Scalar bound) {
    Scalar distance = bound.subtract(value);
    int sign = distance.signum().orElse(1);
    if (sign <= 0) {
      throw refusal(
          law, "be less than " + other.name + " = " + Source.brief(bound), value, sign == 0);
    }
    return distance;
  }

  private RefusedException refusal(String law, String rule, Scalar value, boolean leavesOnePoint) {
    String remark = leavesOnePoint ? NO_VARIANCE : "";
    return new RefusedException(
        law + ": " + name + " must " + rule + ", but is " + Source.brief(value) + remark);
  }
}
