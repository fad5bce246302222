package org.vwk.law;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.vwk.arithmetic.RefusedException;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.AtomsShape;
import org.vwk.law.internal.BetaShape;
import org.vwk.law.internal.BinomialShape;
import org.vwk.law.internal.GammaShape;
import org.vwk.law.internal.HahnShape;
import org.vwk.law.internal.LaplaceShape;
import org.vwk.law.internal.LogNormalShape;
import org.vwk.law.internal.MixtureShape;
import org.vwk.law.internal.MomentsShape;
import org.vwk.law.internal.NegativeBinomialShape;
import org.vwk.law.internal.NormalShape;
import org.vwk.law.internal.PoissonShape;
import org.vwk.law.internal.StudentShape;
import org.vwk.law.internal.Weights;
import org.vwk.syntax.Scalar;
import org.vwk.table.internal.reader.Table;

/** Typed factories for the laws. A parameter out of range throws {@link RefusedException}. */
public final class Laws {
  private static final int MAX_MOMENTS = 1001;

  private Laws() {}

  public static Law normal(Scalar mean, Scalar sd) {
    String text = new Parameters("normal").spread("sd", sd).text(mean, sd);
    return new AffineLaw(new NormalShape(), sd, mean, text).wherePositive(sd);
  }

  public static Law exponential(Scalar rate) {
    String text = new Parameters("exponential").positive("rate", rate).text(rate);
    return new AffineLaw(new GammaShape(Scalar.ONE), Scalar.ONE.divide(rate), Scalar.ZERO, text)
        .wherePositive(rate);
  }

  public static Law gamma(Scalar shape, Scalar scale) {
    String text =
        new Parameters("gamma").positive("shape", shape).spread("scale", scale).text(shape, scale);
    return new AffineLaw(new GammaShape(shape), scale, Scalar.ZERO, text)
        .wherePositive(shape, scale);
  }

  public static Law uniform(Scalar lower, Scalar upper) {
    String text =
        new Parameters("uniform").below("lower", lower, "upper", upper).text(lower, upper);
    BetaShape shape = new BetaShape(Scalar.ONE, Scalar.ONE, Family.LEGENDRE);
    return new AffineLaw(shape, upper.subtract(lower), lower, text)
        .wherePositive(upper.subtract(lower));
  }

  /** On [0, 1], with density proportional to x<sup>a−1</sup> (1 − x)<sup>b−1</sup>. */
  public static Law beta(Scalar a, Scalar b) {
    String text = new Parameters("beta").positive("a", a).positive("b", b).text(a, b);
    return new AffineLaw(new BetaShape(a, b, Family.JACOBI), text).wherePositive(a, b);
  }

  public static Law binomial(Scalar n, Scalar p) {
    String text = new Parameters("binomial").count("n", n).probability("p", p).text(n, p);
    return new AffineLaw(new BinomialShape(n, p), text).wherePositive(n, p, Scalar.ONE.subtract(p));
  }

  public static Law bernoulli(Scalar p) {
    String text = new Parameters("bernoulli").probability("p", p).text(p);
    return new AffineLaw(new BinomialShape(Scalar.ONE, p), text)
        .wherePositive(p, Scalar.ONE.subtract(p));
  }

  public static Law poisson(Scalar rate) {
    String text = new Parameters("poisson").spread("rate", rate).text(rate);
    return new AffineLaw(new PoissonShape(rate), text).wherePositive(rate);
  }

  /**
   * The failures before success r: the mass at k is proportional to p<sup>r</sup> (1 −
   * p)<sup>k</sup>.
   */
  public static Law negativeBinomial(Scalar r, Scalar p) {
    String text = new Parameters("negbinomial").positive("r", r).probability("p", p).text(r, p);
    return new AffineLaw(new NegativeBinomialShape(r, p), text)
        .wherePositive(r, p, Scalar.ONE.subtract(p));
  }

  public static Law betaBinomial(Scalar n, Scalar a, Scalar b) {
    String text =
        new Parameters("betabinomial")
            .count("n", n)
            .positive("a", a)
            .positive("b", b)
            .text(n, a, b);
    return new AffineLaw(new HahnShape(n, a, b), text).wherePositive(n, a, b);
  }

  public static Law hypergeometric(Scalar population, Scalar successes, Scalar draws) {
    String text =
        new Parameters("hypergeometric")
            .count("population", population)
            .count("successes", successes)
            .count("draws", draws)
            .below("successes", successes, "population", population)
            .below("draws", draws, "population", population)
            .text(population, successes, draws);
    return new AffineLaw(
            new HahnShape(draws, successes.negate(), successes.subtract(population)), text)
        .withDegreesUpTo(
            successes, draws, population.subtract(successes), population.subtract(draws));
  }

