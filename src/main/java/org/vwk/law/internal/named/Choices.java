package org.vwk.law.internal.named;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.vwk.syntax.Scalar;

/** Test values of parameters, each exactly a double, leaning to the hard kinds. */
public record Choices(IntUnaryOperator source) {
  private static final List<Scalar> LOCATIONS =
      Scalar.parseList("0, 1, -1, 1/2, -3, 10, 1000, 2^20");
  private static final List<Scalar> SCALES = Scalar.parseList("1, 2, 1/2, 3, 1/8, 10, 2^-10, 1024");
  private static final List<Scalar> SHAPES =
      Scalar.parseList("1, 2, 1/2, 3/2, 3, 1/4, 3/4, 10, 1/64, 2^-10, 100, 200, 1000, 10000");
  private static final List<Scalar> PROBABILITIES =
      Scalar.parseList("1/2, 1/4, 3/4, 1/8, 5/16, 15/16, 2^-10, 1 - 2^-10");
  private static final List<Scalar> COUNTS = Scalar.parseList("1, 2, 3, 5, 10, 20, 40, 100, 1000");

  /** A number from 0 to below the count. The choice 0 is always the simplest. */
  public int below(int count) {
    return source.applyAsInt(count);
  }

  /** One of the numbers, which have commas between them. */
  public Scalar oneOf(String numbers) {
    return oneOf(Scalar.parseList(numbers));
  }

  private Scalar oneOf(List<Scalar> numbers) {
    return numbers.get(below(numbers.size()));
  }

  public Scalar of(Parameter.Role role) {
    return switch (role) {
      case LOCATION -> oneOf(LOCATIONS);
      case SD, SCALE, RATE -> positive(SCALES);
      case SHAPE, INTENSITY, POSITIVE -> positive(SHAPES);
      case EXPONENT -> positive(SHAPES).subtract(Scalar.ONE);
      case PROBABILITY -> oneOf(PROBABILITIES);
      case COUNT, SIZE -> oneOf(COUNTS);
    };
  }

  /** Mostly from the list, and sometimes an ordinary number. */
  private Scalar positive(List<Scalar> usual) {
    return below(4) < 3 ? oneOf(usual) : Scalar.of(1 + below(160), 16);
  }
}
