package org.vwk.law.internal.named;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.law.internal.AffineLaw;
import org.vwk.syntax.Scalar;

/** The list of laws, and of the classical weights under their textbook names. */
public final class LawList {
  /** The forms of the language that take something else than a fixed list of numbers. */
  private static final List<String> OTHER_FORMS =
      List.of("discrete", "mixture", "moments", "sample", "truncated", "density");

  private LawList() {}

  /** Only the wanted ones are built, so that a command loads no law but those that it names. */
  private static List<@Nullable NamedLaw> list(Predicate<String> wanted) {
    return Arrays.asList(
        wanted.test("normal") ? NormalShape.normal() : null,
        wanted.test("exponential") ? GammaShape.exponential() : null,
        wanted.test("gamma") ? GammaShape.gamma() : null,
        wanted.test("uniform") ? BetaShape.uniform() : null,
        wanted.test("beta") ? BetaShape.beta() : null,
        wanted.test("binomial") ? BinomialShape.binomial() : null,
        wanted.test("bernoulli") ? BinomialShape.bernoulli() : null,
        wanted.test("poisson") ? PoissonShape.poisson() : null,
        wanted.test("negbinomial") ? NegativeBinomialShape.negativeBinomial() : null,
        wanted.test("betabinomial") ? HahnShape.betaBinomial() : null,
        wanted.test("hypergeometric") ? HahnShape.hypergeometric() : null,
        wanted.test("laplace") ? LaplaceShape.laplace() : null,
        wanted.test("student") ? StudentShape.student() : null,
        wanted.test("lognormal") ? LogNormalShape.lognormal() : null,
        wanted.test("triangular") ? TriangularShape.triangular() : null,
        wanted.test("weibull") ? GammaPowerShape.weibull() : null,
        wanted.test("halfnormal") ? GammaPowerShape.halfnormal() : null,
        wanted.test("rayleigh") ? GammaPowerShape.rayleigh() : null,
        wanted.test("maxwell") ? GammaPowerShape.maxwell() : null,
        wanted.test("pareto") ? ParetoShape.pareto() : null,
        wanted.test("loguniform") ? LogUniformShape.loguniform() : null,
        wanted.test("logistic") ? LogisticShape.logistic() : null,
        wanted.test("gumbel") ? GumbelShape.gumbel() : null,
        wanted.test("chisquare") ? GammaShape.chisquare() : null,
        wanted.test("geometric") ? NegativeBinomialShape.geometric() : null,
        wanted.test("legendre") ? ContinuousWeights.legendre() : null,
        wanted.test("chebyshev_t") ? ContinuousWeights.chebyshevT() : null,
        wanted.test("chebyshev_u") ? ContinuousWeights.chebyshevU() : null,
        wanted.test("gegenbauer") ? ContinuousWeights.gegenbauer() : null,
        wanted.test("jacobi") ? ContinuousWeights.jacobi() : null,
        wanted.test("laguerre") ? ContinuousWeights.laguerre() : null,
        wanted.test("hermite") ? ContinuousWeights.hermite() : null,
        wanted.test("hermite_e") ? ContinuousWeights.hermiteE() : null,
        wanted.test("krawtchouk") ? DiscreteWeights.krawtchouk() : null,
        wanted.test("charlier") ? DiscreteWeights.charlier() : null,
        wanted.test("meixner") ? DiscreteWeights.meixner() : null,
        wanted.test("hahn") ? DiscreteWeights.hahn() : null);
  }

  /** The laws, and then the weights. */
  public static List<NamedLaw> all() {
    return list(name -> true).stream().filter(Objects::nonNull).toList();
  }

  /** Every name that the root of a law's origin can have. */
  public static List<String> names() {
    return Lists.concat(Lists.map(all(), NamedLaw::name), OTHER_FORMS);
  }

  public static Optional<NamedLaw> find(String name) {
    for (NamedLaw law : list(name::equals)) {
      if (law != null) {
        return Optional.of(law);
      }
    }
    return Optional.empty();
  }

  /** The law of a name that is in the list. */
  public static AffineLaw of(String name, Scalar... arguments) {
    return find(name).orElseThrow().of(arguments);
  }
}
