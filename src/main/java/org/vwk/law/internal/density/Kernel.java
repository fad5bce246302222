package org.vwk.law.internal.density;

import java.util.List;
import java.util.Optional;
import org.vwk.law.internal.Scalars;
import org.vwk.law.internal.density.Formula.Kind;
import org.vwk.syntax.Scalar;

/**
 * The function P(x) x^power log(x)^logs exp(−rate x^index), whose integrals have closed forms.
 * Unless it is a polynomial, x is positive.
 */
record Kernel(List<Scalar> polynomial, Scalar power, int logs, Scalar rate, Scalar index) {
  private static final int MOST_LOGS = 50;

  /** Nothing if the formula has another form, or one whose integrals are not known. */
  static Optional<Kernel> of(Formula f) {
    return parts(f).filter(kernel -> !kernel.decays() || kernel.hasGammaIntegrals());
  }

  private boolean hasGammaIntegrals() {
    return logs == 0 && rate.signum().orElse(1) > 0 && index.signum().orElse(0) > 0;
  }

  boolean decays() {
    return !rate.equals(Scalar.ZERO);
  }

  boolean isPolynomial() {
    return logs == 0 && !decays() && Scalars.wholeOr(power, -1) >= 0;
  }

  private static Optional<Kernel> parts(Formula f) {
    return switch (f.kind()) {
      case PRODUCT -> parts(f.first()).flatMap(left -> parts(f.second()).flatMap(left::times));
      case POWER -> parts(f.first()).flatMap(base -> base.raised(f.second().value()));
      case EXP -> exponential(f.first());
      case LOG ->
          Optional.of(new Kernel(List.of(Scalar.ONE), Scalar.ZERO, 1, Scalar.ZERO, Scalar.ONE))
              .filter(log -> f.first().equals(Formula.X));
      default -> Polynomials.of(f).map(Kernel::ofPolynomial);
    };
  }

  /** Its zero at the origin goes into the power, and its highest terms may have cancelled. */
  private static Kernel ofPolynomial(List<Scalar> p) {
    if (p.size() > 1 && p.get(p.size() - 1).equals(Scalar.ZERO)) {
      return ofPolynomial(p.subList(0, p.size() - 1));
    }
    int zeros = (int) p.stream().limit(p.size() - 1L).takeWhile(Scalar.ZERO::equals).count();
    return new Kernel(p.subList(zeros, p.size()), Scalar.of(zeros), 0, Scalar.ZERO, Scalar.ONE);
  }

  private static Optional<Kernel> exponential(Formula exponent) {
    if (exponent.kind() == Kind.SUM && exponent.first().isConstant()) {
      return parts(exponent.second().apply(Kind.EXP).times(exponent.first().value().exp()));
    }
    return parts(exponent)
        .filter(term -> term.polynomial.size() == 1 && term.logs == 0 && !term.decays())
        .map(term -> decay(term.polynomial.get(0).negate(), term.power));
  }

  private static Kernel decay(Scalar rate, Scalar index) {
    return new Kernel(List.of(Scalar.ONE), Scalar.ZERO, 0, rate, index);
  }

  private Optional<Kernel> times(Kernel other) {
    int allLogs = logs + other.logs;
    if (allLogs > MOST_LOGS || (decays() && other.decays() && !index.equals(other.index))) {
      return Optional.empty();
    }
    Scalar common = decays() ? index : other.index;
    return Polynomials.product(polynomial, other.polynomial)
        .map(p -> new Kernel(p, power.add(other.power), allLogs, rate.add(other.rate), common));
  }

  private Optional<Kernel> raised(Scalar exponent) {
    double times = Scalars.wholeOr(exponent, -1);
    boolean positive = polynomial.get(0).signum().orElse(1) > 0 || Scalars.isWhole(exponent);
    Optional<List<Scalar>> raised =
        polynomial.size() == 1 && positive
            ? Optional.of(List.of(polynomial.get(0).power(exponent)))
            : Polynomials.power(polynomial, exponent);
    return raised
        .filter(p -> logs == 0 || (times > 0 && logs * times <= MOST_LOGS))
        .map(
            p ->
                new Kernel(
                    p,
                    Scalars.product(power, exponent),
                    (int) (logs * times),
                    Scalars.product(rate, exponent),
                    index));
  }
}
