package org.vwk.law.internal.named;

import static org.vwk.law.internal.Scalars.choose;
import static org.vwk.law.internal.Scalars.rising;
import static org.vwk.syntax.Scalar.ONE;

import java.util.List;
import java.util.function.Function;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.named.Parameter.Role;
import org.vwk.syntax.Scalar;

/** The classical weights on whole numbers, in the normalisation of DLMF table 18.19.1. */
final class DiscreteWeights {
  private DiscreteWeights() {}

  static NamedLaw krawtchouk() {
    return NamedLaw.called("krawtchouk", Role.PROBABILITY.named("p"), Role.COUNT.named("N"))
        .examples("1/4, 10", "1/2, 31")
        .invalid("1, 5")
        .knownAs("kravchuk")
        .weight(
            series(
                a -> ONE,
                (a, n, k) -> ONE.divide(rising(a.get(1).negate(), k).multiply(a.get(0).power(k)))))
        .is(a -> new AffineLaw(new BinomialShape(a.get(1), a.get(0))));
  }

  static NamedLaw charlier() {
    return NamedLaw.called("charlier", Role.INTENSITY.named("a"))
        .examples("1", "7/2")
        .invalid("0")
        .weight(series(a -> a.get(0).exp(), (a, n, k) -> a.get(0).negate().power(k.negate())))
        .is(a -> new AffineLaw(new PoissonShape(a.get(0))));
  }

  static NamedLaw meixner() {
    return NamedLaw.called("meixner", Role.POSITIVE.named("beta"), Role.PROBABILITY.named("c"))
        .examples("2, 1/4", "1/2, 3/4")
        .invalid("2, 1")
        .weight(
            series(
                a -> ONE.subtract(a.get(1)).power(a.get(0).negate()),
                (a, n, k) ->
                    ONE.subtract(ONE.divide(a.get(1))).power(k).divide(rising(a.get(0), k))))
        .is(a -> new AffineLaw(new NegativeBinomialShape(a.get(0), ONE.subtract(a.get(1)))));
  }

  static NamedLaw hahn() {
    return NamedLaw.called(
            "hahn",
            Role.EXPONENT.named("alpha"),
            Role.EXPONENT.named("beta"),
            Role.COUNT.named("N"))
        .examples("1, 2, 10", "-1/2, 1/2, 24")
        .invalid("-1, 0, 5")
        .weight(
            series(
                a -> choose(a.get(0).add(a.get(1)).add(a.get(2)).add(ONE), a.get(2)),
                DiscreteWeights::hahnTerm))
        .is(a -> new AffineLaw(new HahnShape(a.get(2), a.get(0).add(ONE), a.get(1).add(ONE))));
  }

  /** For the polynomials Σ C(n, k) x(x − 1)…(x − k + 1) t_k, where t_k is the term. */
  private static Textbook series(Function<List<Scalar>, Scalar> mass, Textbook.Term term) {
    return Textbook.ofMass(mass).sum(j -> j, (a, n, k) -> choose(n, k).multiply(term.of(a, n, k)));
  }

  /** (n + α + β + 1)_k/((α + 1)_k (−N)_k). */
  private static Scalar hahnTerm(List<Scalar> a, Scalar n, Scalar k) {
    Scalar first = a.get(0).add(ONE);
    return rising(n.add(first).add(a.get(1)), k)
        .divide(rising(first, k).multiply(rising(a.get(2).negate(), k)));
  }
}
