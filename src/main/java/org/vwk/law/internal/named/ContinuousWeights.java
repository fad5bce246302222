package org.vwk.law.internal.named;

import static org.vwk.law.internal.Scalars.HALF;
import static org.vwk.law.internal.Scalars.TWO;
import static org.vwk.law.internal.Scalars.choose;
import static org.vwk.law.internal.Scalars.factorial;
import static org.vwk.law.internal.Scalars.rising;
import static org.vwk.syntax.Scalar.ONE;
import static org.vwk.syntax.Scalar.PI;
import static org.vwk.syntax.Scalar.ZERO;

import java.util.List;
import org.vwk.law.Family;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.Scalars;
import org.vwk.law.internal.named.Parameter.Role;
import org.vwk.syntax.Scalar;

/** The classical weights on intervals, in the variable and normalisation of DLMF table 18.3.1. */
final class ContinuousWeights {
  private ContinuousWeights() {}

  static NamedLaw legendre() {
    return NamedLaw.called("legendre")
        .examples("")
        .weight(Textbook.ofMass(a -> TWO))
        .is(a -> new AffineLaw(new BetaShape(ONE, ONE, Family.LEGENDRE), TWO, ONE.negate()));
  }

  static NamedLaw chebyshevT() {
    return NamedLaw.called("chebyshev_t")
        .examples("")
        .knownAs("chebyt", "chebyshev")
        .weight(Textbook.ofMass(a -> PI).leading((a, k) -> k == 0 ? ONE : TWO))
        .is(a -> jacobi(HALF.negate(), HALF.negate()));
  }

  static NamedLaw chebyshevU() {
    return NamedLaw.called("chebyshev_u")
        .examples("")
        .knownAs("chebyu")
        .weight(Textbook.ofMass(a -> PI.divide(TWO)).leading((a, k) -> TWO))
        .is(a -> jacobi(HALF, HALF));
  }

  static NamedLaw gegenbauer() {
    return NamedLaw.called("gegenbauer", Role.LOCATION.named("lambda"))
        .cases(
            choices -> List.of(choices.oneOf("1, 1/2, 2, 3/2, 1/4, -1/4, -7/16, 2^-10, 10, 100")))
        .examples("3/2", "-1/4", "5")
        .invalid("-1/2")
        .knownAs("ultraspherical")
        .weight(
            Textbook.ofMass(a -> jacobiMass(a.get(0).subtract(HALF), a.get(0).subtract(HALF)))
                .leading((a, k) -> a.get(0).add(Scalar.of(k)).multiply(Scalar.of(2, k + 1L)))
                .sum(j -> 1, (a, n, k) -> gegenbauerTerm(a.get(0), n, k)))
        .is(a -> gegenbauer(a.get(0)));
  }

  static NamedLaw jacobi() {
    return NamedLaw.called("jacobi", Role.EXPONENT.named("alpha"), Role.EXPONENT.named("beta"))
        .examples("1/2, 2", "-1/2, 1/2", "-3/4, -1/4", "3, 0")
        .invalid("-1, 0")
        .weight(
            Textbook.ofMass(a -> jacobiMass(a.get(0), a.get(1)))
                .sum(j -> 1, (a, n, k) -> jacobiTerm(a.get(0), a.get(1), n, k)))
        .is(a -> jacobi(a.get(0), a.get(1)));
  }

  static NamedLaw laguerre() {
    return NamedLaw.called("laguerre", Role.EXPONENT.named("alpha"))
        .byDefault(ZERO)
        .examples("0", "-1/2", "5/2")
        .invalid("-1")
        .knownAs("genlaguerre")
        .weight(
            Textbook.ofMass(a -> factorial(a.get(0)))
                .sum(j -> 0, (a, n, k) -> laguerreTerm(a.get(0), n, k)))
        .is(a -> new AffineLaw(new GammaShape(a.get(0).add(ONE))));
  }

  static NamedLaw hermite() {
    return NamedLaw.called("hermite")
        .examples("")
        .weight(Textbook.ofMass(a -> PI.sqrt()))
        .is(a -> new AffineLaw(new NormalShape(), HALF.sqrt()));
  }

  static NamedLaw hermiteE() {
    return NamedLaw.called("hermite_e")
        .examples("")
        .knownAs("hermitenorm", "hermitee")
        .weight(Textbook.ofMass(a -> NormalShape.rootOfTwoPi()).leading((a, k) -> ONE))
        .is(a -> new AffineLaw(new NormalShape()));
  }

  /** (1 − x)^α (1 + x)^β is beta(β + 1, α + 1), stretched to [−1, 1]. */
  private static AffineLaw jacobi(Scalar alpha, Scalar beta) {
    return new AffineLaw(new BetaShape(beta.add(ONE), alpha.add(ONE)), TWO, ONE.negate());
  }

  private static AffineLaw gegenbauer(Scalar lambda) {
    Scalar excess = Role.LOCATION.named("lambda").requireAbove("gegenbauer", lambda, HALF.negate());
    return jacobi(lambda.subtract(HALF), lambda.subtract(HALF)).wherePositive(excess);
  }

  private static Scalar jacobiMass(Scalar alpha, Scalar beta) {
    return TWO.power(alpha.add(beta).add(ONE))
        .multiply(Scalars.beta(alpha.add(ONE), beta.add(ONE)));
  }

  /** (−1)^k C(n + α, n − k)/k!. */
  private static Scalar laguerreTerm(Scalar alpha, Scalar n, Scalar k) {
    return ONE.negate().power(k).multiply(choose(n.add(alpha), n.subtract(k))).divide(factorial(k));
  }

  /** Laguerre's term times (n + α + β + 1)_k (−1/2)^k. */
  private static Scalar jacobiTerm(Scalar alpha, Scalar beta, Scalar n, Scalar k) {
    return laguerreTerm(alpha, n, k)
        .multiply(rising(n.add(alpha).add(beta).add(ONE), k))
        .multiply(HALF.negate().power(k));
  }

  /** 2^k (λ)_k (2λ + 2k)_(n−k)/(k! (n − k)!). */
  private static Scalar gegenbauerTerm(Scalar lambda, Scalar n, Scalar k) {
    Scalar rest = n.subtract(k);
    return TWO.power(k)
        .multiply(rising(lambda, k))
        .multiply(rising(TWO.multiply(lambda.add(k)), rest))
        .divide(factorial(k).multiply(factorial(rest)));
  }
}
