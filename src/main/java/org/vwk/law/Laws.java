package org.vwk.law;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.AtomsShape;
import org.vwk.law.internal.MixingWeights;
import org.vwk.law.internal.MixtureShape;
import org.vwk.law.internal.MomentsShape;
import org.vwk.law.internal.Origin;
import org.vwk.law.internal.SampleShape;
import org.vwk.law.internal.named.LawList;
import org.vwk.syntax.Scalar;
import org.vwk.table.internal.reader.Table;

/** Typed factories for the laws. A parameter out of range throws {@link RefusedException}. */
public final class Laws {
  private static final int MAX_MOMENTS = 1001;

  private Laws() {}

  public static Law normal(Scalar mean, Scalar sd) {
    return LawList.of("normal", mean, sd);
  }

  public static Law exponential(Scalar rate) {
    return LawList.of("exponential", rate);
  }

  public static Law gamma(Scalar shape, Scalar scale) {
    return LawList.of("gamma", shape, scale);
  }

  public static Law uniform(Scalar lower, Scalar upper) {
    return LawList.of("uniform", lower, upper);
  }

  /** On [0, 1], with density proportional to x<sup>a−1</sup> (1 − x)<sup>b−1</sup>. */
  public static Law beta(Scalar a, Scalar b) {
    return LawList.of("beta", a, b);
  }

  public static Law binomial(Scalar n, Scalar p) {
    return LawList.of("binomial", n, p);
  }

  public static Law bernoulli(Scalar p) {
    return LawList.of("bernoulli", p);
  }

  public static Law poisson(Scalar rate) {
    return LawList.of("poisson", rate);
  }

  /**
   * The failures before success r: the mass at k is proportional to p<sup>r</sup> (1 −
   * p)<sup>k</sup>.
   */
  public static Law negativeBinomial(Scalar r, Scalar p) {
    return LawList.of("negbinomial", r, p);
  }

  public static Law betaBinomial(Scalar n, Scalar a, Scalar b) {
    return LawList.of("betabinomial", n, a, b);
  }

  public static Law hypergeometric(Scalar population, Scalar successes, Scalar draws) {
    return LawList.of("hypergeometric", population, successes, draws);
  }

  public static Law laplace(Scalar mean, Scalar scale) {
    return LawList.of("laplace", mean, scale);
  }

  /** Student's t, which has only the moments of order below df. */
  public static Law student(Scalar df) {
    return LawList.of("student", df);
  }

  /** The law of exp(Z), where Z is normal with mean mu and standard deviation sigma. */
  public static Law lognormal(Scalar mu, Scalar sigma) {
    return LawList.of("lognormal", mu, sigma);
  }

  /** Points of equal weight; one that is listed twice weighs twice. */
  public static Law discrete(List<Scalar> points) {
    requirePairs("discrete", points, points);
    List<Scalar> weights = Collections.nCopies(points.size(), Scalar.of(1, points.size()));
    List<Scalar> numbers = List.copyOf(points);
    return new AffineLaw(new AtomsShape(points, weights))
        .written(
            Origin.call("discrete", numbers, numbers, List.of(), (moved, none) -> discrete(moved)));
  }

  /** Points with weights that sum to 1. */
  public static Law discrete(List<Scalar> points, List<Scalar> weights) {
    requirePairs("discrete", weights, points);
    MixingWeights.require("discrete", weights);
    int size = points.size();
    Origin.Maker again =
        (both, none) ->
            discrete(both.subList(0, size), MixingWeights.normalized(both.subList(size, 2 * size)));
    List<Scalar> numbers = Lists.concat(points, weights);
    return new AffineLaw(new AtomsShape(points, weights))
        .written(Origin.call("discrete", pairs(points, weights), numbers, List.of(), again));
  }

  /** Laws with weights that sum to 1. */
  public static Law mixture(List<Scalar> weights, List<Law> components) {
    requirePairs("mixture", weights, components);
    MixingWeights.require("mixture", weights);
    List<Scalar> shares = new ArrayList<>();
    List<AffineLaw> present = new ArrayList<>();
    for (int i = 0; i < weights.size(); i++) {
      if (!weights.get(i).equals(Scalar.ZERO)) {
        shares.add(weights.get(i));
        present.add(AffineLaw.of(components.get(i)));
      }
    }
    List<AffineLaw> all = Lists.map(components, AffineLaw::of);
    Origin.Maker again =
        (moved, parts) -> mixture(MixingWeights.normalized(moved), List.copyOf(parts));
    return new AffineLaw(new MixtureShape(shares, present))
        .written(Origin.call("mixture", pairs(weights, all), List.copyOf(weights), all, again));
  }

  /** The raw moments from m0 = 1 to at most m1000; numbers that no law has are refused. */
  public static Law moments(List<Scalar> moments) {
    if (moments.size() > MAX_MOMENTS) {
      throw new RefusedException(
          "moments: the list passes the limit of " + MAX_MOMENTS + " entries");
    }
    List<Scalar> numbers = List.copyOf(moments);
    return new AffineLaw(new MomentsShape(numbers))
        .written(
            Origin.call("moments", numbers, numbers, List.of(), (moved, none) -> moments(moved)));
  }

  /** The empirical law of a column, by name or by number from 1, its decimals read exactly. */
  public static Law sample(Path file, String column) {
    return sample(empirical(Table.readColumn(file, column)), List.of(quoted(file), quoted(column)));
  }

  /** The empirical law of a file that has one column. */
  public static Law sample(Path file) {
    return sample(empirical(Table.readColumn(file)), List.of(quoted(file)));
  }

  /** The empirical law of the values. */
  public static Law sample(List<BigDecimal> values) {
    AtomsShape shape = empirical(values);
    return discrete(shape.atoms(), shape.weights());
  }

  private static Law sample(AtomsShape shape, List<String> arguments) {
    Origin.Maker again = (moved, none) -> discrete(moved, shape.weights());
    return new AffineLaw(shape)
        .written(Origin.call("sample", arguments, shape.atoms(), List.of(), again));
  }

  private static AtomsShape empirical(List<BigDecimal> values) {
    requirePairs("sample", values, values);
    return SampleShape.of(values);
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

  private static List<String> pairs(List<?> keys, List<?> values) {
    return Lists.tabulate(keys.size(), i -> keys.get(i) + ": " + values.get(i));
  }

  private static String quoted(Object text) {
    return '"' + text.toString().replace("\"", "\"\"") + '"';
  }
}
