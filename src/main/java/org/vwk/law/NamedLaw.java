package org.vwk.law;

import java.util.List;
import java.util.function.Function;
import org.vwk.syntax.Scalar;

/** A law of the language that takes a fixed list of numbers. */
record NamedLaw(String name, List<String> parameters, Function<List<Scalar>, Law> factory) {
  static final List<NamedLaw> ALL =
      List.of(
          new NamedLaw("normal", List.of("mean", "sd"), a -> Laws.normal(a.get(0), a.get(1))),
          new NamedLaw("exponential", List.of("rate"), a -> Laws.exponential(a.get(0))),
          new NamedLaw("gamma", List.of("shape", "scale"), a -> Laws.gamma(a.get(0), a.get(1))),
          new NamedLaw("uniform", List.of("lower", "upper"), a -> Laws.uniform(a.get(0), a.get(1))),
          new NamedLaw("beta", List.of("a", "b"), a -> Laws.beta(a.get(0), a.get(1))),
          new NamedLaw("binomial", List.of("n", "p"), a -> Laws.binomial(a.get(0), a.get(1))),
          new NamedLaw("bernoulli", List.of("p"), a -> Laws.bernoulli(a.get(0))),
          new NamedLaw("poisson", List.of("rate"), a -> Laws.poisson(a.get(0))),
          new NamedLaw(
              "negbinomial", List.of("r", "p"), a -> Laws.negativeBinomial(a.get(0), a.get(1))),
          new NamedLaw(
              "betabinomial",
              List.of("n", "a", "b"),
              a -> Laws.betaBinomial(a.get(0), a.get(1), a.get(2))),
          new NamedLaw(
              "hypergeometric",
              List.of("population", "successes", "draws"),
              a -> Laws.hypergeometric(a.get(0), a.get(1), a.get(2))),
          new NamedLaw("laplace", List.of("mean", "scale"), a -> Laws.laplace(a.get(0), a.get(1))),
          new NamedLaw("student", List.of("df"), a -> Laws.student(a.get(0))),
          new NamedLaw(
              "lognormal", List.of("mu", "sigma"), a -> Laws.lognormal(a.get(0), a.get(1))));
}
