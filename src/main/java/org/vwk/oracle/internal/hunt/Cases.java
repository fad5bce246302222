package org.vwk.oracle.internal.hunt;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.vwk.law.Law;
import org.vwk.law.Laws;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.named.Choices;
import org.vwk.law.internal.named.LawList;
import org.vwk.law.internal.named.NamedLaw;
import org.vwk.law.internal.named.Parameter;
import org.vwk.oracle.Oracle;
import org.vwk.oracle.Quantity;
import org.vwk.oracle.Query;
import org.vwk.oracle.internal.QueryRecord;
import org.vwk.oracle.internal.SupportPoints;
import org.vwk.oracle.internal.quantities.Recipe;
import org.vwk.syntax.Scalar;
import org.vwk.volterra.MultiIndices;
import org.vwk.volterra.WienerEstimator;

/**
 * Makes laws and queries from a source of choices, leaning to the hard kinds. Every input is
 * exactly a double. The choice 0 is always the simplest, so smaller choices make smaller cases.
 */
public final class Cases {
  /**
   * The families that are drawn unless others are named, the simplest first. It never grows, since
   * a program that serves them may not know a new one.
   */
  public static final List<String> FAMILIES =
      List.of(
          "normal",
          "uniform",
          "exponential",
          "gamma",
          "beta",
          "poisson",
          "bernoulli",
          "binomial",
          "negbinomial",
          "betabinomial",
          "hypergeometric",
          "laplace",
          "student",
          "lognormal",
          "discrete");

  /** The quantities that are drawn unless others are named. It never grows either. */
  public static final List<Quantity> QUANTITIES =
      List.copyOf(EnumSet.range(Quantity.MOMENT, Quantity.PENALTY));

  private static final List<Double> DEVIATIONS =
      List.of(0.0, 1.0, -1.0, 0.3, -0.6, 1.4, 2.0, -2.5, 4.0, -5.0, 9.0);
  private static final int DEGREES_TRIED = 20;
  private static final int MOST_PENALTY_DEGREE = 4;

  private final IntUnaryOperator choices;

  /** Given n, the source answers a number from 0 to n − 1. */
  public Cases(IntUnaryOperator choices) {
    this.choices = choices;
  }

  public static String family(String name) {
    Stream<String> known =
        Stream.concat(LawList.all().stream().map(NamedLaw::name), Stream.of("discrete"));
    return QueryRecord.named("family", name, known.toArray(String[]::new));
  }

  public <T> T oneOf(List<T> options) {
    return options.get(choose(options.size()));
  }

  public Law law(String family) {
    return LawList.find(family)
        .<Law>map(law -> law.of(law.choose(choices)))
        .orElseGet(this::discrete);
  }

  /** Of the same law, quantity and rule. The degree is lowered to one that the law has, if any. */
  public Query query(Oracle oracle, Query kind, int maxDegree, Where where) {
    Law law = kind.law();
    Recipe recipe = Recipe.of(kind);
    int least = recipe.isOfRule() ? 1 : 0;
    boolean textbook = AffineLaw.of(law).isClassicalWeight();
    int most = Math.min(maxDegree, recipe.mostDrawn(kind));
    List<Integer> caps =
        textbook ? List.of(4, 10, 30, 100, 300, most) : List.of(4, 10, 30, 30, most);
    int degree;
    int tries = 0;
    do {
      int cap = recipe.input() == Recipe.Input.SIGNAL ? MOST_PENALTY_DEGREE : oneOf(caps);
      degree = least + choose(Math.max(Math.min(cap, most) - least, 0) + 1);
    } while (!where.admits(law, degree) && ++tries < DEGREES_TRIED);
    if (tries == DEGREES_TRIED) {
      // It will be turned down, so no work is spent on it.
      return kind.withDegree(degree);
    }
    Query query =
        switch (recipe.input()) {
          case NONE, INDEX -> kind.withDegree(degree);
          case POINT ->
              kind.withDegree(degree).withPoint(SupportPoints.near(law, oneOf(DEVIATIONS)));
          case SIGNAL -> penalty(law, degree);
        };
    long points = law.supportSize().orElse(Long.MAX_VALUE);
    query = query.withDegree((int) Math.min(degree, points));
    while (query.degree() > least && !oracle.exists(query)) {
      // Where each try is a computation, few are made.
      boolean dear = QueryRecord.otherRule(query).isPresent();
      query = query.withDegree(dear ? query.degree() / 2 : query.degree() - 1);
    }
    if (textbook && recipe.input() == Recipe.Input.POINT) {
      return query.withPoint(TextbookDomain.of(oracle, law, query.degree()).point(choices));
    }
    if (!kind.quantity().isIndexed()) {
      return query;
    }
    int last = recipe.lastIndex(query);
    return query.withIndex(oneOf(List.of(0, last, last / 2, choose(last + 1))));
  }

  private Query penalty(Law law, int degree) {
    int memory = 1 + choose(2);
    WienerEstimator estimator = oneOf(List.of(WienerEstimator.values()));
    List<Scalar> signal =
        Stream.generate(() -> Scalar.of(4 - choose(9), 4))
            .limit(MultiIndices.of(degree, memory).size())
            .toList();
    return Query.penalty(law, signal, memory, estimator);
  }

  private int choose(int count) {
    return choices.applyAsInt(count);
  }

  /** Each point after the first takes half the weight of an earlier one. */
  private Law discrete() {
    int size = 2 + choose(11);
    List<Scalar> points =
        new ArrayList<>(List.of(new Choices(choices).of(Parameter.Role.LOCATION)));
    List<Scalar> weights = new ArrayList<>(List.of(Scalar.ONE));
    for (int i = 1; i < size; i++) {
      points.add(points.get(i - 1).add(Scalar.of(1L + choose(12), 4)));
      int giver = choose(i);
      weights.set(giver, weights.get(giver).divide(Scalar.of(2)));
      weights.add(weights.get(giver));
    }
    Law law = Laws.discrete(points, weights);
    return choose(4) < 3
        ? law
        : Laws.discrete(points.stream().map(x -> x.subtract(law.mean())).toList(), weights);
  }
}
