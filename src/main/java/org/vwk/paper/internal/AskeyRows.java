package org.vwk.paper.internal;

import java.util.List;
import java.util.Map;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Arithmetics;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.Surd;
import org.vwk.arithmetic.Value;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.askey.ClassicalFamily;
import org.vwk.basis.BasisComputations;
import org.vwk.basis.Form;
import org.vwk.law.Law;
import org.vwk.paper.internal.claims.BasisClaims;
import org.vwk.paper.internal.claims.InputSpace;
import org.vwk.paper.internal.claims.Multinomial;
import org.vwk.syntax.Scalar;

/**
 * Matched bases against hypergeometric series. The paper names no parameters, so these are ours.
 */
final class AskeyRows {
  private static final int DEGREE = 5;

  private AskeyRows() {}

  private record Row(String law, ClassicalFamily family, List<String> parameters) {}

  static List<Measurement> measure() {
    List<Measurement> discrete =
        measure(
            "discrete families",
            new Row("binomial(10, 3/10)", ClassicalFamily.KRAWTCHOUK, List.of("3/10", "10")),
            new Row("poisson(3)", ClassicalFamily.CHARLIER, List.of("3")),
            new Row("negbinomial(4, 3/5)", ClassicalFamily.MEIXNER, List.of("4", "2/5")));
    List<Measurement> continuous =
        measure(
            "continuous families",
            new Row("normal(0, 1)", ClassicalFamily.HERMITE_E, List.of()),
            new Row("exponential(1)", ClassicalFamily.LAGUERRE, List.of("0")),
            new Row("uniform(-1, 1)", ClassicalFamily.LEGENDRE, List.of()));
    return Lists.concat(discrete, continuous);
  }

  private static List<Measurement> measure(String subject, Row... group) {
    boolean equal = true;
    double worst = 0;
    for (Row row : group) {
      Law law = Law.parse(row.law());
      List<List<Surd>> fromMoments = BasisClaims.fromMoments(law, DEGREE);
      List<List<Value>> inDoubles =
          Backend.doubles()
              .run(BasisComputations.polynomials(law, DEGREE, Form.ORTHONORMAL))
              .rows("polynomials");
      InputSpace space = new InputSpace(law, DEGREE);
      for (int k = 0; k <= DEGREE; k++) {
        Multinomial series = interpolated(row, k);
        Surd sign = Surd.of(series.coefficient(k == 0 ? Map.of() : Map.of(0, k)).signum());
        Multinomial classical = series.times(sign.divide(space.inner(series, series).sqrt()));
        equal &= classical.equals(Multinomial.of(fromMoments.get(k)));
        List<Surd> rounded =
            inDoubles.get(k).stream().map(c -> Surd.of(Rational.ofDouble(c.toDouble()))).toList();
        for (Surd error : classical.minus(Multinomial.of(rounded)).terms().values()) {
          worst = Math.max(worst, Math.abs(error.toDouble()));
        }
      }
    }
    return List.of(
        Measurement.of(subject, "exactly equal", Observed.yesOrNo(equal)),
        Measurement.of(subject, "error in doubles", Observed.roundingError(worst)));
  }

  /** The family's polynomial, through its values at 0 to the degree. */
  private static Multinomial interpolated(Row row, int degree) {
    Arithmetic<Surd> exact = Arithmetics.exact();
    List<Surd> parameters = row.parameters().stream().map(p -> Scalar.parse(p).in(exact)).toList();
    Multinomial sum = Multinomial.ZERO;
    for (int node = 0; node <= degree; node++) {
      Multinomial term =
          Multinomial.ONE.times(row.family().value(exact, degree, Surd.of(node), parameters));
      for (int x = 0; x <= degree; x++) {
        if (x != node) {
          term =
              term.times(Multinomial.vanishingAt(Surd.of(x)))
                  .times(Surd.of(Rational.of(1, node - x)));
        }
      }
      sum = sum.plus(term);
    }
    return sum;
  }
}