  public static Law laplace(Scalar mean, Scalar scale) {
    String text = new Parameters("laplace").spread("scale", scale).text(mean, scale);
    return new AffineLaw(new LaplaceShape(), scale, mean, text).wherePositive(scale);
  }

  /** Student's t, which has only the moments of order below df. */
  public static Law student(Scalar df) {
    return new AffineLaw(
            new StudentShape(df), new Parameters("student").positive("df", df).text(df))
        .wherePositive(df);
  }

  /** The law of exp(Z), where Z is normal with mean mu and standard deviation sigma. */
  public static Law lognormal(Scalar mu, Scalar sigma) {
    String text = new Parameters("lognormal").spread("sigma", sigma).text(mu, sigma);
    return new AffineLaw(new LogNormalShape(sigma), mu.exp(), Scalar.ZERO, text);
  }

  /** Points of equal weight; one that is listed twice weighs twice. */
  public static Law discrete(List<Scalar> points) {
    requirePairs("discrete", points, points);
    List<Scalar> weights = Collections.nCopies(points.size(), Scalar.of(1, points.size()));
    return new AffineLaw(
        new AtomsShape(points, weights), new Parameters("discrete").text(points.toArray()));
  }

  /** Points with weights that sum to 1. */
  public static Law discrete(List<Scalar> points, List<Scalar> weights) {
    requirePairs("discrete", weights, points);
    Weights.require("discrete", weights);
    return new AffineLaw(new AtomsShape(points, weights), pairs("discrete", points, weights));
  }

  /** Laws with weights that sum to 1. */
  public static Law mixture(List<Scalar> weights, List<Law> components) {
    requirePairs("mixture", weights, components);
    Weights.require("mixture", weights);
    List<Scalar> shares = new ArrayList<>();
    List<AffineLaw> present = new ArrayList<>();
    for (int i = 0; i < weights.size(); i++) {
      if (!weights.get(i).equals(Scalar.ZERO)) {
        shares.add(weights.get(i));
        present.add(AffineLaw.of(components.get(i)));
      }
    }
    return new AffineLaw(new MixtureShape(shares, present), pairs("mixture", weights, components));
  }

  /** The raw moments from m0 = 1 to at most m1000; numbers that no law has are refused. */
  public static Law moments(List<Scalar> moments) {
    if (moments.size() > MAX_MOMENTS) {
      throw new RefusedException(
          "moments: the list passes the limit of " + MAX_MOMENTS + " entries");
    }
    return new AffineLaw(
        new MomentsShape(moments), new Parameters("moments").text(moments.toArray()));
  }

  /** The empirical law of a column, by name or by number from 1, its decimals read exactly. */
  public static Law sample(Path file, String column) {
    String text = new Parameters("sample").text(quoted(file), quoted(column));
    return new AffineLaw(empirical(Table.readColumn(file, column)), text);
  }

  /** The empirical law of a file that has one column. */
  public static Law sample(Path file) {
    return new AffineLaw(
        empirical(Table.readColumn(file)), new Parameters("sample").text(quoted(file)));
  }

  /** The empirical law of the values. */
  public static Law sample(List<BigDecimal> values) {
    AtomsShape shape = empirical(values);
    return new AffineLaw(shape, pairs("discrete", shape.atoms(), shape.weights()));
  }

  private static AtomsShape empirical(List<BigDecimal> values) {
    requirePairs("sample", values, values);
    SortedMap<BigDecimal, Long> counts = new TreeMap<>();
    values.forEach(value -> counts.merge(value, 1L, Long::sum));
    return new AtomsShape(
        counts.keySet().stream().map(Scalar::of).toList(),
        counts.values().stream().map(count -> Scalar.of(count, values.size())).toList());
  }

  private static void requirePairs(String law, List<?> weights, List<?> entries) {
    if (entries.isEmpty()) {
      throw new RefusedException(law + ": needs at least one entry");
    }
    if (weights.size() != entries.size()) {
      throw new RefusedException(
          law + ": there are " + weights.size() + " weights for " + entries.size() + " entries");
    }
  }

  private static String pairs(String law, List<?> keys, List<?> values) {
    Object[] pairs = new Object[keys.size()];
    Arrays.setAll(pairs, i -> keys.get(i) + ": " + values.get(i));
    return new Parameters(law).text(pairs);
  }

  private static String quoted(Object text) {
    return '"' + text.toString().replace("\"", "\"\"") + '"';
  }
}
